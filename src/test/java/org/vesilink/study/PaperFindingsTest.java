package org.vesilink.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.modulation.LoadingBounds;
import org.vesilink.modulation.Modulator;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;

/** What the paper reports in words, over the standard study. */
class PaperFindingsTest {
    private static final BerStudy STUDY = BerStudy.of(Scenario.DEFAULT);
    private static final List<Double> RATES = BerSettings.STANDARD.rates();

    private static double ber(Scheme scheme, double buffer, double rate) {
        return STUDY.point(scheme, buffer, rate).orElseThrow().ber();
    }

    @Test
    void theBerRisesWithTheRateAndWithTheBuffer() {
        for (Scheme scheme : Scheme.PAPER) {
            assertThat(RATES.stream().map(rate -> ber(scheme, 0, rate)))
                    .isSorted()
                    .doesNotHaveDuplicates();
            assertThat(RATES.stream().map(rate -> ber(scheme, 20, rate)))
                    .isSorted()
                    .doesNotHaveDuplicates();
            assertThat(RATES).allMatch(rate -> ber(scheme, 20, rate) > ber(scheme, 0, rate));
        }
    }

    @Test
    void theGuardIntervalIsWorstEverywhere() {
        assertThat(STUDY.points())
                .hasSize(80)
                .allMatch(p ->
                        p.scheme().equals(Scheme.OOK_GI) || p.ber() < ber(Scheme.OOK_GI, p.bufferMolarity(), p.rate()));
    }

    @Test
    void withoutBufferTheOtherThreeDifferOnlyMarginally() {
        for (double rate : RATES) {
            assertThat(ber(Scheme.MAM, 0, rate)).isCloseTo(ber(Scheme.OOK, 0, rate), withinPercentage(5));
            assertThat(ber(Scheme.MEM, 0, rate)).isCloseTo(ber(Scheme.OOK, 0, rate), withinPercentage(5));
        }
    }

    @Test
    void withBufferMamAndMemBeatOokAndMamLeadsAtHighRates() {
        assertThat(RATES)
                .allMatch(rate ->
                        Math.max(ber(Scheme.MAM, 20, rate), ber(Scheme.MEM, 20, rate)) < ber(Scheme.OOK, 20, rate));
        assertThat(RATES.subList(7, 10)).allMatch(rate -> ber(Scheme.MAM, 20, rate) < ber(Scheme.MEM, 20, rate));
        assertThat(RATES.subList(0, 3))
                .allSatisfy(rate -> assertThat(ber(Scheme.MEM, 20, rate) / ber(Scheme.MAM, 20, rate))
                        .isBetween(0.5, 2.0));
    }

    @Test
    void theLowerBoundsApproachConstantUpperOnesAndDeloadingIsShorter() {
        TimingStudy timing = TimingStudy.of(Parameters.DEFAULTS);
        for (TimingStudy.Row row : timing.rows()) {
            assertThat(row.loading().stream().map(LoadingBounds::max).distinct())
                    .hasSize(1);
            assertThat(row.deloading().get(0).max())
                    .isLessThan(row.loading().get(0).max());
            assertThat(row.deloading().get(30).min())
                    .isLessThan(row.loading().get(30).min());
        }
        TimingStudy.Row buffered = timing.rows().get(2);
        assertThat(buffered.loading().stream().map(LoadingBounds::min)).isSorted();
        LoadingBounds longest =
                new Modulator(Samples.parameters("bitDuration=200")).loading().orElseThrow();
        assertThat(longest.min()).isCloseTo(longest.max(), withinPercentage(6));
        assertThat(buffered.deloading().get(40).min())
                .isCloseTo(buffered.deloading().get(40).max(), withinPercentage(0.01));
    }

    @Test
    void runningOutOfCargoRaisesTheBerAgain() {
        BerStudy slow = BerStudy.of(Scenario.DEFAULT.withBer(BerSettings.STANDARD.withRates(List.of(0.05))));
        assertThat(slow.point(Scheme.OOK, 20, 0.05).orElseThrow().ber()).isGreaterThan(1000 * ber(Scheme.OOK, 20, 0.2));
        assertThat(slow.warnings()).anyMatch(warning -> warning.contains("cargo runs out"));
    }
}
