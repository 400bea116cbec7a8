package org.vesilink.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;

/** Padding a study's sequences to whole blocks neither helps nor costs the data. */
class PaddingTest {
    private static Performance withLength(int length) {
        Scenario scenario = ScenarioFormat.parse("{'code': 'bch-127-106', 'parameters': {'bufferMolarity': 0},"
                        + " 'ber': {'sequenceCount': 20, 'sequenceLength': " + length + "}}")
                .atRate(0.8);
        return Sampling.measure(new LinkModel(scenario), Scheme.OOK, 3000, 0);
    }

    @Test
    void aBlockThatIsMostlyPaddingDoesAsAFullOneDoes() {
        Performance full = withLength(106);
        Performance padded = withLength(8);
        assertThat(padded.ber()).isBetween(full.ber() / 2, 2 * full.ber());
        assertThat(padded.moleculesPerBit()).isCloseTo(full.moleculesPerBit(), withinPercentage(5));
    }
}
