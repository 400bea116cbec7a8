package org.vesilink.link;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * A smooth function through a few dozen results, which then answers for a thousand transmitters: kernel ridge regression, with a quadratic
 * trend and a Gaussian kernel for the rest. Hipparchus interpolates scattered points only without a trend, which fails in the tails.
 */
final class Surrogate {
    /** The variance of exact results about the function, relative to that of its Gaussian part: it passes almost through them. */
    static final double EXACT = 1e-3;

    /** The same for sampled results, whose scatter it must not follow. */
    static final double SAMPLED = 0.1;

    /** The same for ranks, which the features explain only in part. */
    static final double RANKED = 0.3;

    /** The Gaussian kernel's width over the results' spacing, and its least width. Features have a standard deviation of 1. */
    private static final double WIDTH_PER_SPACING = 4.75;

    private static final double LEAST_WIDTH = 0.15;

    private final double width;
    private final List<double[]> known;
    private final DecompositionSolver gram;

    /**
     * @param known the features of each result, scaled to a standard deviation of about 1
     * @param noise {@link #EXACT}, {@link #SAMPLED} or {@link #RANKED}
     */
    Surrogate(List<double[]> known, double noise) {
        this.known = known;
        long varying = IntStream.range(0, known.get(0).length)
                .filter(i -> known.stream().anyMatch(row -> row[i] != 0))
                .count();
        width = Math.max(LEAST_WIDTH, WIDTH_PER_SPACING * Math.pow(known.size(), -1.0 / Math.max(1, varying)));
        double[][] kernels = known.stream().map(this::kernelsAt).toArray(double[][]::new);
        for (int i = 0; i < kernels.length; i++) {
            kernels[i][i] += noise;
        }
        gram = new QRDecomposition(MatrixUtils.createRealMatrix(kernels)).getSolver();
    }

    /** Scales each feature to a mean of 0 and a standard deviation of 1 over some rows. One without a spread becomes 0. */
    static UnaryOperator<double[]> standardising(List<double[]> rows) {
        double[] means = new double[rows.get(0).length];
        double[] scales = new double[means.length];
        for (int feature = 0; feature < means.length; feature++) {
            int column = feature;
            double[] values = rows.stream().mapToDouble(row -> row[column]).toArray();
            double mean = Arrays.stream(values).average().orElseThrow();
            double deviation = Math.sqrt(Arrays.stream(values)
                    .map(x -> (x - mean) * (x - mean))
                    .average()
                    .orElseThrow());
            means[feature] = mean;
            scales[feature] = deviation < 1e-10 ? 0 : 1 / deviation;
        }
        return row -> {
            double[] scaled = new double[row.length];
            Arrays.setAll(scaled, i -> (row[i] - means[i]) * scales[i]);
            return scaled;
        };
    }

    static double squaredDistance(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private double[] kernelsAt(double[] features) {
        double[] kernels = new double[known.size()];
        for (int i = 0; i < kernels.length; i++) {
            double product = dot(known.get(i), features);
            double gaussian = Math.exp(-squaredDistance(known.get(i), features) / (2 * width * width));
            kernels[i] = 1 + product + 0.02 * product * product + gaussian;
        }
        return kernels;
    }

    /** The function of the features that goes through one value for each result. */
    ToDoubleFunction<double[]> through(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double[] coefficients =
                gram.solve(new ArrayRealVector(values).mapSubtract(mean)).toArray();
        return features -> mean + dot(coefficients, kernelsAt(features));
    }

    /** That function is a weighted sum of the values, whatever they are. These are its weights at each of some features; they sum to 1. */
    List<double[]> weightsAt(List<double[]> features) {
        RealMatrix kernels = MatrixUtils.createRealMatrix(
                features.stream().map(this::kernelsAt).toArray(double[][]::new));
        double[][] weights = kernels.multiply(gram.getInverse()).getData();
        for (double[] row : weights) {
            double shareOfMean = (1 - Arrays.stream(row).sum()) / row.length;
            Arrays.setAll(row, i -> row[i] + shareOfMean);
        }
        return List.of(weights);
    }
}
