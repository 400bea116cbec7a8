package org.vesilink.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;

/** Finds the residuals that are too large for the noise of the others. */
final class Outliers {
    /** The share of fits in which normal noise alone gets a point named. */
    private static final double FALSE_ALARMS = 0.01;

    /** For normal noise: the standard deviation over the median absolute residual, and how much a point tells about it that way. */
    private static final double SIGMA_PER_MEDIAN = 1.4826;

    private static final double EFFICIENCY = 0.37;

    /** If more lie far off, the curve is wrong and not the points. */
    private static final double LARGEST_SHARE = 0.1;

    private Outliers() {}

    /** Their indices, the largest first. The noise is taken to be at least {@code leastNoise}. */
    static List<Integer> among(double[] residuals, double leastNoise) {
        int count = residuals.length;
        double median = Arrays.stream(residuals).map(Math::abs).sorted().toArray()[count / 2];
        double noise = Math.max(leastNoise, SIGMA_PER_MEDIAN * median);
        double limit =
                noise * TDistribution.of(EFFICIENCY * count).inverseSurvivalProbability(FALSE_ALARMS / 2 / count);
        List<Integer> far = IntStream.range(0, count)
                .filter(i -> Math.abs(residuals[i]) > limit)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(residuals[i])))
                .toList();
        return far.size() > Math.max(1, LARGEST_SHARE * count) ? List.of() : far;
    }
}
