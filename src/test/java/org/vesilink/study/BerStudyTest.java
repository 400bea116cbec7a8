package org.vesilink.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vesilink.Samples;
import org.vesilink.coding.DataBits;
import org.vesilink.detection.Counts;
import org.vesilink.detection.Interval;
import org.vesilink.detection.Noise;
import org.vesilink.link.LinkModel;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.support.InputException;
import org.vesilink.support.Parallel;

class BerStudyTest {
    private static final Scenario SMALL = Scenario.DEFAULT.withBer(BerSettings.STANDARD
            .withRates(List.of(0.2, 0.5, 1.5))
            .withSequences(new Sequences(3, 40, 9, List.of()))
            .withTrials(20_000));
    private static final Scenario SAMPLED = SMALL.withBer(SMALL.ber().withMethod(BerMethod.MONTE_CARLO));

    @Test
    void theSeededSequencesNeverChange() {
        assertThat(Sequences.STANDARD.list().get(0).digits()).startsWith("11100111010101001111000000110111");
    }

    @ParameterizedTest
    @EnumSource(Noise.class)
    void monteCarloAgreesWithTheExactValue(Noise noise) {
        List<BerPoint> exact =
                BerStudy.of(SMALL.withBer(SMALL.ber().withNoise(noise))).points();
        BerStudy sampled = BerStudy.of(SAMPLED.withBer(SAMPLED.ber().withNoise(noise)));
        int covered = 0;
        for (int i = 0; i < exact.size(); i++) {
            double truth = exact.get(i).ber();
            Interval interval = sampled.points().get(i).interval().orElseThrow();
            assertThat(sampled.points().get(i).ber())
                    .isCloseTo(truth, within(4 * Math.sqrt(truth / 2.4e6) + 1 / 2.4e6));
            assertThat(interval.high()).isPositive();
            covered += interval.low() <= truth && truth <= interval.high() ? 1 : 0;
        }
        assertThat(covered).as("of 24 intervals").isGreaterThanOrEqualTo(20);
        assertThat(sampled.warnings()).anyMatch(warning -> warning.contains("upper bound"));
    }

    /** With about one error for each sequence, the line search fits its threshold to the noise. */
    @Test
    void theIntervalsHoldWhereErrorsAreFew() {
        int covered = 0;
        for (int seed = 0; seed < 40; seed++) {
            Scenario scenario = Scenario.DEFAULT
                    .withSchemes(List.of(Scheme.MAM))
                    .withBer(BerSettings.STANDARD
                            .withRates(List.of(0.5))
                            .withBuffers(List.of(0.0))
                            .withSequences(new Sequences(30, 40, seed, List.of()))
                            .withTrials(100));
            Interval interval = BerStudy.of(scenario.withBer(scenario.ber().withMethod(BerMethod.MONTE_CARLO)))
                    .points()
                    .get(0)
                    .bounds();
            double truth = BerStudy.of(scenario).points().get(0).ber();
            covered += interval.low() <= truth && truth <= interval.high() ? 1 : 0;
        }
        assertThat(covered).isGreaterThanOrEqualTo(37);
    }

    @Test
    void resultsDoNotDependOnTheCoresOrOnWhatElseIsAsked() {
        for (Scenario scenario : List.of(SMALL, SAMPLED.withBer(SAMPLED.ber().withTrials(500)))) {
            BerStudy together = BerStudy.of(scenario);
            // A study started inside another job stays on that job's thread.
            assertThat(Parallel.map(2, 1, i -> BerStudy.of(scenario)).get(0)).isEqualTo(together);
            Scenario alone = scenario.withSchemes(List.of(Scheme.MEM))
                    .withBer(scenario.ber().withRates(List.of(0.5)).withBuffers(List.of(20.0)));
            assertThat(together.points()).contains(BerStudy.of(alone).points().get(0));
        }
    }

    @Test
    void anInterruptEndsAStudyThatWouldTakeMinutes() {
        Scenario slow = Scenario.DEFAULT.withBer(BerSettings.STANDARD.withMethod(BerMethod.MONTE_CARLO));
        Thread caller = Thread.currentThread();
        AtomicInteger finished = new AtomicInteger();
        assertThatThrownBy(() -> BerStudy.of(slow, fraction -> caller.interrupt(), point -> finished.incrementAndGet()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(finished.get()).isLessThan(40);
    }

    @Test
    void thePapersMethodGivesTheSameBer() {
        Scenario one =
                SMALL.withBer(SMALL.ber().withRates(List.of(1.5)).withSequences(new Sequences(1, 20, 9, List.of())));
        List<BerPoint> adaptive = BerStudy.of(one).points();
        List<BerPoint> euler =
                BerStudy.of(one.withSettings(Map.of("solver", "euler"))).points();
        for (int i = 0; i < 8; i++) {
            assertThat(euler.get(i).ber()).isCloseTo(adaptive.get(i).ber(), withinPercentage(0.2));
        }
    }

    @Test
    void longSequencesAgreeWithTheTimeSeries() {
        Scenario scenario = Samples.scenario("bitDuration=0.5")
                .withBits(DataBits.random(3000, new SplitMix64(1)).digits())
                .withSchemes(List.of(Scheme.MAM));
        Transmission transmission = Transmission.of(scenario, 2);
        Counts counts = new LinkModel(scenario, List.of(scenario.bits())).send(Scheme.MAM, scenario.sent());
        assertThat(counts.means())
                .containsExactly(
                        transmission.counts(transmission.traces().get(0)).means(), within(1e-4));
    }

    @Test
    void aStudyPastALimitIsRefusedBeforeItStarts() {
        assertThatThrownBy(() -> new Sequences(10_000, 100_000, 1, List.of())).hasMessageContaining("at most 4000000");
        Scenario endless = Scenario.DEFAULT.withBer(
                BerSettings.STANDARD.withMethod(BerMethod.MONTE_CARLO).withTrials(Limits.TRIALS));
        assertThatThrownBy(() -> BerStudy.of(endless))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("trials");
    }
}
