package org.vesilink.detection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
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
        double[] means = counts.means();
        Comparator<Integer> byMean = Comparator.comparingDouble(i -> means[i]);
        Map<Boolean, List<Integer>> classes =
                IntStream.range(0, means.length).boxed().collect(Collectors.groupingBy(counts.bits()::isOne));
        Optional<Integer> loudestZero =
                classes.getOrDefault(false, List.of()).stream().max(byMean);
        Optional<Integer> faintestOne =
                classes.getOrDefault(true, List.of()).stream().min(byMean);
        if (loudestZero.isEmpty() || faintestOne.isEmpty() || means[loudestZero.get()] >= means[faintestOne.get()]) {
            return exact(counts, MARGIN);
        }
        // Any threshold errs at least as often as one of these two bits lands on a count between them.
        int between =
                (int) Math.pow((Math.sqrt(means[loudestZero.get()]) + Math.sqrt(means[faintestOne.get()])) / 2, 2);
        double zeroDepth = -counts.distribution(loudestZero.get()).logProbability(between);
        double oneDepth = -counts.distribution(faintestOne.get()).logProbability(between);
        if (Math.min(zeroDepth, oneDepth) > DEEPEST + MARGIN) {
            return new CountHistogram(between, new double[0], new double[0]);
        }
        return exact(counts, Math.min(Math.max(zeroDepth, oneDepth), DEEPEST) + MARGIN);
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
