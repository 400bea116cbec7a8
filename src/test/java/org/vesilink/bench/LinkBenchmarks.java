package org.vesilink.bench;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.vesilink.Samples;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.io.Example;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Performance;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Transmission;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;

/** Every call starts from the scenario, so nothing is carried over between runs. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
public class LinkBenchmarks {
    /** The paper's method is timed on one sequence at this rate, for each scheme and buffer. */
    static final double SLICE_RATE = 2;

    /** The paper's four schemes and an own one of six rules, after a preamble. */
    private static final Scenario SIX_RULES = Example.OWN_SCHEMES
            .scenario()
            .withSchemes(Example.OWN_SCHEMES.scenario().chain().allSchemes().subList(0, 5));

    @State(Scope.Benchmark)
    public static class PaperSlice {
        final List<LinkModel> links = Scenario.DEFAULT.studyBuffers().stream()
                .map(buffer -> Samples.link(
                        Parameters.DEFAULTS
                                .with(Parameter.SOLVER, Keyword.EULER)
                                .with(Parameter.BUFFER_MOLARITY, buffer)
                                .with(Parameter.BIT_DURATION, 1 / SLICE_RATE),
                        Sequences.STANDARD.list().subList(0, 1)))
                .toList();
    }

    @State(Scope.Benchmark)
    public static class Length {
        @Param({"200", "2000", "20000"})
        public int bits;

        /** The default cargo is gone after some 1000 bits, which would make long sequences cheap. */
        @Param({"300", "100000"})
        public int cargo;
    }

    @Benchmark
    public BerStudy standardStudy() {
        return BerStudy.of(Scenario.DEFAULT);
    }

    @Benchmark
    public BerStudy sixRulesWindowAndFeedback() {
        return BerStudy.of(
                SIX_RULES.withSettings(Map.of("receiver", "feedback", "windowStart", "0.1", "windowEnd", "1.05")));
    }

    /** The first pass of sampled curves, which is their first picture. */
    @Benchmark
    public BerStudy sequenceReceiverFirstPicture() {
        return BerStudy.of(Samples.scenario("receiver=sequence").withBer(BerSettings.STANDARD.withTrials(3)));
    }

    @Benchmark
    @Warmup(iterations = 1, time = 2)
    @Measurement(iterations = 2, time = 2)
    public BerStudy monteCarloStudy() {
        return BerStudy.of(Scenario.DEFAULT.withBer(BerSettings.STANDARD.withMethod(BerMethod.MONTE_CARLO)));
    }

    @Benchmark
    public List<List<Performance>> paperSlice(PaperSlice slice) {
        return Parallel.map(
                slice.links,
                link -> Scheme.PAPER.stream().map(link::performance).toList());
    }

    @Benchmark
    public Transmission timeCharts() {
        return Transmission.of(Scenario.DEFAULT);
    }

    @Benchmark
    public Transmission timeChartsUnbuffered() {
        return Transmission.of(Scenario.DEFAULT.with(Parameter.BUFFER_MOLARITY, 0));
    }

    @Benchmark
    public Sweep berMap() {
        return Sweep.of(
                Scenario.DEFAULT,
                new Sweep.Plan(
                        new Goal(Metric.BER, 0),
                        SweepAxis.parse("x", "bufferMolarity=0:50:21"),
                        Optional.of(SweepAxis.parse("y", "bitDuration=0.5:5:21:log"))),
                Progress.NONE,
                partial -> {});
    }

    @Benchmark
    public BerStudy longerSequences(Length length) {
        BerSettings settings = BerSettings.STANDARD
                .withRates(List.of(1.0))
                .withSequences(new Sequences(20, length.bits, 1, List.of()));
        return BerStudy.of(
                Scenario.DEFAULT.with(Parameter.INITIAL_CARGO, length.cargo).withBer(settings));
    }
}
