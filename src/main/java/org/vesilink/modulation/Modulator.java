package org.vesilink.modulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Unit;
import org.vesilink.transmitter.OperatingPoint;
import org.vesilink.transmitter.Solver;
import org.vesilink.transmitter.Step;
import org.vesilink.transmitter.Vesicle;
import org.vesilink.transmitter.VesicleState;

/** A vesicle with its LED timings worked out, ready to send bits. Immutable. */
public final class Modulator {
    private final Parameters parameters;
    private final Vesicle vesicle;
    private final Solver solver;
    private final OperatingPoint operatingPoint;
    private final double bitDuration;
    private final Optional<LoadingBounds> loading;
    private final Optional<LoadingBounds> deloading;

    /** A time for which the LED is on, in seconds from the start. */
    public record Flash(double from, double to) {}

    public Modulator(Parameters parameters) {
        this.parameters = parameters;
        vesicle = Vesicle.of(parameters);
        solver = Solver.of(parameters, vesicle);
        operatingPoint = OperatingPoint.of(vesicle, parameters.get(Parameter.THRESHOLD));
        bitDuration = parameters.number(Parameter.BIT_DURATION);
        boolean iterate = parameters.is(Parameter.SOLVER, Keyword.EULER);
        boolean usable = operatingPoint.threshold().isPresent();
        loading = usable
                ? Optional.of(LoadingBounds.of(solver, operatingPoint, bitDuration, true, iterate))
                : Optional.empty();
        deloading = usable
                ? Optional.of(LoadingBounds.of(solver, operatingPoint, bitDuration, false, iterate))
                : Optional.empty();
    }

    public Parameters parameters() {
        return parameters;
    }

    public Vesicle vesicle() {
        return vesicle;
    }

    public Solver solver() {
        return solver;
    }

    public OperatingPoint operatingPoint() {
        return operatingPoint;
    }

    public double bitDuration() {
        return bitDuration;
    }

    public Optional<LoadingBounds> loading() {
        return loading;
    }

    public Optional<LoadingBounds> deloading() {
        return deloading;
    }

    /** The T_l in use; NaN without a threshold. */
    public double loadTime() {
        return loading.isEmpty() ? Double.NaN : loading.get().choose(parameters.get(Parameter.LOAD_TIME));
    }

    /** The T_d in use; NaN without a threshold. */
    public double deloadTime() {
        return deloading.isEmpty() ? Double.NaN : deloading.get().choose(parameters.get(Parameter.DELOAD_TIME));
    }

    /** Why the schemes that need a threshold cannot run, if they cannot. */
    public Optional<String> obstacle() {
        if (operatingPoint.threshold().isEmpty()) {
            return Optional.of(operatingPoint.remark());
        }
        boolean slowLoad = loadTime() >= bitDuration && !parameters.is(Parameter.LOAD_TIME, Keyword.MIN);
        boolean slowDeload = deloadTime() >= bitDuration && !parameters.is(Parameter.DELOAD_TIME, Keyword.MIN);
        if (!slowLoad && !slowDeload) {
            return Optional.empty();
        }
        return Optional.of("the " + (slowLoad ? "loading" : "deloading") + " time of "
                + Unit.showTime(slowLoad ? loadTime() : deloadTime()) + " is not shorter than the bit");
    }

    public boolean supports(Scheme scheme) {
        return !scheme.needsThreshold() || obstacle().isEmpty();
    }

    /** What a user of these schemes should know, in plain words. */
    public List<String> notices(List<Scheme> schemes) {
        List<String> notices = new ArrayList<>();
        if (operatingPoint.threshold().isPresent() && !operatingPoint.remark().isEmpty()) {
            notices.add(operatingPoint.remark());
        }
        whyUnavailable(schemes).ifPresent(notices::add);
        if (Stream.of(loading, deloading).flatMap(Optional::stream).anyMatch(LoadingBounds::iterationFailed)) {
            notices.add("The Gauss-Seidel iteration does not converge here, so the bracketed root stands in for it.");
        }
        return notices;
    }

    /** A sentence that names those of the schemes that cannot run, and the reason. */
    public Optional<String> whyUnavailable(List<Scheme> schemes) {
        return unavailable(schemes).map(subject -> subject + ": " + obstacle().orElseThrow() + ".");
    }

    /** "MAM and MEM are unavailable", if any of the schemes is. */
    public Optional<String> unavailable(List<Scheme> schemes) {
        List<String> names = schemes.stream()
                .filter(scheme -> !supports(scheme))
                .map(Scheme::label)
                .toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(" and ", names) + (names.size() == 1 ? " is" : " are") + " unavailable");
    }

    public VesicleState start(Scheme scheme, Bits bits) {
        boolean preloaded = parameters.is(Parameter.START, Keyword.PRELOADED) && scheme.preloads(bits);
        return new VesicleState(
                preloaded ? operatingPoint.threshold().orElseThrow() : vesicle.ambientProtons(),
                vesicle.initialCargo());
    }

    /** The seconds into the bit at which the LED switches; T_b if it does not. */
    public double switchTime(Pulse pulse) {
        return switch (pulse) {
            case DARK, LIT -> bitDuration;
            case GUARDED -> bitDuration * (1 - parameters.number(Parameter.GUARD_FRACTION));
            case DELOADING -> bitDuration - deloadTime();
            case LOADING -> bitDuration - loadTime();
        };
    }

    /** Sends one bit, and hands over the solver's steps. */
    public VesicleState send(VesicleState from, Pulse pulse, Consumer<Step> steps) {
        double first = switchTime(pulse);
        VesicleState switched = solver.advance(from, pulse.startsLit(), first, steps);
        return solver.advance(switched, !pulse.startsLit(), bitDuration - first, steps);
    }

    /** The LED's schedule, with touching flashes joined. */
    public List<Flash> flashes(Scheme scheme, Bits bits) {
        List<Flash> flashes = new ArrayList<>();
        for (int i = 0; i < bits.length(); i++) {
            Pulse pulse = scheme.pulse(bits, i);
            double end = (i + 1) * bitDuration;
            double switched = switchTime(pulse) == bitDuration ? end : i * bitDuration + switchTime(pulse);
            double from = pulse.startsLit() ? i * bitDuration : switched;
            double to = pulse.startsLit() ? switched : end;
            if (to > from) {
                boolean touches =
                        !flashes.isEmpty() && flashes.get(flashes.size() - 1).to() == from;
                flashes.add(
                        new Flash(touches ? flashes.remove(flashes.size() - 1).from() : from, to));
            }
        }
        return List.copyOf(flashes);
    }
}
