package org.vesilink.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.vesilink.batch.WeightedSample;
import org.vesilink.coding.SentBits;
import org.vesilink.detection.Counts;
import org.vesilink.link.CargoDemand;
import org.vesilink.link.SignalPath;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;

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
    public static final String SHARP_PEAKS = "A burst's peak may lie between two samples, and be higher";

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
        return scenario.mode().isBatch()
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
        Parameters parameters = scenario.parameters();
        SignalPath path = SignalPath.of(scenario);
        Modulator modulator = path.modulator();
        TraceSampler sampler = new TraceSampler(path, bits, runOn, samplesPerBit);
        List<Scheme> schemes =
                scenario.schemes().stream().filter(modulator::supports).toList();
        WeightedSample sample = WeightedSample.of(scenario, solved);
        Runnable tick = progress.counter(
                (long) schemes.size() * bits.length() * sample.vesicles().size());
        if (!scenario.mode().isBatch()) {
            boolean outlined = bits.length() <= LONGEST_OUTLINED
                    && (parameters.is(Parameter.SOLVER, Keyword.ADAPTIVE)
                            || bits.length() * modulator.bitDuration() <= LONGEST_OUTLINED_BY_EULER);
            List<Trace> traces = Parallel.map(
                    schemes, scheme -> sampler.trace(scheme, sample.vesicles().get(0), outlined, tick));
            return new Transmission(scenario, bits, modulator, samplesPerBit, traces, List.of());
        }
        Limits.require(
                "bits × samples-per-bit, with a spread", (double) bits.length() * samplesPerBit, Limits.BATCH_SAMPLES);
        List<BatchTraces> all = new ArrayList<>();
        for (Scheme scheme : schemes) {
            List<Trace> each = Parallel.map(sample.vesicles(), factors -> sampler.trace(scheme, factors, false, tick));
            all.add(BatchTraces.of(each, sample, path.copies()));
        }
        return new Transmission(
                scenario,
                bits,
                modulator,
                samplesPerBit,
                all.stream().map(BatchTraces::mean).toList(),
                List.copyOf(all));
    }

    public double duration() {
        return sent.length() * modulator.bitDuration();
    }

    public Optional<Trace> trace(Scheme scheme) {
        return traces.stream().filter(trace -> trace.scheme().equals(scheme)).findFirst();
    }

    /** The share of the cargo that a trace has used by its end; NaN for an ideal transmitter. */
    public double cargoUsed(Trace trace) {
        if (!trace.hasVesicle()) {
            return Double.NaN;
        }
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
