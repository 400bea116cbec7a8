package org.vesilink.detection;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.DiscreteDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.vesilink.coding.Bits;

/**
 * What the receiver can expect in each bit of one sequence.
 *
 * @param means μ, the mean count in each bit
 * @param released N, the molecules released by the end of each bit
 */
public record Counts(Bits bits, double[] means, double[] released, Noise noise) {
    /** Below this mean, a count is 0 for every purpose. */
    private static final double NOTHING = 1e-100;

    /** The binomial's M. */
    double trials(int bit) {
        return Math.max(1, Math.ceil(released[bit]));
    }

    /** The binomial's μ/M; 0 stands for its Poisson limit. */
    double chance(int bit) {
        return noise == Noise.POISSON ? 0 : Math.min(means[bit] / trials(bit), 1 - 1e-12);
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
