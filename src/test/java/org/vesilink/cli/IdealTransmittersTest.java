package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.parameter.Keyword;
import org.vesilink.question.VesicleCost;
import org.vesilink.question.source.DirectSource;
import org.vesilink.question.source.Purpose;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;

class IdealTransmittersTest {
    private static Run run(String line) {
        return Run.of((Object[]) line.split(" "));
    }

    @Test
    void itHasNoProtonsAndNoSchemeThatNeedsThem() {
        Run run = run(
                "simulate --set transmitter=switch --set bits=1 --set vesicles=3 --set radiusSpread=0.3 --set pumpFactor=2 --format json");
        assertThat(run.out()).contains("\"protons\": null", "\"cargo\": null").doesNotContain("\"mam\"");
        assertThat(run.err())
                .contains(
                        "MAM and MEM are unavailable: an ideal transmitter",
                        "radiusSpread and pumpFactor) have no effect");
        assertThat(Run.numbers(run.json().required("runs").items().get(0), "released")[20])
                .isCloseTo(3 * 2 * 164.86, within(0.05));
        assertThat(run("sbml --set transmitter=burst").err()).contains("an ideal transmitter has none");
    }

    /** Each stretch begins exactly at a sample, and the sums of the times before it round either way. */
    @ParameterizedTest
    @ValueSource(strings = {"0.3", "0.7", "1.1", "2.3"})
    void aBurstOnASampleComesAfterIt(String bitDuration) {
        String scenario = "{bits: '11', parameters: {transmitter: 'burst', bitDuration: " + bitDuration
                + "}, schemes: ['a'], ownSchemes: [{name: 'a', rules: [{bits: '[1]', on: '10% to 20%; 30% to 40%; 70% to 80%'}]}]}";
        double[] released = Run.numbers(
                Run.fed(scenario, "simulate", "-", "--samples-per-bit", 10, "--format", "json")
                        .json()
                        .required("runs")
                        .items()
                        .get(0),
                "released");
        assertThat(IntStream.range(0, 20).filter(i -> released[i + 1] > released[i]))
                .containsExactly(1, 3, 7, 11, 13, 17);
    }

    @Test
    void theReadOutSaysWhatTheVesicleCosts() {
        Scenario both = Comparisons.addIdeal(
                Comparisons.addIdeal(Samples.scenario("schemes=mam"), Keyword.SWITCH), Keyword.BURST);
        assertThat(Comparisons.addIdeal(both, Keyword.BURST)).isEqualTo(both);
        assertThat(VesicleCost.sentence(both, new DirectSource(Purpose.FIGURE)))
                .contains(
                        "vesicle 0.276 bit/s (MAM)",
                        "Ideal switch 0.67 bit/s (OOK), of which the vesicle reaches 41%",
                        "Ideal burst 0.98 bit/s");
        assertThat(VesicleCost.sentence(Scenario.DEFAULT, new DirectSource(Purpose.FIGURE)))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--set sequenceCount=1",
                "--set method=monte-carlo",
                "--set code=manchester",
                "--set pumpSpread=0.1"
            })
    void onlyAnExactBerOfSeveralSequencesHasAStandardError(String setting) {
        assertThat(run("ber --format json --set rates=1 --set schemes=ook --set trials=5 --set sequenceLength=20 "
                                + setting)
                        .out())
                .contains("\"standardError\": null");
    }
}
