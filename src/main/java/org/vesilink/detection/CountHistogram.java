package org.vesilink.detection;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vesilink.support.Cancellation;

/**
 * How often each count comes up in the 0-bits and in the 1-bits of a sequence, summed over those bits.
 *
 * @param first the count at index 0
 */
public record CountHistogram(int first, double[] zeros, double[] ones) {
    /** e^−DEEPEST is close to the smallest double. */
    private static final double DEEPEST = 690;
    /** Terms this many e-folds below the error rate do not change its first nine digits. */
    private static final double MARGIN = 30;

    /** The exact distributions, down to probabilities of e^−depth. */
    public static CountHistogram exact(Counts counts, double depth) {
        CountHistogram histogram = empty(counts, depth);
        double floor = Math.exp(-Math.min(depth, DEEPEST));
        for (int bit = 0; bit < counts.means().length; bit++) {
            Cancellation.check();
            histogram.add(counts, bit, floor);
        }
        return histogram;
    }

    /** A histogram of zeros that is wide enough for every count more likely than e^−depth. */
    static CountHistogram empty(Counts counts, double depth) {
        DoubleSummaryStatistics means = Arrays.stream(counts.means()).summaryStatistics();
        int first = lowest(means.getMin(), depth);
        int size = highest(means.getMax(), depth) - first + 1;
        return new CountHistogram(first, new double[size], new double[size]);
    }

    /** Chernoff's bound on the lower tail. */
    static int lowest(double mean, double depth) {
        return (int) Math.max(0, mean - Math.sqrt(2 * depth * mean));
    }

    /** Bernstein's bound on the upper tail. */
    static int highest(double mean, double depth) {
        return (int) (mean + Math.sqrt(2 * depth * mean) + depth);
    }

    /** The exact distributions, as far into their tails as the best threshold's error rate depends on. */
    static CountHistogram forDecision(Counts counts) {
        Optional<Gap> gap = Gap.of(counts);
        if (gap.isPresent() && Math.min(gap.get().zeroDepth, gap.get().oneDepth) > DEEPEST + MARGIN) {
            return new CountHistogram(gap.get().between, new double[0], new double[0]);
        }
        return exact(counts, depthForDecision(counts));
    }

    /** How far into the tails the best threshold's error rate depends on. */
    static double depthForDecision(Counts counts) {
        double needed =
                Gap.of(counts).map(gap -> Math.max(gap.zeroDepth, gap.oneDepth)).orElse(0.0);
        return Math.min(needed, DEEPEST) + MARGIN;
    }

    /**
     * The space between the loudest 0-bit and the faintest 1-bit. Any threshold errs at least as often as one of these two bits lands
     * on a count between them.
     *
     * @param zeroDepth −ln of the probability that the 0-bit does
     */
    private record Gap(int between, double zeroDepth, double oneDepth) {
        static Optional<Gap> of(Counts counts) {
            double[] means = counts.means();
            int zero = counts.loudestZero();
            int one = counts.faintestOne();
            if (zero < 0 || one < 0 || means[zero] >= means[one]) {
                return Optional.empty();
            }
            int between = (int) Math.pow((Math.sqrt(means[zero]) + Math.sqrt(means[one])) / 2, 2);
            return Optional.of(new Gap(
                    between,
                    -counts.distribution(zero).logProbability(between),
                    -counts.distribution(one).logProbability(between)));
        }
    }

    /** The sum of two histograms, over the counts of both. */
    CountHistogram plus(CountHistogram other) {
        int lowest = Math.min(first, other.first);
        int size = Math.max(first + zeros.length, other.first + other.zeros.length) - lowest;
        CountHistogram sum = new CountHistogram(lowest, new double[size], new double[size]);
        for (CountHistogram part : List.of(this, other)) {
            for (int i = 0; i < part.zeros.length; i++) {
                sum.zeros[part.first - lowest + i] += part.zeros[i];
                sum.ones[part.first - lowest + i] += part.ones[i];
            }
        }
        return sum;
    }

    /** Walks outward from the mean by the ratio of neighbouring probabilities, so that no term underflows early. */
    private void add(Counts counts, int bit, double floor) {
        double[] sums = counts.bits().isOne(bit) ? ones : zeros;
        double odds = counts.odds(bit);
        double lead = counts.lead(bit);
        int centre = (int) counts.means()[bit];
        double peak = counts.weight(bit) * counts.distribution(bit).probability(centre);
        double p = peak;
        for (int k = centre; k < first + sums.length && (p > floor || k == centre); k++) {
            sums[k - first] += p;
            p *= (lead - k * odds) / (k + 1);
        }
        p = peak;
        for (int k = centre - 1; k >= first && p > floor; k--) {
            p *= (k + 1) / (lead - k * odds);
            sums[k - first] += p;
        }
    }

    double errorsAt(int threshold) {
        return IntStream.range(0, ones.length)
                .mapToDouble(i -> first + i < threshold ? ones[i] : zeros[i])
                .sum();
    }

    /** A line search over every threshold. Both tails are sums of positive terms, so tiny error rates keep their digits. */
    Decision best(double totalWeight) {
        double[] falseAlarms = new double[zeros.length + 1];
        for (int i = zeros.length - 1; i >= 0; i--) {
            falseAlarms[i] = falseAlarms[i + 1] + zeros[i];
        }
        int best = 0;
        double fewest = falseAlarms[0];
        double misses = 0;
        for (int i = 1; i <= ones.length; i++) {
            misses += ones[i - 1];
            if (misses + falseAlarms[i] < fewest) {
                fewest = misses + falseAlarms[i];
                best = i;
            }
        }
        return new Decision(first + best, fewest / totalWeight);
    }
}
