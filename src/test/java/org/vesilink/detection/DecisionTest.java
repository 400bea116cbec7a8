package org.vesilink.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.coding.DataBits;
import org.vesilink.coding.SentBits;

class DecisionTest {
    /** Overlapping or well separated classes, with means from a fraction of a molecule to thousands. */
    private static Counts counts(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        SentBits bits =
                new SentBits("01" + DataBits.random(6, new SplitMix64(seed)).digits());
        double scale = Math.exp(random.nextDouble(-2, 7.5));
        double contrast = random.nextDouble();
        double[] means = IntStream.range(0, 8)
                .mapToDouble(i -> scale * random.nextDouble(0.8, 1) * (bits.isOne(i) ? 1 : contrast))
                .toArray();
        double spread = Math.exp(random.nextDouble(0.1, 7));
        return new Counts(
                bits,
                means,
                IntStream.range(0, 8).mapToDouble(i -> scale * spread * (i + 1)).toArray(),
                random.nextBoolean() ? Noise.BINOMIAL : Noise.POISSON);
    }

    private static double errorRate(Counts counts, int k) {
        return IntStream.range(0, 8)
                        .mapToDouble(i -> counts.bits().isOne(i)
                                ? counts.distribution(i).cumulativeProbability(k - 1)
                                : counts.distribution(i).survivalProbability(k - 1))
                        .sum()
                / 8;
    }

    @Property(tries = 150, seed = "2")
    void findsTheGlobalOptimumOfTheLibrarysTails(@ForAll long seed) {
        Counts counts = counts(seed);
        int top = (int) (1.3 * Arrays.stream(counts.means()).max().orElseThrow() + 40);
        double best = IntStream.rangeClosed(0, top)
                .mapToDouble(k -> errorRate(counts, k))
                .min()
                .orElseThrow();
        for (Decision decision : List.of(
                Decision.best(counts), CountHistogram.forDecision(counts).best(8))) {
            assertThat(decision.errorRate()).isCloseTo(best, within(1e-8 * best + 1e-280));
            assertThat(errorRate(counts, decision.threshold())).isCloseTo(best, within(1e-8 * best + 1e-280));
        }
    }

    @ParameterizedTest
    @CsvSource({"00, 5, 5, 0", "11, 5, 5, 0", "01, 0, 0, 0.5", "01, 100, 900000, 0", "10, 100, 900000, 0.5"})
    void copesWithDegenerateSequences(String bits, double first, double second, double expected) {
        Counts counts = new Counts(
                new SentBits(bits),
                new double[] {first, second},
                new double[] {10 * first, 10 * second},
                Noise.BINOMIAL);
        assertThat(Decision.best(counts).errorRate()).isCloseTo(expected, within(1e-9));
    }

    @Property(tries = 100, seed = "16")
    void aBitsErrorChanceIsTheLibrarysTail(@ForAll long seed) {
        Counts counts = counts(seed);
        int k = (int) (counts.means()[0] * Math.floorMod(seed, 30) / 10);
        double expected = errorRate(counts, k);
        assertThat(IntStream.range(0, 8)
                                .mapToDouble(bit -> counts.errorChance(bit, k))
                                .sum()
                        / 8)
                .isCloseTo(expected, within(1e-8 * expected + 1e-280));
    }

    @Test
    void noErrorsStillGiveAnUpperBound() {
        assertThat(Interval.of(0, 1e6).low()).isZero();
        assertThat(Interval.of(0, 1e6).high()).isCloseTo(-Math.log(0.025) / 1e6, within(1e-12));
    }
}
