package org.vesilink.support;

import java.util.stream.IntStream;

/**
 * Interpolation at the Chebyshev–Lobatto points of [−1, 1], which nest when the degree doubles. Hipparchus has no
 * Chebyshev fit, and the callers need the series' last terms as their error estimate.
 */
public final class Chebyshev {
    private static final int MAX_DEGREE = 16;
    private static final double[] COSINE = IntStream.range(0, 2 * MAX_DEGREE)
            .mapToDouble(i -> Math.cos(Math.PI * i / MAX_DEGREE))
            .toArray();

    private Chebyshev() {}

    /** Point {@code i} of {@code degree + 1}, from 1 down to −1. The degree is 2, 4, 8 or 16. */
    public static double node(int i, int degree) {
        return COSINE[i * (MAX_DEGREE / degree)];
    }

    /** The series through the values at the nodes. */
    public static double[] fit(double[] values) {
        int degree = values.length - 1;
        double[] series = new double[degree + 1];
        for (int k = 0; k <= degree; k++) {
            int stride = k * (MAX_DEGREE / degree);
            double sum = 0;
            for (int i = 0; i <= degree; i++) {
                double term = values[i] * COSINE[(i * stride) & (2 * MAX_DEGREE - 1)];
                sum += i == 0 || i == degree ? term / 2 : term;
            }
            series[k] = (k == 0 || k == degree ? sum : 2 * sum) / degree;
        }
        return series;
    }

    /** The same polynomial in powers of x, lowest first, for Horner's rule. */
    public static double[] toPowers(double[] series) {
        int size = series.length;
        double[] powers = new double[size];
        double[] previous = new double[size + 1];
        double[] current = new double[size + 1];
        current[0] = 1;
        for (int k = 0; k < size; k++) {
            for (int i = 0; i <= k; i++) {
                powers[i] += series[k] * current[i];
            }
            for (int i = 0; i <= k + 1; i++) {
                previous[i] = (i == 0 ? 0 : (k == 0 ? 1 : 2) * current[i - 1]) - previous[i];
            }
            double[] swap = previous;
            previous = current;
            current = swap;
        }
        return powers;
    }
}
