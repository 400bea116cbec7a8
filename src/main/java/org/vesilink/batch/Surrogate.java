package org.vesilink.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A smooth function through a few dozen results, which then answers for a thousand transmitters: Gaussian process regression
 * (Rasmussen and Williams, 2006), with a linear trend and a Matérn 5/2 kernel. Hipparchus interpolates scattered points only without a
 * trend, which fails in the tails.
 */
final class Surrogate implements ToDoubleFunction<double[]> {
    private static final int TUNING_ROUNDS = 3;
    /** The kernel is tuned on no more results than this, as the cost grows with their cube. */
    private static final int MOST_FOR_TUNING = 64;
    /** With fewer results, tuning would follow chance. */
    private static final int FEWEST_FOR_TUNING = 9;

    private final List<double[]> known;
    private final double[] values;
    private final double mean;
    private final Kernel kernel;
    private final CholeskyDecomposition gram;
    private final double[] coefficients;

    /**
     * @param relevances for each feature, the inverse of the distance over which the function bends
     * @param noise the variance of the results about the function, relative to the kernel's
     */
    private record Kernel(double[] relevances, double noise) {
        static Kernel usual(int features) {
            double[] relevances = new double[features];
            Arrays.fill(relevances, 0.25);
            return new Kernel(relevances, 1e-3);
        }

        /** One setting, a step up or down. The setting after the last feature's is the noise. */
        Kernel changed(int setting, int step) {
            if (setting == relevances.length) {
                return new Kernel(relevances, noise * Math.pow(8, step));
            }
            double[] changed = relevances.clone();
            changed[setting] *= Math.pow(2, step);
            return new Kernel(changed, noise);
        }

        double between(double[] a, double[] b) {
            double trend = 1;
            double squaredDistance = 0;
            for (int i = 0; i < a.length; i++) {
                double difference = relevances[i] * (a[i] - b[i]);
                squaredDistance += difference * difference;
                trend += a[i] * b[i];
            }
            double r = Math.sqrt(5 * squaredDistance);
            return trend + (1 + r + r * r / 3) * Math.exp(-r);
        }
    }

    private Surrogate(List<double[]> known, double[] values, Kernel kernel) {
        this.known = known;
        this.values = values;
        this.kernel = kernel;
        mean = Arrays.stream(values).average().orElseThrow();
        double[][] kernels = new double[values.length][values.length];
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j <= i; j++) {
                kernels[i][j] = kernel.between(known.get(i), known.get(j));
                kernels[j][i] = kernels[i][j];
            }
            kernels[i][i] += kernel.noise;
        }
        gram = new CholeskyDecomposition(new Array2DRowRealMatrix(kernels, false));
        coefficients = gram.getSolver()
                .solve(new ArrayRealVector(values).mapSubtract(mean))
                .toArray();
    }

    /**
     * The function through one value for each result, with the kernel that makes the values likeliest.
     *
     * @param known the features of each result, scaled to a standard deviation of about 1
     */
    static Surrogate through(List<double[]> known, double[] values) {
        int count = Math.min(MOST_FOR_TUNING, values.length);
        Surrogate best =
                new Surrogate(known.subList(0, count), Arrays.copyOf(values, count), Kernel.usual(known.get(0).length));
        for (int round = 0; round < TUNING_ROUNDS && count >= FEWEST_FOR_TUNING; round++) {
            for (int setting = 0; setting <= best.kernel.relevances.length; setting++) {
                best = best.improvedIn(setting);
            }
        }
        return count == values.length ? best : new Surrogate(known, values, best.kernel);
    }

    private Surrogate improvedIn(int setting) {
        for (int step : new int[] {1, -1}) {
            Surrogate other = new Surrogate(known, values, kernel.changed(setting, step));
            if (other.logLikelihood() > logLikelihood()) {
                return other;
            }
        }
        return this;
    }

    /** Up to a constant, with the kernel's height at its best. */
    private double logLikelihood() {
        double misfit = Double.MIN_NORMAL;
        double halfLogDeterminant = 0;
        for (int i = 0; i < values.length; i++) {
            misfit += (values[i] - mean) * coefficients[i];
            halfLogDeterminant += Math.log(gram.getLT().getEntry(i, i));
        }
        return -values.length / 2.0 * Math.log(misfit) - halfLogDeterminant;
    }

    /** Scales each feature to a mean of 0 and a standard deviation of 1 over the rows. One without a spread is left out. */
    static List<double[]> standardised(List<double[]> rows) {
        List<double[]> columns = new ArrayList<>();
        for (int feature = 0; feature < rows.get(0).length; feature++) {
            int index = feature;
            double[] column = rows.stream().mapToDouble(row -> row[index]).toArray();
            double mean = Arrays.stream(column).average().orElseThrow();
            double deviation = Math.sqrt(Arrays.stream(column)
                    .map(x -> (x - mean) * (x - mean))
                    .average()
                    .orElseThrow());
            if (deviation > 1e-10) {
                columns.add(
                        Arrays.stream(column).map(x -> (x - mean) / deviation).toArray());
            }
        }
        return IntStream.range(0, rows.size())
                .mapToObj(row ->
                        columns.stream().mapToDouble(column -> column[row]).toArray())
                .toList();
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
        Arrays.setAll(kernels, i -> kernel.between(known.get(i), features));
        return kernels;
    }

    @Override
    public double applyAsDouble(double[] features) {
        return mean + dot(coefficients, kernelsAt(features));
    }

    /** What the function would be at each result if that one were not known. */
    double[] leaveOneOut() {
        RealMatrix inverse = gram.getSolver().getInverse();
        double[] predicted = new double[values.length];
        Arrays.setAll(predicted, i -> values[i] - coefficients[i] / inverse.getEntry(i, i));
        return predicted;
    }

    /** The function is a weighted sum of the values. These are its weights at each of some features; they sum to 1. */
    List<double[]> weightsAt(List<double[]> features) {
        RealMatrix kernels = MatrixUtils.createRealMatrix(
                features.stream().map(this::kernelsAt).toArray(double[][]::new));
        double[][] weights = kernels.multiply(gram.getSolver().getInverse()).getData();
        for (double[] row : weights) {
            double shareOfMean = (1 - Arrays.stream(row).sum()) / row.length;
            Arrays.setAll(row, i -> row[i] + shareOfMean);
        }
        return List.of(weights);
    }

    /**
     * Which results to add, so that the known ones cover the whole ranking. It is cut into equal strata, and each that has no known
     * result gives its first member.
     */
    static List<Integer> fillingGaps(double[] predicted, Collection<Integer> known, int strata) {
        List<Integer> ranking = IntStream.range(0, predicted.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> predicted[i]))
                .toList();
        List<Integer> more = new ArrayList<>();
        for (int stratum = 0; stratum < strata; stratum++) {
            List<Integer> members =
                    ranking.subList(stratum * ranking.size() / strata, (stratum + 1) * ranking.size() / strata);
            if (members.stream().noneMatch(known::contains)) {
                more.add(Collections.min(members));
            }
        }
        return more;
    }
}
