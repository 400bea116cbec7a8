package org.vesilink.channel;

import java.util.Arrays;
import java.util.List;
import org.vesilink.transmitter.Step;

/**
 * The channel on a grid of equal time cells. The release within a cell is summed up by a <em>signature</em>: six
 * Legendre moments, and what it delivers by the cell's own end. The kernel is sharp only within that first cell, where
 * {@link CellRecorder} integrates it finely; at every later lag the moments carry the release.
 *
 * <p>The slow tail is never cut off. The error is below 1e-5 of the largest count, whatever the cell's length.
 */
public final class ChannelGrid {
    /** A signature's entry for the molecules released in the cell; the higher moments follow it. */
    public static final int RELEASED = 0;
    /** The entry for those of them absorbed by the cell's end. */
    static final int ABSORBED = Legendre.TERMS;
    /** The entry for their rate of absorption at the cell's end. It is the last, and 0 on a grid without rates. */
    static final int RATE = ABSORBED + 1;

    public static final int SIGNATURE_LENGTH = RATE + 1;

    private final double cell;
    private final double earliest;
    private final ArrivalTable absorbed;
    private final ArrivalTable rate;
    private final double[] ownAbsorbed;
    private final double[] ownRate;
    private final List<Convolution> countKernels;
    private final List<Convolution> rateKernels;

    /**
     * Prepares the kernels.
     *
     * @param cell a cell's length in seconds
     * @param cells the most cells that a signal will have
     */
    public ChannelGrid(Channel channel, double cell, int cells, boolean withRates) {
        this.cell = cell;
        earliest = Math.max(channel.earliestArrival(), cell * 1e-14);
        absorbed = new ArrivalTable(channel::absorbed, earliest, cell * cells);
        rate = new ArrivalTable(channel::absorptionRate, withRates ? earliest : Double.POSITIVE_INFINITY, cell * cells);
        ownAbsorbed = Kernels.project(absorbed, cell, earliest, 0);
        ownRate = Kernels.project(rate, cell, earliest, 0);
        double floor = Kernels.NEGLIGIBLE * channel.absorbed(cell * cells);
        double[][] gains = weights(absorbed, cells);
        for (double[] weights : gains) {
            for (int lag = cells - 1; lag > 0; lag--) {
                weights[lag] -= weights[lag - 1];
            }
        }
        countKernels = Kernels.of(gains, floor);
        rateKernels = withRates ? Kernels.of(weights(rate, cells), floor / cell) : List.of();
    }

    /** For each moment, its weight at each lag from 1 on. */
    private double[][] weights(ArrivalTable table, int cells) {
        double[][] weights = new double[Legendre.TERMS][cells];
        for (int lag = 1; lag < cells; lag++) {
            double[] series = Kernels.project(table, cell, earliest, lag);
            for (int p = 0; p < Legendre.TERMS; p++) {
                weights[p][lag] = series[p];
            }
        }
        return weights;
    }

    double cell() {
        return cell;
    }

    /** Adds to a signature the part of a step from {@code from} to {@code to}, which starts {@code offset} into the cell. */
    void record(Step step, double from, double to, double offset, double[] signature) {
        double oldest = cell - offset;
        double youngest = Math.max(0, oldest - (to - from));
        // The panels halve toward the cell's end, as F changes on the scale of the age itself.
        while (oldest > youngest) {
            double next = oldest > earliest ? Math.max(youngest, oldest / 2) : youngest;
            double half = (oldest - next) / 2;
            for (int i = 0; i < Legendre.NODES.length; i++) {
                double age = next + half * (1 + Legendre.NODES[i]);
                double molecules = half * Legendre.WEIGHTS[i] * step.releaseRate(from + (cell - offset - age));
                Legendre.add(molecules, 1 - 2 * age / cell, signature);
                signature[ABSORBED] += molecules * absorbed.at(age);
                signature[RATE] += molecules * rate.at(age);
            }
            oldest = next;
        }
    }

    /** The same for a cell that lies within one step: the release is a polynomial there, so its moments say all. */
    void recordWhole(Step step, double from, double[] signature) {
        for (int i = 0; i < Legendre.NODES.length; i++) {
            double x = Legendre.NODES[i];
            Legendre.add(cell / 2 * Legendre.WEIGHTS[i] * step.releaseRate(from + cell / 2 * (1 + x)), x, signature);
        }
        for (int p = 0; p < 3; p++) {
            signature[ABSORBED] += ownAbsorbed[p] * signature[p];
            signature[RATE] += ownRate[p] * signature[p];
        }
    }

    /** The molecules absorbed during each cell, from {@code signatures[entry][cell]}. */
    public double[] counts(double[][] signatures) {
        double[] own = signatures[ABSORBED];
        double[] counts = new double[own.length];
        Arrays.setAll(counts, i -> i == 0 ? own[0] : own[i] - own[i - 1]);
        return Kernels.addPast(counts, countKernels, signatures);
    }

    /** dr/dt at the end of each cell. */
    public double[] rates(double[][] signatures) {
        return Kernels.addPast(signatures[RATE].clone(), rateKernels, signatures);
    }
}
