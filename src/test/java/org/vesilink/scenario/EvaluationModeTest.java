package org.vesilink.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.Samples;

class EvaluationModeTest {
    @ParameterizedTest
    @CsvSource({
        "vesicles=10, EXACT, EXACT",
        "vesicles=10, MONTE_CARLO, PAPER_MONTE_CARLO",
        "countThreshold=common, MONTE_CARLO, MONTE_CARLO",
        "code=bch-7-4, EXACT, SAMPLED",
        "receiver=sequence, MONTE_CARLO, SAMPLED",
        "pumpSpread=0.2, MONTE_CARLO, EXACT_BATCH",
        "pumpSpread=0.2 code=bch-7-4, EXACT, SAMPLED_BATCH"
    })
    void theSpreadAndTheChainComeBeforeTheChosenMethod(String settings, BerMethod method, EvaluationMode expected) {
        Scenario scenario = Samples.scenario(settings.split(" "));
        assertThat(scenario.withBer(scenario.ber().withMethod(method)).mode()).isEqualTo(expected);
    }
}
