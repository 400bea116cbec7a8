package org.vesilink.channel;

import org.vesilink.transmitter.Release;

/** The first six Legendre polynomials and the Gauss rules of four points and of two, unrolled for the channel's inner loops. */
final class Legendre {
    static final int TERMS = 6;
    static final double[] NODES = {-0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526};
    static final double[] TWO_NODES = {-0.5773502691896257, 0.5773502691896257};
    static final double[] WEIGHTS = {0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538};

    private Legendre() {}

    /** Adds the moments of a step's part from {@code from} to {@code to}, which starts {@code offset} seconds into a cell. */
    static void addMoments(Release step, double from, double to, double offset, double cell, double[] sums) {
        if (step.burst() > 0 && from == 0 && to > 0) {
            add(step.burst(), 2 * offset / cell - 1, sums);
        }
        double half = (to - from) / 2;
        for (int i = 0; i < NODES.length; i++) {
            double since = half * (1 + NODES[i]);
            add(half * WEIGHTS[i] * step.releaseRate(from + since), 2 * (offset + since) / cell - 1, sums);
        }
    }

    /** Adds {@code amount}·P_p(x) to {@code sums[p]}. */
    static void add(double amount, double x, double[] sums) {
        double square = x * x;
        double odd = amount * x;
        sums[0] += amount;
        sums[1] += odd;
        sums[2] += amount * (1.5 * square - 0.5);
        sums[3] += odd * (2.5 * square - 1.5);
        sums[4] += amount * ((4.375 * square - 3.75) * square + 0.375);
        sums[5] += odd * ((7.875 * square - 8.75) * square + 1.875);
    }
}
