package org.vesilink.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.design.Goal;
import org.vesilink.fitting.FitRequest;
import org.vesilink.fitting.Fitter;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Performance;
import org.vesilink.link.Population;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.study.BerStudy;
import org.vesilink.study.Trace;
import org.vesilink.study.Transmission;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;
import org.vesilink.support.Progress;

@Tag("slow")
class BatchModelTest {
    private static final String SPREADS = "radiusSpread=0.25 pumpSpread=0.3 symporterSpread=0.3 leakSpread=0.3 ";

    private static Scenario scenario(String settings) {
        Scenario scenario = Samples.scenario(settings.split(" "));
        return scenario.withBer(scenario.ber().withSequences(new Sequences(3, 200, 1, List.of())));
    }

    private static Performance overBatch(Scenario scenario) {
        return new BatchModel(new LinkModel(scenario), BatchModel.Effort.STUDY, 0).estimate(Scheme.MAM);
    }

    /** The last two settings have vesicles whose cargo runs out. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "bitDuration=2",
                "bitDuration=3.6",
                "bitDuration=6.5",
                "bitDuration=2 bufferMolarity=0 vesicleRadius=42nm"
            })
    void thePercentilesAreThoseOfVesiclesSolvedOneByOne(String setting) {
        Scenario batch = scenario(SPREADS + "schemes=mam " + setting);
        Population solved = OneByOne.of(batch);
        Population interpolated = overBatch(batch).population().orElseThrow();
        for (double share : new double[] {0.1, 0.5, 0.9}) {
            assertThat(solved.yieldAt(interpolated.percentile(share)))
                    .as("rank of %s", share)
                    .isCloseTo(share, within(0.03));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void soAreThoseOfRandomSettings(long seed) {
        Scenario batch = OneByOne.randomBatch(seed, false);
        Population solved = OneByOne.of(batch);
        Performance quick = new BatchModel(new LinkModel(batch), BatchModel.Effort.STUDY, 0)
                .estimate(batch.schemes().get(0));
        assertThat(OneByOne.rankError(quick.population().orElseThrow(), solved)).isLessThan(0.03);
        assertThat(quick.runningOut()).isCloseTo(solved.runningOut(), within(0.03));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void tinySpreadsGiveTheSingleVesiclesResults(int vesicles) {
        Scenario batch = scenario("radiusSpread=1e-6 pumpSpread=1e-6 schemes=mam vesicles=" + vesicles);
        assertThat(overBatch(batch).ber()).isCloseTo(overBatch(batch.nominal()).ber(), withinPercentage(0.5));
        assertThat(Transmission.of(batch, 1).traces().get(0).totalReleased())
                .isCloseTo(
                        vesicles
                                * Transmission.of(scenario("schemes=mam"), 1)
                                        .traces()
                                        .get(0)
                                        .totalReleased(),
                        withinPercentage(0.001));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "halfLife=0.05 backgroundRate=2",
                "receiverReactivity=2e-5 vesicles=3 radiusFactor=0.8 pumpFactor=1.4"
            })
    void aStudysCountsAreWhatTheTimeSeriesReceives(String settings) {
        Scenario scenario = scenario(settings + " schemes=mam");
        Transmission sent = Transmission.of(scenario, 4);
        double[] expected = sent.counts(sent.traces().get(0)).means();
        double largest = Arrays.stream(expected).max().orElseThrow();
        assertThat(new LinkModel(scenario).send(Scheme.MAM, scenario.sent()).means())
                .containsExactly(expected, within(1e-4 * largest));
    }

    @Test
    void aFitToTheBatchsMeanFindsItsSpread() {
        Scenario truth = scenario("radiusSpread=0.3 bits=10 bitDuration=6 schemes=ook");
        Trace mean = Transmission.of(truth, 12).traces().get(0);
        Dataset data =
                new Dataset("mean", Observed.PROTONS, "", new Curve(mean.time(), mean.protons()), Calibration.NONE);
        FitRequest request = new FitRequest(data, Scheme.OOK, List.of(Parameter.RADIUS_SPREAD), List.of());
        assertThat(Fitter.fit(truth.nominal(), request, Progress.NONE)
                        .estimates()
                        .get(0)
                        .value())
                .isCloseTo(0.3, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({
        "radiusSpread=-0.1, 0 to 0.6",
        "vesicles=1.5, whole number",
        "radiusSpread=0.6 radiusMeans=outer, without an inside",
        "leakSpread=0.1 solver=euler, hours"
    })
    void badInputIsRefusedWithItsCause(String settings, String cause) {
        assertThatThrownBy(() -> BerStudy.of(scenario(settings)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aYieldOfNinetyIsRefusedAndNinetyPerCentIsNot() {
        assertThatThrownBy(() -> Goal.parseYield("--yield", "90")).hasMessageContaining("0.9 or 90%");
        assertThat(Goal.parseYield("--yield", "90%")).isEqualTo(0.9);
    }
}
