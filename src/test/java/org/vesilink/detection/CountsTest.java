package org.vesilink.detection;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.vesilink.coding.SentBits;

/** The expected counts of a sequence, as charts and read-outs summarise them. */
class CountsTest {
    @Test
    void theScoredBitsLeaveOutThePreambleAndJoinTheirGates() {
        double[] means = {50, 60, 1, 2, 10, 20, 3, 4};
        double[] released = {100, 200, 300, 400, 500, 600, 700, 800};
        Counts scored = new Counts(new SentBits("1010"), means, released, Noise.BINOMIAL, 1, new double[0]).scored();
        assertThat(scored.bits().digits()).isEqualTo("010");
        assertThat(scored.means()).containsExactly(3, 30, 7);
        assertThat(scored.released()).containsExactly(400, 600, 800);
        assertThat(scored.averageMean(false)).isEqualTo(5);
        assertThat(scored.averageMean(true)).isEqualTo(30);
    }
}
