package org.vesilink.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.coding.SentBits;

class CountSamplerTest {
    /** Only the first slots of so long a sequence get a table. */
    @ParameterizedTest
    @CsvSource({"POISSON, 4, 4", "BINOMIAL, 4, 2.4", "POISSON, 900, 900", "POISSON, 1e5, 1e5"})
    void slotsBeyondTheTablesHaveTheSameDistribution(Noise noise, double mean, double variance) {
        double[] means = new double[100_000];
        double[] released = new double[means.length];
        Arrays.fill(means, mean);
        Arrays.fill(released, 10);
        Counts counts = new Counts(new SentBits("1".repeat(means.length)), means, released, noise);

        int[] late = Arrays.copyOfRange(new CountSampler(counts, new SplitMix64(1L)).next(), 50_000, means.length);

        assertThat(Arrays.stream(late).average().orElseThrow()).isCloseTo(mean, withinPercentage(1));
        assertThat(Arrays.stream(late)
                        .mapToDouble(count -> (count - mean) * (count - mean))
                        .average()
                        .orElseThrow())
                .isCloseTo(variance, withinPercentage(3));
    }
}
