package org.vesilink.channel;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.vesilink.support.Numbers;

/** The weights with which the moments of an earlier cell's release arrive. */
final class Kernels {
    /** A higher moment is dropped from the lag on at which all that remains of it is below this share. */
    static final double NEGLIGIBLE = 1e-6;

    /** The error of a sum, as a share of the largest, and in molecules. */
    private static final double ERROR = 1e-5;

    private static final double NOTHING = 1e-6;

    private Kernels() {}

    /** The Legendre series of a function of age, over the cell that ended {@code lag} cells ago. It counts as 0 before {@code earliest}. */
    static double[] project(ArrivalTable table, double cell, double earliest, double lag) {
        double[] series = new double[Legendre.TERMS];
        // Four points cannot resolve the highest terms, which are negligible on cells far in the past.
        boolean far = lag >= 64;
        double oldest = (lag + 1) * cell;
        while (oldest > Math.max(lag * cell, earliest)) {
            double youngest = Math.max(lag * cell, Math.max(0.7 * oldest, far ? 0 : oldest - cell / 4));
            double half = (oldest - youngest) / 2;
            for (int i = 0; i < Legendre.NODES.length; i++) {
                double age = youngest + half * (1 + Legendre.NODES[i]);
                Legendre.add(half * Legendre.WEIGHTS[i] * table.at(age), 2 * (lag + 1 - age / cell) - 1, series);
            }
            oldest = youngest;
        }
        for (int p = 0; p < Legendre.TERMS; p++) {
            series[p] *= far && p > 3 ? 0 : (2 * p + 1) / cell;
        }
        return series;
    }

    /**
     * A convolution for each moment, from {@code weights[moment][lag]}. The first is never cut short. Far in the past the next two are
     * nearly its slope and its curvature, so it carries that part of them, and their own end early.
     */
    static List<Convolution> of(double[][] weights, double floor) {
        addSlope(weights[1], -1, weights[0]);
        addCurvature(weights[2], -1, weights[0]);
        return IntStream.range(0, weights.length)
                .mapToObj(p -> {
                    int length = weights[p].length;
                    while (p > 0 && length > 0 && Math.abs(weights[p][length - 1]) * length < floor) {
                        length--;
                    }
                    return new Convolution(Arrays.copyOf(weights[p], length), weights[p].length);
                })
                .toList();
    }

    /** Adds what the moments of earlier cells bring. */
    static double[] addPast(double[] sums, List<Convolution> kernels, double[][] signatures) {
        double[] carried = signatures[0].clone();
        addSlope(carried, 1, signatures[1]);
        addCurvature(carried, 1, signatures[2]);
        for (int p = 0; p < kernels.size(); p++) {
            kernels.get(p).addTo(sums, p == 0 ? carried : signatures[p]);
        }
        double largest = 0;
        for (double sum : sums) {
            largest = sum > largest ? sum : largest;
        }
        for (int i = 0; i < sums.length; i++) {
            sums[i] = Numbers.liftRounding(sums[i], ERROR * largest + NOTHING);
        }
        return sums;
    }

    /** Adds −½ of the slope. Backward differences can be taken of a kernel or of its signal alike. */
    private static void addSlope(double[] sums, int sign, double[] values) {
        addFiltered(sums, values, -0.75 * sign, sign, -0.25 * sign);
    }

    /** Adds a twelfth of the curvature. */
    private static void addCurvature(double[] sums, int sign, double[] values) {
        addFiltered(sums, values, sign / 12.0, -sign / 6.0, sign / 12.0);
    }

    private static void addFiltered(double[] sums, double[] values, double now, double last, double beforeLast) {
        double back1 = 0;
        double back2 = 0;
        for (int i = 0; i < sums.length; i++) {
            sums[i] += now * values[i] + last * back1 + beforeLast * back2;
            back2 = back1;
            back1 = values[i];
        }
    }
}
