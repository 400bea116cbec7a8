package org.vesilink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.api.ErrorRate;
import org.vesilink.api.Link;
import org.vesilink.api.Optimised;
import org.vesilink.api.SweepValue;
import org.vesilink.cli.Run;
import org.vesilink.format.JsonValue;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.scenario.Scenario;
import org.vesilink.study.BerStudy;

/** On short sequences, where no cargo runs out. */
@Tag("slow")
class YieldTest {
    private static final Link BATCH = Link.parse("{schemes: ['mam'], ber: {sequenceCount: 2, sequenceLength: 40}}")
            .with("radiusSpread", "0.25")
            .with("symporterSpread", "0.3");

    @Test
    void halfOfTheTransmittersMeetTheMedianBerAndNineInTenItsUpperPercentile() {
        ErrorRate point = BATCH.withJson("{ber: {rates: [0.25], bufferMolarities: [20]}}")
                .berStudy()
                .values()
                .get(0);
        assertThat(BATCH.sweepYield(point.ber(), "bitDuration=4:5:2")
                        .values()
                        .get(0)
                        .value())
                .isCloseTo(0.5, within(0.03));
        assertThat(BATCH.sweepYield(point.ber90(), "bitDuration=4:5:2")
                        .values()
                        .get(0)
                        .value())
                .isCloseTo(0.9, within(0.03));
    }

    @Test
    void moreVesiclesRaiseTheYield() {
        List<SweepValue> yields = BATCH.with("bitDuration", "4")
                .sweepYield(1e-3, "vesicles=1:9:3")
                .values();
        assertThat(yields).extracting(SweepValue::value).isSorted();
        assertThat(yields.get(0).value()).isLessThan(0.7);
        assertThat(yields.get(2).value()).isGreaterThan(0.95);
    }

    @Test
    void theOptimiserGivesUpRateForYieldAndItsScenarioHasThatYield() {
        JsonValue result = Run.fed(
                        BATCH.toJson(), "optimize", "-", "--target-ber", "1e-2", "--yield", "0.9", "--format", "json")
                .json();
        Optimised forHalf = BATCH.optimizeForYield(1e-2, 0.5).values().get(0);
        assertThat(Run.number(result, "yield")).isBetween(0.9, 0.96);
        assertThat(forHalf.yieldShare()).isBetween(0.5, 0.65);
        assertThat(Run.number(result, "rate")).isLessThan(0.9 * forHalf.rate());
        Scenario found = ScenarioFormat.read(result.required("scenario"), Scenario.DEFAULT);
        assertThat(BerStudy.of(found).points().get(0).percentiles().high()).isBetween(5e-3, 1e-2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "3"})
    void aBatchCanHaveACodeAndTheSequenceReceiver(String vesicles) {
        Link plain =
                BATCH.with("vesicles", vesicles).withJson("{ber: {rates: [0.6], bufferMolarities: [20], trials: 800}}");
        ErrorRate improved = plain.with("receiver", "sequence")
                .with("code", "bch-15-11")
                .berStudy()
                .values()
                .get(0);
        assertThat(List.of(improved.ber10(), improved.ber(), improved.ber90()))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(improved.ber()).isLessThan(plain.berStudy().values().get(0).ber() / 2);
    }
}
