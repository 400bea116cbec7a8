package org.vesilink.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.api.ErrorRate;
import org.vesilink.api.Link;
import org.vesilink.api.Result;
import org.vesilink.api.SweepValue;

/** The expected values are from an independent SciPy model: OOK at 20 mM after the preamble 1, with Poisson noise. */
@Tag("slow")
class SoftDecisionsTest {
    private static final Link LINK = Link.parse(
            "{schemes: ['ook'], preamble: '1', receiver: {kind: 'sequence', ahead: 0}, ber: {noise: 'poisson'}}");

    private static SweepValue informationRate(Link link, double bitDuration) {
        return link.sweep("informationRate", "bitDuration=" + bitDuration + ":" + bitDuration + ":1")
                .values()
                .get(0);
    }

    private static ErrorRate at(Link link, double rate) {
        return link.withJson("{ber: {rates: [" + rate + "], bufferMolarities: [20], sequenceCount: 400, trials: 40}}")
                .berStudy()
                .values()
                .get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 0.499, 0.499",
        "1.3, 0.737, 0.740",
        "1, 0.868, 0.880",
        "0.8, 0.922, 0.943",
        "0.6, 0.927, 0.959",
        "0.45, 0.829, 0.873"
    })
    void theInformationRateIsTheIndependentModels(double bitDuration, double backThree, double backSix) {
        assertThat(informationRate(LINK, bitDuration).value()).isCloseTo(backThree, within(0.02));
        assertThat(informationRate(LINK.with("back", "6"), bitDuration).value()).isCloseTo(backSix, within(0.02));
    }

    @Test
    void itsIntervalIsAsWideAsOtherSeedsScatter() {
        List<SweepValue> rates = IntStream.range(0, 20)
                .mapToObj(seed -> informationRate(LINK.withJson("{ber: {seed: " + seed + "}}"), 0.7))
                .toList();
        double mean = rates.stream().mapToDouble(SweepValue::value).average().orElseThrow();
        double deviation = Math.sqrt(rates.stream()
                        .mapToDouble(rate -> Math.pow(rate.value() - mean, 2))
                        .sum()
                / 19);
        assertThat((rates.get(0).high() - rates.get(0).low()) / (2 * 1.96)).isBetween(0.6 * deviation, 1.6 * deviation);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "0.2"})
    void hardDecisionsCarryALittleMoreThanOneLessTheirEntropyWhateverTheCode(String spread) {
        Link hard = LINK.with("receiver", "feedback").with("radiusSpread", spread);
        double ber = hard.sweep("ber", "bitDuration=1.5:1.5:1").values().get(0).value();
        double entropy = -(ber * Math.log(ber) + (1 - ber) * Math.log(1 - ber)) / Math.log(2);
        double uncoded = informationRate(hard, 1.5).value();
        // By Fano's inequality, 1 − H₂ is the least. It is reached only if 0s and 1s are wrong equally often.
        assertThat(uncoded * 1.5).isBetween(1 - entropy, 1 - entropy + 0.01);
        assertThat(informationRate(hard.with("code", "conv-1/2"), 1.5).value()).isCloseTo(uncoded, within(1e-9));
    }

    @Test
    void aRateOfZeroIsGivenWithItsReason() {
        Result<SweepValue> dead = LINK.with("symporterRate", "0").sweep("informationRate", "bitDuration=2:2:1");
        assertThat(dead.values().get(0).value()).isZero();
        assertThat(dead.warnings()).anyMatch(text -> text.contains("cargo runs out"));
    }

    /** It lasts for about 30 of the 200 bits, and the rest carry nothing. */
    @Test
    void aVesicleThatRunsOutEarlyStillCarriesALittle() {
        assertThat(informationRate(LINK.with("initialCargo", "10"), 2).value()).isBetween(0.01, 30.0 / 200 / 2);
    }

    @Test
    void aTinySpreadHasTheSingleVesiclesInformationRate() {
        assertThat(informationRate(LINK.with("radiusSpread", "1e-6"), 1).value())
                .isCloseTo(0.868, within(0.03));
    }

    /** The model has another interleaver, and both are sampled, so they agree within half. */
    @ParameterizedTest
    @CsvSource({
        "conv-3/4, 0.72, 1, 4.1e-3",
        "conv-3/4, 0.72, 3, 6e-4",
        "conv-2/3, 0.74, 1, 8.5e-3",
        "conv-2/3, 0.74, 2, 1.9e-3",
        "conv-3/4, 0.80, 3, 1.1e-2"
    })
    void eachRoundClearsAsManyErrorsAsInTheIndependentModel(
            String code, double rate, String iterations, double expected) {
        Link coded = LINK.with("back", "4").with("code", code).with("iterations", iterations);
        assertThat(at(coded, rate).ber()).isBetween(expected / 1.5, expected * 1.5);
    }

    @Test
    void hardDecisionsGetOneRound() {
        Link hard = LINK.with("receiver", "feedback").with("code", "conv-1/2");
        assertThat(at(hard.with("iterations", "5"), 0.42).ber())
                .isPositive()
                .isEqualTo(at(hard.with("iterations", "1"), 0.42).ber());
    }

    @Test
    void theTailCountsAgainstTheRate() {
        assertThat(Samples.scenario("code=conv-3/4", "bitDuration=2").rate()).isEqualTo(200.0 / 275 / 2);
    }

    @Test
    void tenThousandVesiclesDoNotOverflowTheEqualiser() {
        Link loud = LINK.with("vesicles", "10000").with("back", "5");
        assertThat(informationRate(loud, 2).value()).isBetween(0.45, 0.5);
        Link coded =
                loud.with("code", "conv-5/6").withJson("{ber: {rates: [0.8], bufferMolarities: [20], trials: 20}}");
        assertThat(coded.berStudy().values().get(0).ber()).isZero();
    }
}
