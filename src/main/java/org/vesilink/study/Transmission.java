package org.vesilink.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.vesilink.channel.CellRecorder;
import org.vesilink.channel.Channel;
import org.vesilink.channel.ChannelGrid;
import org.vesilink.coding.SentBits;
import org.vesilink.detection.Counts;
import org.vesilink.link.CargoDemand;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Cancellation;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;
import org.vesilink.transmitter.Batch;
import org.vesilink.transmitter.Factors;
import org.vesilink.transmitter.Pulse;
import org.vesilink.transmitter.Transmitter;
import org.vesilink.transmitter.Vesicle;
import org.vesilink.transmitter.VesicleState;

/**
 * The scenario's bits sent with each of its schemes that can run.
 *
 * @param sent the preamble, and the bits after their code
 * @param batch with a spread, each trace's band; the traces are then means
 */
public record Transmission(
        Scenario scenario,
        SentBits sent,
        Modulator modulator,
        int samplesPerBit,
        List<Trace> traces,
        List<BatchTraces> batch) {
    /** Beyond this many bits a solver's steps are far narrower than a pixel, and would fill the memory. */
    private static final int LONGEST_OUTLINED = 1000;

    private static final double LONGEST_OUTLINED_BY_EULER = 1000;

    /** Samples as finely as a chart needs. */
    public static Transmission of(Scenario scenario) {
        return of(scenario, forChart(scenario));
    }

    /** The same from few of a batch's vesicles, as a first picture of its bands. */
    public static Transmission firstPass(Scenario scenario) {
        return of(scenario, forChart(scenario), 0, BatchTraces.VESICLES_IN_FIRST_PASS, Progress.NONE);
    }

    private static int forChart(Scenario scenario) {
        int bits = scenario.sent().length();
        return scenario.parameters().hasSpread()
                ? Math.max(1, Math.min(Limits.BATCH_SAMPLES / bits, Math.max(8, 256 / bits)))
                : Math.max(8, Math.min(256, 1024 / bits));
    }

    /** The same, with one dark bit more in the traces if the last counting window needs it. */
    public static Transmission runningOn(Scenario scenario) {
        return of(
                scenario,
                forChart(scenario),
                Arrays.stream(scenario.receiver().edges()).anyMatch(edge -> edge > 1) ? 1 : 0,
                BatchTraces.VESICLES,
                Progress.NONE);
    }

    public static Transmission of(Scenario scenario, int samplesPerBit) {
        return of(scenario, samplesPerBit, Progress.NONE);
    }

    public static Transmission of(Scenario scenario, int samplesPerBit, Progress progress) {
        return of(scenario, samplesPerBit, 0, BatchTraces.VESICLES, progress);
    }

    private static Transmission of(Scenario scenario, int samplesPerBit, int runOn, int solved, Progress progress) {
        SentBits bits = scenario.sent();
        if (samplesPerBit < 1) {
            throw InputException.notAllowed("samples-per-bit", Integer.toString(samplesPerBit), "at least 1");
        }
        Limits.require("bits × samples-per-bit", (double) bits.length() * samplesPerBit, Limits.SAMPLES);
        Limits.requireSolvable(
                scenario.parameters(),
                scenario.parameters().number(Parameter.BIT_DURATION)
                        * bits.length()
                        * scenario.schemes().size());
        Modulator modulator = new Modulator(scenario.parameters());
        ChannelGrid grid = new ChannelGrid(
                Channel.of(scenario.parameters()),
                modulator.bitDuration() / samplesPerBit,
                (bits.length() + runOn) * samplesPerBit,
                true);
        List<Scheme> schemes =
                scenario.schemes().stream().filter(modulator::supports).toList();
        Parameters parameters = scenario.parameters();
        Runnable tick = progress.counter((long) schemes.size() * bits.length() * (parameters.hasSpread() ? solved : 1));
        BiFunction<Scheme, Factors, Trace> send = (scheme, factors) ->
                trace(modulator, modulator.transmitter(factors), grid, scheme, bits, runOn, samplesPerBit, tick);
        if (!parameters.hasSpread()) {
            return new Transmission(
                    scenario,
                    bits,
                    modulator,
                    samplesPerBit,
                    Parallel.map(schemes, scheme -> send.apply(scheme, Factors.of(parameters))),
                    List.of());
        }
        Limits.require(
                "bits × samples-per-bit, with a spread", (double) bits.length() * samplesPerBit, Limits.BATCH_SAMPLES);
        Batch batch = new Batch(parameters);
        List<Factors> sample = batch.sample(solved, 0);
        double[] weights = batch.weights(sample);
        double[] volumes = sample.stream()
                .mapToDouble(factors -> Vesicle.of(parameters, factors).capacity())
                .toArray();
        List<BatchTraces> all = schemes.stream()
                .map(scheme -> BatchTraces.of(
                        Parallel.map(sample, factors -> send.apply(scheme, factors)),
                        weights,
                        volumes,
                        parameters.vesicles()))
                .toList();
        return new Transmission(
                scenario,
                bits,
                modulator,
                samplesPerBit,
                all.stream().map(BatchTraces::mean).toList(),
                all);
    }

    /** That of a transmitter whose vesicles are all like this one. */
    private static Trace trace(
            Modulator modulator,
            Transmitter transmitter,
            ChannelGrid grid,
            Scheme scheme,
            SentBits bits,
            int runOn,
            int samplesPerBit,
            Runnable tick) {
        int cells = (bits.length() + runOn) * samplesPerBit;
        double[][] signatures = new double[ChannelGrid.SIGNATURE_LENGTH][cells];
        double[] protons = new double[cells + 1];
        int[] cell = {0};
        CellRecorder recorder = new CellRecorder(grid, samplesPerBit, (signature, level) -> {
            for (int entry = 0; entry < signature.length; entry++) {
                signatures[entry][cell[0]] = signature[entry];
            }
            protons[++cell[0]] = level;
        });
        Vesicle vesicle = transmitter.vesicle();
        VesicleState state = new VesicleState(modulator.startProtons(scheme, bits), vesicle.initialCargo());
        protons[0] = state.protons();
        OutlineRecorder outline = new OutlineRecorder(state.protons());
        boolean outlined = !modulator.parameters().hasSpread()
                && bits.length() <= LONGEST_OUTLINED
                && (modulator.parameters().is(Parameter.SOLVER, Keyword.ADAPTIVE)
                        || bits.length() * modulator.bitDuration() <= LONGEST_OUTLINED_BY_EULER);

        OptionalInt exhausted = OptionalInt.empty();
        List<Pulse> pulses = modulator.pulses(scheme, bits);
        for (int bit = 0; bit < bits.length() + runOn; bit++) {
            Cancellation.check();
            Pulse pulse = bit < bits.length() ? pulses.get(bit) : Pulse.DARK;
            state = transmitter.drive(
                    state, pulse, modulator.bitDuration(), outlined ? recorder.andThen(outline) : recorder);
            recorder.endBit(state.protons());
            tick.run();
            if (exhausted.isEmpty() && vesicle.isExhausted(state.cargo())) {
                exhausted = OptionalInt.of(bit);
            }
        }
        double[] time = new double[cells + 1];
        Arrays.setAll(time, i -> (double) i / samplesPerBit * modulator.bitDuration());
        double[] released = accumulate(signatures[ChannelGrid.RELEASED], vesicle.initialCargo());
        double[] cargo = new double[cells + 1];
        Arrays.setAll(cargo, i -> (vesicle.initialCargo() - released[i]) / vesicle.capacity());
        double[] rate = new double[cells + 1];
        System.arraycopy(grid.rates(signatures), 0, rate, 1, cells);
        double[] received = accumulate(grid.counts(signatures), vesicle.initialCargo());
        int vesicles = modulator.parameters().vesicles();
        double background = modulator.parameters().number(Parameter.BACKGROUND_RATE);
        for (int i = 0; i <= cells; i++) {
            released[i] *= vesicles;
            received[i] = vesicles * received[i] + background * time[i];
            rate[i] = vesicles * rate[i] + background;
        }
        return new Trace(
                scheme,
                modulator.flashes(scheme, bits),
                time,
                protons,
                cargo,
                released,
                received,
                rate,
                outlined ? outline.curve() : new Curve(time, protons),
                exhausted);
    }

    /** Running sums from 0. A fall, or a step past the ceiling, is taken back only where it is within the solver's error. */
    private static double[] accumulate(double[] increments, double ceiling) {
        double[] sums = new double[increments.length + 1];
        for (int i = 0; i < increments.length; i++) {
            double error = 1e-5 + 1e-6 * (sums[i] + Math.abs(increments[i]));
            double sum = sums[i] + Numbers.liftRounding(increments[i], error);
            sums[i + 1] = sum > ceiling && sum <= ceiling + 1e-3 + error ? ceiling : sum;
        }
        return sums;
    }

    public double duration() {
        return sent.length() * modulator.bitDuration();
    }

    public Optional<Trace> trace(Scheme scheme) {
        return traces.stream().filter(trace -> trace.scheme().equals(scheme)).findFirst();
    }

    /** The share of the cargo that a trace has used by its end. */
    public double cargoUsed(Trace trace) {
        double full = trace.cargo()[0];
        return full == 0 ? 1 : 1 - trace.cargo()[trace.cargo().length - 1] / full;
    }

    /** What the paper's receiver can expect in each bit of a trace. */
    public Counts counts(Trace trace) {
        double[] means = new double[sent.length()];
        double[] released = new double[means.length];
        Arrays.setAll(means, i -> trace.received()[(i + 1) * samplesPerBit] - trace.received()[i * samplesPerBit]);
        Arrays.setAll(released, i -> trace.released()[(i + 1) * samplesPerBit]);
        return new Counts(
                        sent,
                        means,
                        released,
                        scenario.noise(),
                        scenario.chain().preamble().length(),
                        new double[0])
                .scored();
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(modulator.notices(scenario.schemes()));
        warnings.addAll(scenario.warnings());
        warnings.addAll(modulator.emptyStretches(scenario.schemes()));
        String emptied = traces.stream()
                .filter(trace -> trace.exhaustedInBit().isPresent())
                .map(trace -> trace.scheme().label() + " in bit "
                        + (trace.exhaustedInBit().getAsInt() + 1))
                .collect(Collectors.joining(", "));
        if (!emptied.isEmpty()) {
            warnings.add("The cargo runs out (" + emptied + "), so later bits release almost nothing.");
        }
        double share = batch.stream().mapToDouble(BatchTraces::runningOut).max().orElse(0);
        if (share > 0) {
            warnings.add("Within these bits the cargo runs out in up to " + CargoDemand.ofTheVesicles(share) + ".");
        }
        return warnings;
    }
}
