package org.vesilink.link;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * A smooth function through a few dozen results, which then answers for a thousand transmitters: kernel ridge regression, with a quadratic
 * trend and a Gaussian kernel for the rest. Hipparchus interpolates scattered points only without a trend, which fails in the tails.
 */
final class Surrogate {
    /** The Gaussian kernel's width over the results' spacing, and its least width. Features have a standard deviation of 1. */
    private static final double WIDTH_PER_SPACING = 4.75;

    private static final double LEAST_WIDTH = 0.15;

    private final double width;

    private final List<double[]> known;
    private final double mean;
    private final double[] coefficients;

    /**
     * @param known the features of each result, scaled to a standard deviation of about 1
     * @param noise the results' own variance, relative to that of the Gaussian part
     */
    Surrogate(List<double[]> known, double[] values, double noise) {
        this.known = known;
        long varying = IntStream.range(0, known.get(0).length)
                .filter(i -> known.stream().anyMatch(row -> row[i] != 0))
                .count();
        width = Math.max(LEAST_WIDTH, WIDTH_PER_SPACING * Math.pow(known.size(), -1.0 / Math.max(1, varying)));
        mean = Arrays.stream(values).average().orElseThrow();
        RealMatrix gram = MatrixUtils.createRealMatrix(values.length, values.length);
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values.length; j++) {
                gram.setEntry(i, j, kernel(known.get(i), known.get(j)) + (i == j ? noise : 0));
            }
        }
        coefficients = new QRDecomposition(gram)
                .getSolver()
                .solve(new ArrayRealVector(values).mapSubtract(mean))
                .toArray();
    }

    static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    private double kernel(double[] a, double[] b) {
        double product = 0;
        for (int i = 0; i < a.length; i++) {
            product += a[i] * b[i];
        }
        return 1 + product + 0.02 * product * product + Math.exp(-squaredDistance(a, b) / (2 * width * width));
    }

    double at(double[] features) {
        double sum = mean;
        for (int i = 0; i < coefficients.length; i++) {
            sum += coefficients[i] * kernel(known.get(i), features);
        }
        return sum;
    }
}
