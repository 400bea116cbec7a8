package org.vesilink.detection;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.vesilink.coding.SentBits;

/**
 * What the receiver can expect of one sequence, in each gate of each bit. Most receivers have one gate, and then a slot is a bit.
 *
 * @param means μ, the mean count in each slot
 * @param released N, the molecules released by the end of each slot
 * @param known how many of the first bits are the preamble
 * @param weights how much each bit counts for, up to 1; empty if all count fully
 */
public record Counts(SentBits bits, double[] means, double[] released, Noise noise, int known, double[] weights) {
    /** Below this mean, a count is 0 for every purpose. */
    private static final double NOTHING = 1e-100;

    /** A binomial's chance stays below 1, so that its odds are finite. */
    private static final double ALL = 1 - 1e-12;

    public Counts(SentBits bits, double[] means, double[] released, Noise noise) {
        this(bits, means, released, noise, 0, new double[0]);
    }

    public int gates() {
        return means.length / bits.length();
    }

    /** The bits after the preamble, each with its gates joined. */
    public Counts scored() {
        if (known == 0 && gates() == 1) {
            return this;
        }
        double[] joinedMeans = new double[bits.length() - known];
        double[] releasedByEnd = new double[joinedMeans.length];
        int gates = gates();
        for (int i = 0; i < joinedMeans.length; i++) {
            int end = (known + i + 1) * gates;
            for (int slot = end - gates; slot < end; slot++) {
                joinedMeans[i] += means[slot];
            }
            releasedByEnd[i] = released[end - 1];
        }
        return new Counts(bits.after(known), joinedMeans, releasedByEnd, noise);
    }

    /** Whether the bit before a bit is a 1. Before the first stands a 0. */
    boolean followsOne(int bit) {
        return bit > 0 && bits.isOne(bit - 1);
    }

    /** The 0-bit with the highest mean, or −1 if there is none. */
    int loudestZero() {
        int loudest = -1;
        for (int bit = 0; bit < means.length; bit++) {
            if (!bits.isOne(bit) && (loudest < 0 || means[bit] > means[loudest])) {
                loudest = bit;
            }
        }
        return loudest;
    }

    /** The 1-bit with the lowest mean, or −1 if there is none. */
    int faintestOne() {
        int faintest = -1;
        for (int bit = 0; bit < means.length; bit++) {
            if (bits.isOne(bit) && (faintest < 0 || means[bit] < means[faintest])) {
                faintest = bit;
            }
        }
        return faintest;
    }

    double weight(int bit) {
        return weights.length == 0 ? 1 : weights[bit];
    }

    /** The logarithm of the probability of a count of 0. */
    double logNone(int slot) {
        return logNone(slot, chance(slot));
    }

    /** The same, for a caller that has the {@link #chance} already. */
    double logNone(int slot, double p) {
        // M·ln(1 − p), by its series where that is exact to rounding: Math.log1p is several times slower.
        return p < 0.005
                ? -means[slot] * (1 + p * (1.0 / 2 + p * (1.0 / 3 + p * (1.0 / 4 + p * (1.0 / 5 + p * (1.0 / 6))))))
                : trials(slot) * Math.log(1 - p);
    }

    /** With {@link #lead}: the probability of a count k + 1 is that of k, times (lead − k·odds)/(k + 1). */
    double odds(int slot) {
        return oddsOf(chance(slot));
    }

    static double oddsOf(double chance) {
        return chance / (1 - chance);
    }

    double lead(int slot) {
        return lead(slot, odds(slot));
    }

    /** The same, for a caller that has the odds already. */
    double lead(int slot, double odds) {
        return odds == 0 ? means[slot] : trials(slot) * odds;
    }

    /** The probabilities of the counts from {@link CountHistogram#lowest} to {@link CountHistogram#highest}. */
    double[] probabilities(int slot, double depth) {
        int lowest = CountHistogram.lowest(means[slot], depth);
        double[] table = new double[CountHistogram.highest(means[slot], depth) - lowest + 1];
        double lead = lead(slot);
        double odds = odds(slot);
        if (lowest == 0 && logNone(slot) > SmallCounts.LOWEST_LOG) {
            table[0] = Math.exp(logNone(slot));
            for (int k = 1; k < table.length; k++) {
                table[k] = Math.max(0, table[k - 1] * ((lead - (k - 1) * odds) / k));
            }
        } else {
            DiscreteDistribution law = distribution(slot);
            Arrays.setAll(table, i -> law.probability(lowest + i));
        }
        return table;
    }

    /** The probability that a bit is read wrongly with a count threshold. The smaller tail is summed, so that tiny ones keep their digits. */
    double errorChance(int bit, int threshold) {
        double logNone = logNone(bit);
        if (logNone < SmallCounts.LOWEST_LOG || threshold > -2 * SmallCounts.LOWEST_LOG) {
            return bits.isOne(bit)
                    ? distribution(bit).cumulativeProbability(threshold - 1)
                    : distribution(bit).survivalProbability(threshold - 1);
        }
        double lead = lead(bit);
        double odds = odds(bit);
        double p = Math.exp(logNone);
        double below = 0;
        for (int k = 0; k < threshold; k++) {
            below += p;
            p *= (lead - k * odds) / (k + 1);
        }
        if (bits.isOne(bit) || below < 0.999) {
            return Math.min(1, bits.isOne(bit) ? below : 1 - below);
        }
        double above = 0;
        for (int k = threshold; p > 1e-11 * above && p > Double.MIN_NORMAL; k++) {
            above += p;
            p *= (lead - k * odds) / (k + 1);
        }
        return above;
    }

    /** The binomial's M. */
    double trials(int bit) {
        return released[bit] > 1 ? Math.ceil(released[bit]) : 1;
    }

    /** The binomial's μ/M; 0 stands for its Poisson limit. */
    double chance(int bit) {
        double share = noise == Noise.POISSON ? 0 : means[bit] / trials(bit);
        return share < ALL ? share : ALL;
    }

    /** A binomial with more trials than an int holds is taken as Poisson: their variances differ by under 0.05%. */
    public DiscreteDistribution distribution(int bit) {
        return noise == Noise.POISSON || trials(bit) > Integer.MAX_VALUE
                ? PoissonDistribution.of(Math.max(NOTHING, means[bit]))
                : BinomialDistribution.of((int) trials(bit), chance(bit));
    }

    /** The mean of the means of the 1-bits or of the 0-bits; NaN if there are none. */
    public double averageMean(boolean one) {
        return means(one).average().orElse(Double.NaN);
    }

    /** The means of the 1-bits or of the 0-bits. */
    public DoubleStream means(boolean one) {
        return IntStream.range(0, means.length)
                .filter(i -> bits.isOne(i) == one)
                .mapToDouble(i -> means[i]);
    }
}
