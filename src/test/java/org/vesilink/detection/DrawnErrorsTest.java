package org.vesilink.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.coding.SentBits;

/** The paper's Monte Carlo estimate, against Poisson tails. */
class DrawnErrorsTest {
    private static final int TRIALS = 200_000;

    /** Small counts are drawn from 0 upward, and large ones from a table that starts higher. */
    @ParameterizedTest
    @CsvSource({"2, 9", "900, 1000"})
    void theErrorsAtTheBestThresholdHaveTheirExpectedNumber(double zero, double one) {
        double[] means = {zero, one};
        int threshold = (int) Math.ceil((one - zero) / Math.log(one / zero));
        double expected = TRIALS
                * (PoissonDistribution.of(zero).survivalProbability(threshold - 1)
                        + PoissonDistribution.of(one).cumulativeProbability(threshold - 1));
        MonteCarlo.Errors errors = MonteCarlo.errors(
                new Counts(new SentBits("01"), means, means, Noise.POISSON), TRIALS, new SplitMix64(1));
        assertThat(errors.unbiased()).isCloseTo(expected, within(4 * Math.sqrt(expected)));
        assertThat(errors.searched()).isBetween(0.98 * errors.unbiased(), errors.unbiased());
    }
}
