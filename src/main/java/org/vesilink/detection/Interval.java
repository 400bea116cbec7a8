package org.vesilink.detection;

import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;

/** A 95% confidence interval for an error rate. */
public record Interval(double low, double high) {
    /**
     * The exact Poisson interval (Garwood, 1936). It is a little wide when errors are common, and stays meaningful
     * when there are none.
     */
    public static Interval of(long errors, double decisions) {
        return new Interval(
                errors == 0 ? 0 : quantile((double) errors, 0.025) / decisions,
                Math.min(1, quantile(errors + 1.0, 0.975) / decisions));
    }

    /**
     * For a sum of bursts of errors: the gamma interval of Fay and Feuer (Statistics in Medicine 16, 1997), which is Garwood's for bursts of one
     * size. Its top allows for one more burst, of the largest size that is plausible.
     */
    public static Interval ofBursts(double sum, double variance, double largest) {
        double topVariance = variance + largest * largest;
        double top = sum + largest;
        return new Interval(
                sum == 0 || variance == 0 ? sum : variance / sum * quantile(sum * sum / variance, 0.025),
                Math.min(1, topVariance / top * quantile(top * top / topVariance, 0.975)));
    }

    private static double quantile(double shape, double p) {
        // The gamma distribution's series converges slowly for huge shapes, where it is normal.
        ContinuousDistribution law =
                shape > 1_000_000 ? NormalDistribution.of(shape, Math.sqrt(shape)) : GammaDistribution.of(shape, 1);
        return law.inverseCumulativeProbability(p);
    }
}
