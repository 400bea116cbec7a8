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
                errors == 0 ? 0 : quantile(errors, 0.025) / decisions,
                Math.min(1, quantile(errors + 1, 0.975) / decisions));
    }

    private static double quantile(long shape, double p) {
        // The gamma distribution's series converges slowly for huge shapes, where it is normal.
        ContinuousDistribution law = shape > 1_000_000
                ? NormalDistribution.of((double) shape, Math.sqrt((double) shape))
                : GammaDistribution.of((double) shape, 1);
        return law.inverseCumulativeProbability(p);
    }
}
