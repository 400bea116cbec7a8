package org.vesilink.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.coding.DataBits;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.study.BerStudy;
import org.vesilink.support.Keyed;
import org.vesilink.support.Progress;

/** What a sweep's cells hold, who wins them, and what the sweep warns of. */
class SweepResultsTest {
    private static Scenario small(String... settings) {
        return Samples.scenario(settings)
                .withBer(BerSettings.STANDARD.withSequences(new Sequences(2, 44, 1, List.of())));
    }

    private static Sweep sweep(Scenario scenario, Metric metric, double target, String x) {
        Sweep.Plan plan = new Sweep.Plan(new Goal(metric, target), SweepAxis.parse("x", x), Optional.empty());
        return Sweep.of(scenario, plan, Progress.NONE, partial -> {});
    }

    @Test
    void theCellsOfAMapKnowTheirPlace() {
        Sweep.Plan plan = new Sweep.Plan(
                new Goal(Metric.LED_TIME, 0),
                SweepAxis.parse("x", "bitDuration=1:3:3"),
                Optional.of(SweepAxis.parse("y", "bufferMolarity=5:10:2")));
        assertThat(Sweep.of(small("schemes=ook"), plan, Progress.NONE, partial -> {})
                        .cells())
                .hasSize(6)
                .allSatisfy(cell -> assertThat(List.of(cell.x(), cell.y()))
                        .containsExactly(1.0 + cell.column(), 5.0 + 5 * cell.row()));
    }

    /** The guard interval halves the light, so its vesicle lasts longer. */
    @ParameterizedTest
    @ValueSource(strings = {"bitsUntilEmpty", "ledTimePerBit", "moleculesPerBit"})
    void theWinnerIsAtTheMetricsGoodEnd(String key) {
        Metric metric = Keyed.parse("metric", Metric.ALL, key);
        Sweep sweep = sweep(small("schemes=ook,ook-gi"), metric, 0, "bufferMolarity=0:0:1");
        assertThat(sweep.cells().get(0).winners(metric)).containsExactly(Scheme.OOK_GI);
        assertThat(sweep.warnings()).isEmpty();
    }

    @Test
    void theFasterSchemeWinsTheHighestRate() {
        Sweep sweep = sweep(small("schemes=ook,mem"), Metric.MAX_RATE, 1e-3, "bufferMolarity=20:20:1");
        Sweep.Cell cell = sweep.cells().get(0);
        assertThat(cell.values().get(Scheme.MEM)).isGreaterThan(cell.values().get(Scheme.OOK));
        assertThat(cell.winners(Metric.MAX_RATE)).containsExactly(Scheme.MEM);
        assertThat(sweep.warnings()).isEmpty();
    }

    @Test
    void theLoadingTimeIsTheModulators() {
        Scenario scenario = small("schemes=mam", "loadTime=0.3");
        assertThat(sweep(scenario, Metric.LOAD_TIME, 0, "bitDuration=2:2:1")
                        .cells()
                        .get(0)
                        .values())
                .containsEntry(Scheme.MAM, 0.3);
    }

    @Test
    void aSchemeThatCannotRunIsLeftOutWithTheReason() {
        Sweep sweep = sweep(small("schemes=ook,mam"), Metric.BER, 0, "pumpRate=0:0:1");
        assertThat(sweep.cells().get(0).values()).containsOnlyKeys(Scheme.OOK);
        assertThat(sweep.warnings()).anySatisfy(text -> assertThat(text).contains("1 of 1", "pumpRate = 0", "MAM"));
    }

    @Test
    void aSampledBerAndSequencesOfOneBitAreNamed() {
        Scenario coded = small("schemes=ook", "code=bch-7-4");
        assertThat(sweep(coded, Metric.BER, 0, "bitDuration=1:1:1").warnings())
                .anyMatch(text -> text.contains("sampled"));
        assertThat(sweep(coded, Metric.LED_TIME, 0, "bitDuration=1:1:1").warnings())
                .isEmpty();
        Scenario ones = small("schemes=ook")
                .withBer(BerSettings.STANDARD.withSequences(new Sequences(1, 1, 1, List.of(new DataBits("1111")))));
        assertThat(sweep(ones, Metric.MAX_RATE, 1e-3, "bufferMolarity=20:20:1").warnings())
                .anyMatch(text -> text.contains("both a 0 and a 1"))
                .anyMatch(text -> text.contains("ends at 100 bit/s"));
    }

    /** The search aims a little below the target, and a fresh, longer sample must confirm that. */
    @ParameterizedTest
    @ValueSource(strings = {"code=bch-15-11", "receiver=sequence"})
    void aSampledHighestRateHasAboutTheTargetBer(String chain) {
        Scenario scenario = small("schemes=ook", chain);
        double rate = sweep(scenario, Metric.MAX_RATE, 0.02, "bufferMolarity=5:5:1")
                .cells()
                .get(0)
                .values()
                .get(Scheme.OOK);
        BerStudy check = BerStudy.of(
                scenario.withBer(scenario.ber().withRates(List.of(rate)).withBuffers(List.of(5.0))));
        assertThat(check.points().get(0).ber()).isBetween(0.012, 0.02);
    }
}
