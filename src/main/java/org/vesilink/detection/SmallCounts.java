package org.vesilink.detection;

import java.util.Arrays;
import java.util.Optional;

/**
 * A fast path for the usual counts of up to some hundreds. All bits climb from a count of 0 together, by the ratio of
 * neighbouring probabilities, and stop once the 0-bits' remaining tail is negligible beside the errors: no
 * higher threshold can then be better. The error rate is within 1e-8 of the full sum, relatively.
 */
final class SmallCounts {
    /** The probability of a count of 0 must not underflow. */
    static final double LOWEST_LOG = -600;

    private static final double NEGLIGIBLE = 1e-10;

    private final double[] probability;
    private final double[] lead;
    private final double[] odds;
    private int size;
    private double highestMean;

    private SmallCounts(int capacity) {
        probability = new double[capacity];
        lead = new double[capacity];
        odds = new double[capacity];
    }

    /** The histogram up to the last threshold that matters, or nothing if the counts are too large for this path. */
    static Optional<CountHistogram> histogram(Counts counts) {
        int length = counts.bits().length();
        SmallCounts zeros = new SmallCounts(length);
        SmallCounts ones = new SmallCounts(length);
        for (int bit = 0; bit < length; bit++) {
            if (!(counts.bits().isOne(bit) ? ones : zeros).add(counts, bit)) {
                return Optional.empty();
            }
        }
        double[] zeroSums = new double[64];
        double[] oneSums = new double[64];
        double misses = 0;
        double fewestErrors = 0;
        for (int k = 0; ; k++) {
            if (k == zeroSums.length) {
                zeroSums = Arrays.copyOf(zeroSums, 2 * k);
                oneSums = Arrays.copyOf(oneSums, 2 * k);
            }
            zeroSums[k] = zeros.sumAndClimb(k);
            oneSums[k] = ones.sumAndClimb(k);
            misses += oneSums[k];
            // A threshold either reads this count as 1 or misses all up to it, so none errs less than this.
            fewestErrors = Math.max(fewestErrors, Math.min(zeroSums[k], misses));
            if (k > zeros.highestMean && zeroSums[k] <= NEGLIGIBLE * fewestErrors) {
                return Optional.of(
                        new CountHistogram(0, Arrays.copyOf(zeroSums, k + 1), Arrays.copyOf(oneSums, k + 1)));
            }
        }
    }

    private boolean add(Counts counts, int bit) {
        double mean = counts.means()[bit];
        double chance = counts.chance(bit);
        double logNone = counts.logNone(bit, chance);
        probability[size] = counts.weight(bit) * Math.exp(logNone);
        odds[size] = Counts.oddsOf(chance);
        lead[size] = counts.lead(bit, odds[size]);
        size++;
        highestMean = mean > highestMean ? mean : highestMean;
        return logNone > LOWEST_LOG;
    }

    /** Returns the summed probability of count k, and moves on to k + 1. */
    private double sumAndClimb(int k) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 3 < size; i += 4) {
            even += probability[i] + probability[i + 2];
            odd += probability[i + 1] + probability[i + 3];
        }
        for (; i < size; i++) {
            even += probability[i];
        }
        double count = k;
        double shrink = 1.0 / (k + 1);
        for (int j = 0; j < size; j++) {
            probability[j] *= (lead[j] - count * odds[j]) * shrink;
        }
        return even + odd;
    }
}
