package org.vesilink.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.Samples;
import org.vesilink.channel.Channel;
import org.vesilink.coding.DataBits;
import org.vesilink.coding.SentBits;
import org.vesilink.detection.Counts;
import org.vesilink.io.Example;
import org.vesilink.link.fast.Accuracy;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.transmitter.Factors;
import org.vesilink.transmitter.VesicleState;

class LinkPropertiesTest {
    private static final List<DataBits> SEQUENCES = new Sequences(2, 60, 5, List.of()).list();

    @Property(tries = 300, seed = "3")
    void overTheSlidersResultsAreFiniteAndPhysical(@ForAll long seed) {
        assertPhysical(Samples.onSliders(seed));
    }

    @Property(tries = 200, seed = "4")
    void theSameHoldsOutToTheLimits(@ForAll long seed) {
        assertPhysical(Samples.atLimits(seed));
    }

    /** The last of this vesicle's cargo leaves at full speed. */
    @net.jqwik.api.Example
    void noMoreLeavesThanWasThere() {
        assertPhysical(Samples.atLimits(1024));
    }

    static void assertPhysical(Parameters parameters) {
        Transmission transmission = Transmission.of(Scenario.DEFAULT.withParameters(parameters), 8);
        Modulator modulator = transmission.modulator();
        SentBits bits = transmission.sent();
        double reach = Channel.of(parameters).reach();
        LinkModel link = Samples.link(parameters, SEQUENCES);
        assertThat(transmission.traces()).hasSizeGreaterThanOrEqualTo(2);
        for (Trace trace : transmission.traces()) {
            String what = trace.scheme() + " " + parameters;
            for (double[] series :
                    List.of(trace.protons(), trace.cargo(), trace.released(), trace.received(), trace.receivedRate())) {
                assertThat(Arrays.stream(series).allMatch(value -> Double.isFinite(value) && value >= 0))
                        .as(what)
                        .isTrue();
            }
            assertThat(trace.received()).as(what).isSorted();
            assertThat(IntStream.range(0, trace.time().length)
                            .allMatch(i -> trace.received()[i] <= reach * trace.released()[i] + 1e-9))
                    .as(what)
                    .isTrue();
            VesicleState state = modulator.start(trace.scheme(), bits);
            for (int bit = 0; bit < bits.length(); bit++) {
                state = modulator
                        .vesicleWith(Factors.of(modulator.parameters()))
                        .solver()
                        .drive(
                                state,
                                modulator.pulses(trace.scheme(), bits).get(bit),
                                modulator.bitDuration(),
                                step -> {});
            }
            double full = modulator.vesicle().initialCargo();
            assertThat(trace.totalReleased() + state.cargo()).as(what).isCloseTo(full, within(1e-9 * full + 1e-6));
            assertThat(link.performance(trace.scheme()).ber()).as(what).isBetween(0.0, 0.5 + 1e-8);
        }
    }

    /** The cargo is plentiful and sealed in, as MEM's times assume that it saturates the symporters. */
    @Property(tries = 100, seed = "5")
    void memReturnsToTheThresholdAtEveryBoundaryOnceSettled(@ForAll long seed) {
        Parameters drawn = Samples.onSliders(seed);
        Scenario scenario =
                Samples.scenario("initialCargo=1e5", "cargoPermeability=0").withSchemes(List.of(Scheme.MEM));
        for (Parameter slider :
                List.of(Parameter.BUFFER_MOLARITY, Parameter.HILL_COEFFICIENT, Parameter.BIT_DURATION)) {
            scenario = scenario.with(slider, drawn.number(slider));
        }
        int settling = 40
                + (int) (40
                        * new Modulator(scenario.parameters())
                                .loading()
                                .orElseThrow()
                                .max()
                        / drawn.number(Parameter.BIT_DURATION));
        Transmission transmission = Transmission.of(
                scenario.withBits(
                        DataBits.random(settling + 16, new SplitMix64(seed)).digits()),
                1);
        double threshold = transmission.modulator().operatingPoint().threshold().orElseThrow();
        for (int boundary = settling; boundary <= settling + 16; boundary++) {
            assertThat(transmission.traces().get(0).protons()[boundary])
                    .as(scenario.parameters().toString())
                    .isCloseTo(threshold, withinPercentage(0.01));
        }
    }

    @Property(tries = 40, seed = "6")
    void accuracyDoesNotDependOnTheSampling(@ForAll long seed) {
        Scenario scenario = Scenario.DEFAULT.withParameters(Samples.onSliders(seed));
        Trace coarse = Transmission.of(scenario, 1).traces().get(1);
        Trace fine = Transmission.of(scenario, 50).traces().get(1);
        for (int bit = 0; bit <= 16; bit++) {
            assertThat(fine.received()[50 * bit])
                    .isCloseTo(coarse.received()[bit], within(1e-5 * coarse.received()[16] + 1e-9));
        }
    }

    @Property(tries = 150, seed = "7")
    void theTableAgreesWithThePlainSolver(@ForAll long seed) {
        Parameters parameters = Samples.onSliders(seed);
        assertThat(tableError(parameters, SEQUENCES)).as(parameters.toString()).isLessThan(1e-4);
    }

    @Property(tries = 60, seed = "19")
    void theTableHoldsForAVesicleThatIsSoonEmpty(@ForAll long seed) {
        Parameters parameters = Samples.onSliders(seed)
                .with(Parameter.INITIAL_CARGO, Math.pow(10, new SplittableRandom(seed).nextDouble(-1, 1.5)));
        assertThat(tableError(parameters, SEQUENCES)).as(parameters.toString()).isLessThan(1e-4);
    }

    /** In the first two a pulse ends inside a long step, and in the third the threshold is crossed in one. */
    @net.jqwik.api.Example
    void theTableHoldsWhereTheSolverTakesLongSteps() {
        for (String settings : List.of(
                "bufferMolarity=79 hillCoefficient=17.5 bitDuration=0.251 guardFraction=0.685 threshold=midpoint pumpRate=3920 distance=5e-7",
                "bufferMolarity=100 hillCoefficient=inf bitDuration=1.32 initialCargo=5.81 protonPermeability=1e-7 distance=7.3e-6",
                "bufferMolarity=100 hillCoefficient=inf bitDuration=16.9 initialCargo=0.10806758110203823 bufferDissociation=0.01")) {
            assertThat(tableError(Samples.parameters(settings.split(" ", -1)), SEQUENCES))
                    .as(settings)
                    .isLessThan(1e-4);
        }
    }

    /** The cargo runs out late in the sequence, when the table's errors have added up. */
    @net.jqwik.api.Example
    void theTableHoldsWhereTheCargoRunsOut() {
        assertThat(tableError(
                        Samples.parameters(
                                "bufferMolarity=0",
                                "hillCoefficient=inf",
                                "bitDuration=1.89",
                                "pumpRate=10000",
                                "ambientProtons=0.01"),
                        Sequences.STANDARD.list().subList(0, 4)))
                .isLessThan(1e-4);
    }

    @Property(tries = 30, seed = "13")
    void theTableSparesMostSolverRuns(@ForAll long seed) {
        Parameters drawn = Samples.onSliders(seed);
        LinkModel link = Samples.link(
                Parameters.DEFAULTS
                        .with(Parameter.BUFFER_MOLARITY, drawn.number(Parameter.BUFFER_MOLARITY))
                        .with(Parameter.BIT_DURATION, Math.min(5, drawn.number(Parameter.BIT_DURATION))),
                Sequences.STANDARD.list());
        Scheme.PAPER.forEach(link::performance);
        assertThat(link.solverRuns()).as("of 16 000 bits").isBetween(1L, 1600L);
    }

    /** Its pulse is the first part of OOK's. */
    @net.jqwik.api.Example
    void aPulseCostsOnlyTheStretchesThatNoOtherHas() {
        LinkModel alone = Samples.link(Samples.parameters("bufferMolarity=0"), SEQUENCES);
        alone.performance(Scheme.OOK_GI);
        LinkModel after = Samples.link(Samples.parameters("bufferMolarity=0"), SEQUENCES);
        after.performance(Scheme.OOK);
        long before = after.solverRuns();
        assertThat(after.performance(Scheme.OOK_GI))
                .usingRecursiveComparison()
                .isEqualTo(alone.performance(Scheme.OOK_GI));
        assertThat(after.solverRuns() - before).isBetween(1L, alone.solverRuns() / 2);
    }

    /** The largest difference in a mean count, as a share of the largest count or of one molecule, plus a tenth of the total if the cargo runs out. */
    static double tableError(Parameters parameters, List<DataBits> sequences) {
        return tableError(Scenario.DEFAULT.withParameters(parameters), sequences);
    }

    static double tableError(Scenario scenario, List<DataBits> sequences) {
        LinkModel table = new LinkModel(scenario, sequences, 0, Accuracy.TABULATED);
        LinkModel plain = new LinkModel(scenario, sequences, 0, Accuracy.PLAIN);
        return scenario.schemes().stream()
                .filter(table.modulator()::supports)
                .flatMapToDouble(scheme -> table.sequences().stream().flatMapToDouble(bits -> {
                    Counts expected = plain.send(scheme, bits);
                    double[] got = table.send(scheme, bits).means();
                    DoubleSummaryStatistics means =
                            Arrays.stream(expected.means()).summaryStatistics();
                    double scale =
                            Math.max(1, means.getMax()) + (plain.isExhausted(expected) ? 0.1 * means.getSum() : 0);
                    return IntStream.range(0, got.length)
                            .mapToDouble(i -> Math.abs(got[i] - expected.means()[i]) / scale);
                }))
                .max()
                .orElseThrow();
    }

    @Property(tries = 40, seed = "14")
    void theTableServesAnyPulseAndAnyGates(@ForAll long seed) {
        Scenario own = Example.OWN_SCHEMES.scenario();
        Scenario scenario = own.withParameters(Samples.onSliders(seed))
                .withSchemes(own.chain().ownSchemes())
                .withSettings(
                        seed % 2 == 0
                                ? Map.of("windowStart", "0.35", "windowEnd", "1.2")
                                : Map.of("receiver", "sequence", "samples", "3"));
        assertThat(tableError(scenario, SEQUENCES.subList(0, 1)))
                .as(scenario.parameters().toString())
                .isLessThan(1e-4);
    }

    @Property(tries = 40, seed = "15")
    void aGatesMeanIsWhatTheTimeSeriesReceivesInIt(@ForAll long seed) {
        int start = Math.floorMod(seed, 15);
        int end = Math.min(20, start + 1 + Math.floorMod(seed / 15, 10));
        Scenario scenario = Scenario.DEFAULT
                .withParameters(Samples.onSliders(seed))
                .withSchemes(List.of(Scheme.OOK_GI))
                .withSettings(Map.of("windowStart", start / 10.0 + "", "windowEnd", end / 10.0 + "", "preamble", "11"));
        Counts counts = new LinkModel(scenario, List.of(scenario.bits()), 0, Accuracy.PLAIN)
                .send(Scheme.OOK_GI, scenario.sent());
        Trace trace = Transmission.of(scenario.withBits(scenario.bits().digits() + "0"), 10)
                .traces()
                .get(0);
        for (int bit = 0; bit < 18; bit++) {
            assertThat(counts.means()[bit])
                    .isCloseTo(
                            trace.received()[10 * bit + end] - trace.received()[10 * bit + start],
                            within(1e-5 * trace.received()[190] + 1e-6));
            assertThat(counts.released()[bit])
                    .isCloseTo(trace.released()[10 * bit + end], within(1e-6 * trace.totalReleased() + 1e-4));
        }
    }
}
