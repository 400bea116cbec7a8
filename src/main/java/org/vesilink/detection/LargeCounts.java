package org.vesilink.detection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.statistics.distribution.DiscreteDistribution;

/**
 * The best threshold for counts of many hundreds and more, such as a cluster's, at a cost that hardly grows with them. The square root of a
 * large count is nearly normal, with a standard deviation of ½. That approximation only finds the valleys of the error rate. The bottom of
 * each, and the error rate there, come from the exact distributions of the bits near it.
 */
final class LargeCounts {
    /** The spacing of the approximate search, in the square root of the count. */
    private static final double STEP = 0.25;

    /** Beyond this many standard deviations from a threshold, the approximate search takes a bit as certain. */
    private static final double REACH = 5;

    /** The approximation does not hold for a lower threshold, or for a binomial whose chance is over ½, which makes its root narrower. */
    private static final double LOWEST_THRESHOLD = 25;

    private static final double NARROWEST = Math.sqrt(0.5) / 2;

    /** A valley is looked into if its approximate errors exceed the fewest by no more than these many bits and this share. */
    private static final double MARGIN_BITS = 0.1;

    private static final double MARGIN_SHARE = 0.005;

    /** The normal tail from 0 to {@link #REACH} standard deviations, as the search needs thousands of its values for each sequence. */
    private static final int ENTRIES_PER_DEVIATION = 200;

    private static final double[] NORMAL_TAIL = IntStream.rangeClosed(0, (int) (REACH * ENTRIES_PER_DEVIATION))
            .mapToDouble(i -> Erfc.value(i / (ENTRIES_PER_DEVIATION * Math.sqrt(2))) / 2)
            .toArray();

    private final Counts counts;
    private final byte[] sent;

    /** For each bit: the square root of its mean, and that root's standard deviation. */
    private final double[] roots;

    private final double[] deviations;
    private final int aboveAll;

    private LargeCounts(Counts counts) {
        this.counts = counts;
        sent = counts.bits().values();
        roots = new double[sent.length];
        deviations = new double[roots.length];
        double highestMean = 0;
        for (int bit = 0; bit < roots.length; bit++) {
            roots[bit] = Math.sqrt(Math.max(0, counts.means()[bit]));
            deviations[bit] = Math.sqrt(1 - counts.chance(bit)) / 2;
            highestMean = Math.max(highestMean, counts.means()[bit]);
        }
        aboveAll = CountHistogram.highest(highestMean, 30);
    }

    /** Nothing where the approximation does not hold. */
    static Optional<Decision> best(Counts counts) {
        String digits = counts.bits().digits();
        return digits.contains("0") && digits.contains("1") ? new LargeCounts(counts).search() : Optional.empty();
    }

    private Optional<Decision> search() {
        for (double deviation : deviations) {
            if (deviation < NARROWEST) {
                return Optional.empty();
            }
        }
        List<Double> valleys = valleys(approximateErrors());
        if (valleys.stream().anyMatch(threshold -> threshold < LOWEST_THRESHOLD)) {
            return Optional.empty();
        }
        return valleys.stream().map(this::bottomNear).min(Comparator.comparingDouble(Decision::errorRate));
    }

    /** The expected wrong bits for a threshold whose square root is 0, {@link #STEP}, twice that, and so on. */
    private double[] approximateErrors() {
        int size = (int) (Math.sqrt(aboveAll) / STEP) + 2;
        // Without noise, the errors change by one bit as the threshold passes that bit's mean.
        double[] jumps = new double[size];
        double[] errors = new double[size];
        for (int bit = 0; bit < roots.length; bit++) {
            double jump = sent[bit] == 1 ? counts.weight(bit) : -counts.weight(bit);
            int firstAbove = (int) (roots[bit] / STEP) + 1;
            jumps[0] += Math.max(0, -jump);
            jumps[firstAbove] += jump;
            // Noise smooths that jump.
            double reach = REACH * deviations[bit];
            double entriesPerRoot = ENTRIES_PER_DEVIATION / deviations[bit];
            int last = Math.min(size - 1, (int) ((roots[bit] + reach) / STEP));
            for (int i = Math.max(0, (int) Math.ceil((roots[bit] - reach) / STEP)); i <= last; i++) {
                double tail = NORMAL_TAIL[(int) (Math.abs(i * STEP - roots[bit]) * entriesPerRoot + 0.5)];
                errors[i] += i < firstAbove ? jump * tail : -jump * tail;
            }
        }
        double withoutNoise = 0;
        for (int i = 0; i < size; i++) {
            withoutNoise += jumps[i];
            errors[i] += withoutNoise;
        }
        return errors;
    }

    /** The thresholds at the local minima that may be the lowest. A flat minimum is given by its middle. */
    private static List<Double> valleys(double[] errors) {
        double fewest = Double.POSITIVE_INFINITY;
        for (double each : errors) {
            fewest = each < fewest ? each : fewest;
        }
        double limit = fewest * (1 + MARGIN_SHARE) + MARGIN_BITS;
        List<Double> thresholds = new ArrayList<>();
        int first = 0;
        for (int last = 0; last < errors.length; last++) {
            if (last > 0 && errors[last] != errors[last - 1]) {
                first = last;
            }
            boolean fallsIn = first == 0 || errors[first - 1] > errors[first];
            boolean risesOut = last == errors.length - 1 || errors[last + 1] > errors[last];
            if (fallsIn && risesOut && errors[last] <= limit) {
                thresholds.add(Math.pow((first + last) * STEP / 2, 2));
            }
        }
        return thresholds;
    }

    /**
     * A bit whose side of the threshold is in doubt.
     *
     * @param logAtStart ln of its weight times the probability of the count {@code start}
     * @param lead as in {@link Counts#odds}, like the odds
     */
    private record NearBit(
            int bit,
            boolean isOne,
            DiscreteDistribution distribution,
            int start,
            double logAtStart,
            double lead,
            double odds) {
        /** The same at another count, but for a term that all bits share. The sum of the steps' logarithms is taken by the corrected midpoint rule. */
        double logAt(int count) {
            double steps = count - start;
            double atMiddle = Math.max(Double.MIN_NORMAL, lead - (start + count - 1) / 2.0 * odds);
            double bend = odds / atMiddle;
            return logAtStart + steps * (Math.log(atMiddle) - (steps * steps - 1) / 24 * bend * bend);
        }

        double errorChance(int threshold) {
            return isOne
                    ? distribution.cumulativeProbability(threshold - 1)
                    : distribution.survivalProbability(threshold - 1);
        }
    }

    private Decision bottomNear(double valley) {
        int start = (int) Math.min(aboveAll, valley);
        List<NearBit> near = bitsNear(start);
        int threshold = firstRise(near, start);
        boolean[] isNear = new boolean[roots.length];
        double errors = 0;
        for (NearBit each : near) {
            isNear[each.bit] = true;
            errors += counts.weight(each.bit) * each.errorChance(threshold);
        }
        for (int bit = 0; bit < roots.length; bit++) {
            boolean readsOne = counts.means()[bit] >= threshold;
            if (!isNear[bit] && readsOne != (sent[bit] == 1)) {
                errors += counts.weight(bit);
            }
        }
        return new Decision(threshold, errors / roots.length);
    }

    /** The nearest 0-bit and 1-bit, and all whose tails are not negligible beside theirs. Distances are in standard deviations, squared. */
    private List<NearBit> bitsNear(int start) {
        double root = Math.sqrt(start);
        double[] distances = new double[roots.length];
        double nearestZero = Double.POSITIVE_INFINITY;
        double nearestOne = Double.POSITIVE_INFINITY;
        for (int bit = 0; bit < roots.length; bit++) {
            double distance = (root - roots[bit]) / deviations[bit];
            distances[bit] = distance * distance;
            if (sent[bit] == 1) {
                nearestOne = Math.min(nearestOne, distances[bit]);
            } else {
                nearestZero = Math.min(nearestZero, distances[bit]);
            }
        }
        List<NearBit> near = new ArrayList<>();
        for (int bit = 0; bit < roots.length; bit++) {
            boolean isOne = sent[bit] == 1;
            // 40 more is a tail e^−20 times smaller. The factor allows for the approximation's error far out.
            if (distances[bit] <= 1.3 * (isOne ? nearestOne : nearestZero) + 40) {
                DiscreteDistribution distribution = counts.distribution(bit);
                double logAtStart = Math.log(counts.weight(bit)) + distribution.logProbability(start);
                near.add(new NearBit(bit, isOne, distribution, start, logAtStart, counts.lead(bit), counts.odds(bit)));
            }
        }
        return near;
    }

    /** The threshold near a start from which the errors rise, by steps that double and then by bisection. */
    private int firstRise(List<NearBit> near, int start) {
        int step = 1 + (int) (STEP * Math.sqrt(start));
        int falling = start;
        int rising = start;
        if (risesAfter(near, start)) {
            do {
                rising = falling;
                falling = Math.max(-1, falling - step);
                step *= 2;
            } while (falling >= 0 && risesAfter(near, falling));
        } else {
            do {
                falling = rising;
                rising = Math.min(aboveAll, rising + step);
                step *= 2;
            } while (rising < aboveAll && !risesAfter(near, rising));
        }
        while (rising - falling > 1) {
            int middle = (falling + rising) / 2;
            if (risesAfter(near, middle)) {
                rising = middle;
            } else {
                falling = middle;
            }
        }
        return rising;
    }

    /** Raising the threshold past a count adds errors if that count comes up more often in 1-bits than in 0-bits. */
    private static boolean risesAfter(List<NearBit> near, int count) {
        double[] logs = new double[near.size()];
        double largest = -Double.MAX_VALUE;
        for (int i = 0; i < logs.length; i++) {
            logs[i] = near.get(i).logAt(count);
            largest = Math.max(largest, logs[i]);
        }
        double onesLessZeros = 0;
        for (int i = 0; i < logs.length; i++) {
            onesLessZeros += (near.get(i).isOne ? 1 : -1) * Math.exp(logs[i] - largest);
        }
        return onesLessZeros >= 0;
    }
}
