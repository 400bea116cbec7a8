package org.vesilink.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.vesilink.coding.DataBits;
import org.vesilink.coding.SentBits;

class LargeCountsTest {
    /** 1-bits at a level, 0-bits at a share of it, and each scattered by interference. */
    private static Counts randomCounts(UniformRandomProvider random) {
        SentBits bits = new SentBits(
                "01" + DataBits.random(random.nextInt(2, 200), random).digits());
        double level = 700 * Math.pow(100, random.nextDouble());
        double zeroShare = random.nextDouble(0.3, 1);
        double scatter = 0.4 * Math.pow(random.nextDouble(), 3);
        double[] means = new double[bits.length()];
        double[] released = new double[bits.length()];
        for (int bit = 0; bit < means.length; bit++) {
            means[bit] = level * (bits.isOne(bit) ? 1 : zeroShare) * (1 + scatter * random.nextDouble(-1, 1));
            released[bit] = 8 * level * (bit + 1);
        }
        return new Counts(bits, means, released, random.nextBoolean() ? Noise.BINOMIAL : Noise.POISSON);
    }

    @Test
    void theErrorRateIsThatOfTheSumOverEveryCount() {
        UniformRandomProvider random = new SplitMix64(21);
        int answered = 0;
        for (int trial = 0; trial < 400; trial++) {
            Counts counts = randomCounts(random);
            double summed = CountHistogram.forDecision(counts)
                    .best(counts.bits().length())
                    .errorRate();
            Optional<Decision> quick = LargeCounts.best(counts);
            if (quick.isPresent()) {
                answered++;
                assertThat(quick.get().errorRate())
                        .as("trial %d", trial)
                        .isCloseTo(summed, within(1e-7 * summed + 1e-285));
            }
        }
        assertThat(answered).isGreaterThan(380);
    }

    @Test
    void aLowThresholdIsLeftToTheFullSum() {
        Counts drained =
                new Counts(new SentBits("10101"), new double[] {900, 0.1, 6, 0.1, 5}, new double[5], Noise.POISSON);
        assertThat(LargeCounts.best(drained)).isEmpty();
        assertThat(Decision.best(drained).threshold()).isEqualTo(2);
    }
}
