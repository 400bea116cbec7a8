package org.vesilink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.Samples;
import org.vesilink.cli.Run;
import org.vesilink.coding.DataBits;
import org.vesilink.format.JsonValue;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Group;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.study.BerPoint;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.support.Progress;

@Tag("slow")
class DesignTest {
    private static final Scenario SMALL =
            Scenario.DEFAULT.withBer(BerSettings.STANDARD.withSequences(new Sequences(4, 100, 1, List.of())));

    @TempDir
    Path folder;

    private static Sweep sweep(Scenario scenario, Metric metric, String... axes) {
        return Sweep.of(
                scenario,
                new Sweep.Plan(
                        new Goal(metric, 1e-3),
                        SweepAxis.parse("x", axes[0]),
                        Arrays.stream(axes).skip(1).findFirst().map(y -> SweepAxis.parse("y", y))),
                Progress.NONE,
                partial -> {});
    }

    private static double ber(Scenario scenario, Scheme scheme, double rate) {
        double buffer = scenario.parameters().number(Parameter.BUFFER_MOLARITY);
        return BerStudy.of(
                        scenario.withBer(scenario.ber().withRates(List.of(rate)).withBuffers(List.of(buffer))))
                .point(scheme, buffer, rate)
                .orElseThrow()
                .ber();
    }

    @Test
    void aSweepsCellsAreTheBerStudysValues() {
        Sweep sweep = sweep(SMALL, Metric.BER, "bufferMolarity=0:20:3", "bitDuration=1:4:3:log");
        assertThat(sweep.cells())
                .extracting(Sweep.Cell::y)
                .containsExactly(1.0, 1.0, 1.0, 2.0, 2.0, 2.0, 4.0, 4.0, 4.0);
        assertThat(sweep.cells())
                .allSatisfy(cell -> assertThat(cell.values().get(Scheme.MEM))
                        .isEqualTo(ber(SMALL.with(Parameter.BUFFER_MOLARITY, cell.x()), Scheme.MEM, 1 / cell.y())));
        assertThat(sweep.cells().get(3).winners(Metric.BER))
                .as("a tie without buffer")
                .containsExactly(Scheme.OOK, Scheme.MAM, Scheme.MEM);
        assertThat(sweep.cells().get(5).winners(Metric.BER)).containsExactly(Scheme.MEM);
    }

    @Test
    void infeasiblePointsAreLeftOutWithTheReason() {
        Run run = Run.of("sweep", "--x", "distance=100nm:2um:2", "--metric", "ber", "--format", "json");
        assertThat(run.json().required("points").items()).hasSize(4).allMatch(point -> Run.number(point, "x") == 2e-6);
        assertThat(run.out()).contains("\"y\": null", "overlap");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --x distance=1um:2um                         | KEY=FROM:TO:COUNT
            --x bufferMolarity=0:20:5:log                | logarithmic
            --x start=0:1:2                              | ambient or preloaded
            --x hillCoefficient=1:inf:3                  | finite
            --x bitDuration=1:2:3 --y bitDuration=1:2:3  | both axes
            --x bitDuration=1:2:900 --y pumpRate=1:2:900 | at most 20000
            --x bitDuration=1:2:3 --format xml -o a.svg  | table, json or csv
            --x bitDuration=1:2:3 --metric speed         | maxRate
            """)
    void aFaultySweepIsRefused(String options, String cause) {
        Run run = Run.of((Object[]) ("sweep " + options).split(" "));
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void theSimpleMetricsAgreeWithATransmission() {
        Scenario scenario = Samples.scenario("bits=" + "0110".repeat(400))
                .withBer(BerSettings.STANDARD.withSequences(new Sequences(1, 1, 1, List.of(new DataBits("0110")))));
        Function<Metric, Map<Scheme, Double>> measure = metric ->
                sweep(scenario, metric, "bitDuration=2:2:1").cells().get(0).values();
        Trace trace = Transmission.of(scenario, 1).traces().get(0);
        assertThat(measure.apply(Metric.LED_TIME))
                .containsEntry(Scheme.OOK, 1.0)
                .containsEntry(Scheme.OOK_GI, 0.5);
        assertThat(measure.apply(Metric.MOLECULES).get(Scheme.OOK))
                .isCloseTo(trace.released()[4] / 4, withinPercentage(1e-3));
        assertThat(measure.apply(Metric.ENDURANCE).get(Scheme.OOK))
                .isCloseTo(trace.exhaustedInBit().orElseThrow() + 1.0, withinPercentage(1));
        assertThat(measure.apply(Metric.LOAD_TIME)).containsOnlyKeys(Scheme.MAM, Scheme.MEM);
        assertThat(measure.apply(Metric.DELOAD_TIME).get(Scheme.MAM)).isCloseTo(0.221076491, within(1e-7));
    }

    @Test
    void aSealedVesicleNeverEmpties() {
        Sweep sweep = sweep(
                SMALL.withSettings(Map.of("cargoPermeability", "0", "symporterRate", "0")),
                Metric.ENDURANCE,
                "bitDuration=2:2:1");
        assertThat(sweep.cells().get(0).values()).isEmpty();
        assertThat(sweep.warnings().get(0)).contains("never empties");
    }

    @Test
    void theRateSearchFindsANarrowWindowAboveTheRatesThatEmptyTheVesicle() {
        DoubleUnaryOperator valley = rate -> Math.min(0.5, 5e-4 * Math.exp(30 * Math.abs(Math.log(rate / 0.3))));
        assertThat(RateSearch.highest(valley, 1e-3).rateOrNaN())
                .isCloseTo(0.3 * Math.pow(2, 1.0 / 30), withinPercentage(0.01));
        assertThat(RateSearch.highest(valley, 1e-4).reached()).isFalse();
    }

    @Test
    void theHighestRateJustMeetsTheTargetEvenWhereSlowRatesFail() {
        Scenario scarce = SMALL.with(Parameter.INITIAL_CARGO, 80).withSchemes(List.of(Scheme.MAM));
        double rate = sweep(scarce, Metric.MAX_RATE, "bufferMolarity=20:20:1")
                .cells()
                .get(0)
                .values()
                .get(Scheme.MAM);
        assertThat(ber(scarce, Scheme.MAM, rate)).isLessThanOrEqualTo(1e-3);
        assertThat(ber(scarce, Scheme.MAM, rate * 1.001)).isGreaterThan(1e-3);
        assertThat(ber(scarce, Scheme.MAM, rate / 3)).isGreaterThan(1e-2);
    }

    @Test
    void sensitivityRanksTheParametersByTheirEffect() {
        Sensitivity result = Sensitivity.of(SMALL, new Goal(Metric.BER, 0), Scheme.MAM, Progress.NONE);
        assertThat(result.effects().stream().map(effect -> effect.swing(result.present())))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(1.0);
        assertThat(result.effects().get(0).parameter()).isEqualTo(Parameter.VESICLE_RADIUS);
        assertThat(result.effects().get(0).raised())
                .isCloseTo(ber(SMALL.with(Parameter.VESICLE_RADIUS, 66e-9), Scheme.MAM, 0.5), withinPercentage(1e-4));
        assertThat(Run.of("sensitivity", "--metric", "loadTime", "--set", "bufferMolarity=0")
                        .err())
                .contains("Not ranked", "bufferMolarity");
    }

    private JsonValue optimize(Scenario scenario, Object... options) {
        ScenarioFiles.save(scenario, folder.resolve("in.json"));
        JsonValue result = Run.of(Stream.concat(
                                Stream.of("optimize", folder.resolve("in.json"), "--format", "json"),
                                Arrays.stream(options))
                        .toArray())
                .json();
        Scenario returned = ScenarioFormat.read(result.required("scenario"), Scenario.DEFAULT);
        assertThat(BerStudy.of(returned).points())
                .singleElement()
                .satisfies(
                        point -> assertThat(point.ber()).isCloseTo(Run.number(result, "ber"), withinPercentage(1e-6)));
        assertThat(returned.ber().sequences()).isEqualTo(scenario.ber().sequences());
        assertThat(Parameter.ALL)
                .filteredOn(parameter -> parameter.group() != Group.MODULATION && parameter != Parameter.BIT_DURATION)
                .allMatch(parameter -> returned.parameters()
                        .get(parameter)
                        .equals(scenario.parameters().get(parameter)));
        return result;
    }

    @Test
    void theOptimiserBeatsThePapersTimingsOnSequencesItHasNotSeen() {
        Scenario scenario = SMALL.with(Parameter.BIT_DURATION, 4);
        JsonValue result = optimize(scenario);
        assertThat(Run.number(result, "baselineBer"))
                .isEqualTo(Scheme.PAPER.stream()
                        .mapToDouble(scheme -> ber(scenario, scheme, 0.25))
                        .min()
                        .orElseThrow());
        assertThat(Run.number(result, "ber")).isLessThan(0.95 * Run.number(result, "baselineBer"));
        assertThat(result.required("scenario")
                        .required("parameters")
                        .required("start")
                        .text())
                .isEqualTo("ambient");
        assertThat(Optimiser.searchSequences(scenario.ber().sequences()))
                .doesNotContainAnyElementsOf(scenario.ber().sequences().list());
    }

    @Test
    void withATargetItFindsAHigherRateAndReportsPreloadingApart() {
        JsonValue result = optimize(SMALL, "--target-ber", "1e-3", "--allow-preload");
        assertThat(Run.number(result, "ber")).isBetween(0.99e-3, 1e-3);
        assertThat(Stream.of("baselineRate", "rateWithoutPreload", "rate").map(key -> Run.number(result, key)))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Run.number(result, "preloadShare")).isBetween(0.5, 1.0);
    }

    @Test
    void findingNothingBetterItSaysSoAndReturnsTheBaseline() {
        JsonValue result = optimize(SMALL.with(Parameter.PUMP_RATE, 0));
        assertThat(Run.number(result, "ber")).isEqualTo(Run.number(result, "baselineBer"));
        assertThat(result.required("warnings").texts())
                .singleElement()
                .asString()
                .contains("Nothing better");
    }

    @Test
    void eachFreedomIsReportedAndTheReturnedScenarioGivesTheResult() {
        Scenario scenario = Scenario.DEFAULT.withBer(BerSettings.STANDARD
                .withSequences(new Sequences(3, 60, 1, List.of()))
                .withTrials(1500));
        ScenarioFiles.save(scenario, folder.resolve("in.json"));
        JsonValue result = Run.of(
                        "optimize",
                        folder.resolve("in.json"),
                        "--target-ber",
                        "1e-2",
                        "--allow",
                        "code,rules,preamble,receiver",
                        "--format",
                        "json")
                .json();
        List<JsonValue> steps = result.required("steps").items();
        assertThat(steps)
                .extracting(step -> step.required("freedom").text())
                .containsExactly("timings", "rules", "preamble", "receiver", "code");
        assertThat(Run.number(result, "rate")).isGreaterThan(1.3 * Run.number(steps.get(0), "rate"));
        BerPoint again = BerStudy.of(ScenarioFormat.read(result.required("scenario"), Scenario.DEFAULT))
                .points()
                .get(0);
        assertThat(List.of(again.rate(), again.ber()))
                .containsExactly(Run.number(result, "rate"), Run.number(result, "ber"));
        assertThat(again.ber()).isLessThanOrEqualTo(1e-2);
    }

    @Test
    void theWindowsEdgesCanBeSwept() {
        List<Sweep.Cell> cells = sweep(
                        SMALL.withSchemes(List.of(Scheme.OOK)), Metric.BER, "windowStart=0:0.4:2", "windowEnd=1:1.1:2")
                .cells();
        assertThat(cells.get(2).problems()).singleElement().asString().contains("at most 1 long");
        assertThat(cells.get(3).values().get(Scheme.OOK))
                .isLessThan(cells.get(0).values().get(Scheme.OOK) / 3);
    }
}
