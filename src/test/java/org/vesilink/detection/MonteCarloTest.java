package org.vesilink.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MonteCarloTest {
    /** Both ways of drawing are met: one by one for few trials, and in bulk for many. */
    @ParameterizedTest
    @ValueSource(ints = {20, 5000})
    void aHistogramHasTheMultinomialsMeanAndVariance(int trials) {
        double[] probabilities = {0.7, 0.29, 0.01, 0};
        UniformRandomProvider random = new SplitMix64(1L);
        List<long[]> draws = Stream.generate(() -> MonteCarlo.multinomial(probabilities, trials, random))
                .limit(20_000)
                .toList();
        assertThat(draws).allMatch(tally -> Arrays.stream(tally).sum() == trials && tally[3] == 0);
        for (int outcome : List.of(0, 1, 2)) {
            double mean = trials * probabilities[outcome];
            double variance = mean * (1 - probabilities[outcome]);
            assertThat(draws.stream()
                            .mapToLong(tally -> tally[outcome])
                            .average()
                            .orElseThrow())
                    .isCloseTo(mean, within(4 * Math.sqrt(variance / draws.size())));
            assertThat(draws.stream()
                            .mapToDouble(tally -> Math.pow(tally[outcome] - mean, 2))
                            .average()
                            .orElseThrow())
                    .isCloseTo(variance, withinPercentage(7));
        }
    }
}
