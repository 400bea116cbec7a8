package org.vesilink.modulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vesilink.coding.SentBits;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.BurstTransmitter;
import org.vesilink.transmitter.Factors;
import org.vesilink.transmitter.OperatingPoint;
import org.vesilink.transmitter.Pulse;
import org.vesilink.transmitter.Solver;
import org.vesilink.transmitter.SwitchTransmitter;
import org.vesilink.transmitter.Transmitter;
import org.vesilink.transmitter.Vesicle;
import org.vesilink.transmitter.VesicleState;
import org.vesilink.transmitter.VesicleTransmitter;

/** A vesicle with its LED timings worked out, ready to send bits. Immutable. */
public final class Modulator {
    private final Parameters parameters;
    private final Vesicle vesicle;
    private final Solver solver;
    private final OperatingPoint operatingPoint;
    private final double bitDuration;
    /** They are found when first asked for, as most own schemes never do. */
    private @Nullable Bounds bounds;

    /** Both are empty without a threshold. */
    private record Bounds(Optional<LoadingBounds> loading, Optional<LoadingBounds> deloading) {}

    public Modulator(Parameters parameters) {
        this.parameters = parameters;
        vesicle = Vesicle.of(parameters);
        solver = Solver.of(parameters, vesicle);
        operatingPoint = OperatingPoint.of(vesicle, parameters.get(Parameter.THRESHOLD));
        bitDuration = parameters.number(Parameter.BIT_DURATION);
    }

    private synchronized Bounds bounds() {
        if (bounds == null) {
            bounds = new Bounds(findBounds(true), findBounds(false));
        }
        return bounds;
    }

    private Optional<LoadingBounds> findBounds(boolean lit) {
        if (operatingPoint.threshold().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(LoadingBounds.of(
                solver, operatingPoint, bitDuration, lit, parameters.is(Parameter.SOLVER, Keyword.EULER)));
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
        return bounds().loading;
    }

    public Optional<LoadingBounds> deloading() {
        return bounds().deloading;
    }

    /** The T_l in use; NaN without a threshold. */
    public double loadTime() {
        return loading()
                .map(found -> found.choose(parameters.get(Parameter.LOAD_TIME)))
                .orElse(Double.NaN);
    }

    /** The T_d in use; NaN without a threshold. */
    public double deloadTime() {
        return deloading()
                .map(found -> found.choose(parameters.get(Parameter.DELOAD_TIME)))
                .orElse(Double.NaN);
    }

    /** Why a scheme cannot run, if it cannot. */
    public Optional<String> obstacle(Scheme scheme) {
        if (scheme.needsThreshold() && parameters.isIdeal()) {
            return Optional.of("an ideal transmitter has no protons, and so no loading or deloading time");
        }
        if (scheme.needsThreshold() && operatingPoint.threshold().isEmpty()) {
            return Optional.of(operatingPoint.remark());
        }
        boolean slowLoad = scheme.uses(Parameter.LOAD_TIME)
                && !parameters.is(Parameter.LOAD_TIME, Keyword.MIN)
                && loadTime() >= bitDuration;
        boolean slowDeload = scheme.uses(Parameter.DELOAD_TIME)
                && !parameters.is(Parameter.DELOAD_TIME, Keyword.MIN)
                && deloadTime() >= bitDuration;
        if (!slowLoad && !slowDeload) {
            return Optional.empty();
        }
        return Optional.of("the " + (slowLoad ? "loading" : "deloading") + " time of "
                + Unit.showTime(slowLoad ? loadTime() : deloadTime()) + " is not shorter than the bit");
    }

    /** Whether there is a proton threshold to steer to. Then only too short a bit can keep a scheme from running. */
    public boolean hasThreshold() {
        return !parameters.isIdeal() && operatingPoint.threshold().isPresent();
    }

    public boolean supports(Scheme scheme) {
        return obstacle(scheme).isEmpty();
    }

    /** What a user of these schemes should know, in plain words. */
    public List<String> notices(List<Scheme> schemes) {
        List<String> notices = new ArrayList<>();
        if (hasThreshold() && !operatingPoint.remark().isEmpty()) {
            notices.add(operatingPoint.remark());
        }
        whyUnavailable(schemes).ifPresent(notices::add);
        if (parameters.is(Parameter.SOLVER, Keyword.EULER)
                && Stream.of(loading(), deloading())
                        .flatMap(Optional::stream)
                        .anyMatch(LoadingBounds::iterationFailed)) {
            notices.add("The Gauss-Seidel iteration does not converge here, so the bracketed root stands in for it.");
        }
        return notices;
    }

    /** A sentence for each rule of an own scheme that has a stretch which is empty at this bit duration, though not at every one. */
    public List<String> emptyStretches(List<Scheme> schemes) {
        List<String> warnings = new ArrayList<>();
        for (Scheme scheme :
                schemes.stream().filter(Scheme::isOwn).filter(this::supports).toList()) {
            for (int rule = 0; rule < scheme.rules().size(); rule++) {
                String name = scheme.ruleName(rule);
                emptyStretch(scheme.rules().get(rule))
                        .ifPresent(stretch -> warnings.add(name + " gives no light from " + stretch.text()
                                + " where the bit is too " + (isBackward(stretch) ? "long" : "short") + " for it."));
            }
        }
        return warnings;
    }

    /** A loading time of 0 is no mistake, so a stretch with a named time counts only if it is reversed. */
    private Optional<Rule.Stretch> emptyStretch(Rule rule) {
        for (Rule.Stretch stretch : rule.on()) {
            double length = seconds(stretch.to()) - seconds(stretch.from());
            boolean named = stretch.from().isNamed() || stretch.to().isNamed();
            if (!stretch.isAlwaysEmpty() && (length < 0 || (length == 0 && !named))) {
                return Optional.of(stretch);
            }
        }
        return Optional.empty();
    }

    /** Whether a longer bit moves the stretch's start later and leaves its end where it is. */
    private static boolean isBackward(Rule.Stretch stretch) {
        return stretch.to().kind() != Moment.Kind.SHARE
                && !stretch.to().fromEnd()
                && (stretch.from().kind() == Moment.Kind.SHARE || stretch.from().fromEnd());
    }

    /** A sentence that names those of the schemes that cannot run, and the reason. */
    public Optional<String> whyUnavailable(List<Scheme> schemes) {
        return unavailable(schemes)
                .map(subject -> subject + ": "
                        + schemes.stream()
                                .flatMap(scheme -> obstacle(scheme).stream())
                                .findFirst()
                                .orElseThrow() + ".");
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

    /** Whether the transmitter starts these bits ready to release. */
    public boolean isPreloaded(Scheme scheme, SentBits bits) {
        return parameters.is(Parameter.START, Keyword.PRELOADED)
                && scheme.preloadedAt()
                        .filter(first -> first.matches(BitPattern.context(bits, 0)))
                        .isPresent();
    }

    /** The state in which the nominal vesicle starts. */
    public VesicleState start(Scheme scheme, SentBits bits) {
        return vesicleWith(Factors.NOMINAL).start(isPreloaded(scheme, bits)).state();
    }

    /** The seconds from a bit's start, clipped to the bit. */
    public double seconds(Moment moment) {
        double own = switch (moment.kind()) {
            case SECONDS -> moment.amount();
            case SHARE -> moment.amount() * bitDuration;
            case LOAD_TIME -> moment.amount() * loadTime();
            case DELOAD_TIME -> moment.amount() * deloadTime();
            case GUARD_TIME -> moment.amount() * parameters.number(Parameter.GUARD_FRACTION) * bitDuration;
        };
        return Numbers.clamp(moment.fromEnd() ? bitDuration - own : own, 0, bitDuration);
    }

    /** A scheme's rules with seconds in place of its named times, so that no parameter moves them. */
    public List<Rule> rulesInSeconds(Scheme scheme) {
        return scheme.rules().stream()
                .map(rule -> new Rule(
                        rule.bits(),
                        rule.on().stream()
                                .map(stretch -> new Rule.Stretch(inSeconds(stretch.from()), inSeconds(stretch.to())))
                                .toList()))
                .toList();
    }

    private Moment inSeconds(Moment moment) {
        if (!moment.isNamed()) {
            return moment;
        }
        double length = seconds(new Moment(moment.kind(), moment.amount(), false));
        return new Moment(Moment.Kind.SECONDS, Numbers.round(length, 10), moment.fromEnd());
    }

    /** A scheme's pulse for each {@link BitPattern#context}. */
    public List<Pulse> pulses(Scheme scheme) {
        List<Pulse> byRule = scheme.rules().stream()
                .map(rule -> Pulse.of(rule.on().stream()
                        .map(stretch -> new Pulse.Flash(seconds(stretch.from()), seconds(stretch.to())))
                        .toList()))
                .toList();
        return IntStream.range(0, BitPattern.CONTEXTS)
                .map(scheme::ruleFor)
                .mapToObj(rule -> rule < 0 ? Pulse.DARK : byRule.get(rule))
                .toList();
    }

    /** The pulse of each bit. */
    public List<Pulse> pulses(Scheme scheme, SentBits bits) {
        List<Pulse> byContext = pulses(scheme);
        return IntStream.range(0, bits.length())
                .mapToObj(i -> byContext.get(BitPattern.context(bits, i)))
                .toList();
    }

    /** The scenario's transmitter. An ideal one has the full nominal vesicle's steady rate in light, whatever the factors. */
    public Transmitter transmitterWith(Factors factors) {
        if (!parameters.isIdeal()) {
            return vesicleWith(factors);
        }
        double rate = vesicle.symport(operatingPoint.equilibrium(), true);
        return parameters.is(Parameter.TRANSMITTER, Keyword.SWITCH)
                ? new SwitchTransmitter(rate)
                : new BurstTransmitter(rate);
    }

    /** A vesicle that follows this LED, which is timed for the nominal one. */
    public VesicleTransmitter vesicleWith(Factors factors) {
        Vesicle sending = Vesicle.of(parameters, factors);
        return new VesicleTransmitter(
                sending,
                Solver.of(parameters, sending),
                operatingPoint.threshold().orElse(sending.ambientProtons()));
    }

    /** The LED's schedule in seconds from the start, with touching flashes joined. */
    public List<Pulse.Flash> flashes(Scheme scheme, SentBits bits) {
        return Pulse.of(light(scheme, bits).flashes()).flashes();
    }

    /** The same with each bit's own flashes, as a transmitter takes it. */
    public Pulse light(Scheme scheme, SentBits bits) {
        List<Pulse> pulses = pulses(scheme, bits);
        List<Pulse.Flash> all = new ArrayList<>();
        for (int i = 0; i < pulses.size(); i++) {
            double start = i * bitDuration;
            for (Pulse.Flash flash : pulses.get(i).flashes()) {
                // A flash that fills its bit must end exactly where the next bit starts, or rounding would leave a gap.
                double end = flash.to() == bitDuration ? (i + 1) * bitDuration : start + flash.to();
                all.add(new Pulse.Flash(start + flash.from(), end));
            }
        }
        return new Pulse(List.copyOf(all));
    }
}
