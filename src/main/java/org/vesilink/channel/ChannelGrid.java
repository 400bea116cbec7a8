package org.vesilink.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.vesilink.transmitter.Release;

/**
 * The channel on a grid of equal time cells. The release within a cell is summed up by a <em>signature</em>: six
 * Legendre moments, and what it delivers by the cell's own end. The kernel is sharp only within that first cell, where
 * {@link CellRecorder} integrates it finely; at every later lag the moments carry the release.
 *
 * <p>The slow tail is never cut off. The error is below 1e-5 of the largest count, whatever the cell's length. A table may be
 * sharp at later lags too, which then get entries of their own; see {@link TableKernel}.
 */
public final class ChannelGrid {
    /** A signature's entry for the molecules released in the cell; the higher moments follow it. */
    public static final int RELEASED = 0;
    /** The entry for those of them absorbed by the cell's end. */
    static final int ABSORBED = Legendre.TERMS;
    /** The entry for their rate of absorption at the cell's end. It is 0 on a grid without rates. */
    static final int RATE = ABSORBED + 1;

    /** The share of a cell by which rounding may miss its ends. */
    private static final double WHOLE = 1e-12;

    private final double cell;
    private final double earliest;
    private final ArrivalTable absorbed;
    private final ArrivalTable rate;
    /** The Legendre series of F and of F′ over the cell's last half, quarter and so on, after those over the whole cell. */
    private final double[][] lastAbsorbed;

    private final double[][] lastRate;
    /** For a table: what is integrated in full, each under an entry of its own. For any other channel there is none. */
    private final List<Exact> exact = new ArrayList<>();

    /** What a cell's release brings to r, or to dr/dt, {@code lag} cells after its end. */
    private record Exact(TableKernel kernel, boolean ofRate, int lag, int entry) {}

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
        int halvings = channel instanceof ChannelTable ? 0 : Math.max(1, Math.getExponent(cell / earliest) + 2);
        lastAbsorbed = new double[halvings][];
        lastRate = new double[halvings][];
        Arrays.setAll(lastAbsorbed, i -> Kernels.project(absorbed, Math.scalb(cell, -i), earliest, 0));
        Arrays.setAll(lastRate, i -> Kernels.project(rate, Math.scalb(cell, -i), earliest, 0));
        double floor = Kernels.NEGLIGIBLE * channel.absorbed(cell * cells);
        double[][] gains = weights(channel, false, cells);
        for (double[] weights : gains) {
            for (int lag = cells - 1; lag > 0; lag--) {
                weights[lag] -= weights[lag - 1];
            }
        }
        countKernels = Kernels.of(gains, floor);
        rateKernels = withRates ? Kernels.of(weights(channel, true, cells), floor / cell) : List.of();
    }

    /** For each moment, its weight at each lag from 1 on. The lags at which a table is sharp get entries instead. */
    private double[][] weights(Channel channel, boolean ofRate, int cells) {
        TableKernel table = TableKernel.of(channel, ofRate);
        Set<Integer> sharp = new TreeSet<>();
        if (table != null) {
            double scale = channel.absorbed(cell * cells) / (ofRate ? cell : 1);
            Arrays.stream(table.sharpLags(cell, IntStream.range(1, cells).asDoubleStream(), scale))
                    .forEach(lag -> sharp.add((int) lag));
            sharp.forEach(lag -> exact.add(new Exact(table, ofRate, lag, signatureLength())));
            exact.add(new Exact(table, ofRate, 0, ofRate ? RATE : ABSORBED));
        }
        double[][] weights = new double[Legendre.TERMS][cells];
        for (int lag = 1; lag < cells; lag++) {
            if (sharp.contains(lag)) {
                continue;
            }
            double[] series = table == null
                    ? Kernels.project(ofRate ? rate : absorbed, cell, earliest, lag)
                    : table.series(cell, lag);
            for (int p = 0; p < Legendre.TERMS; p++) {
                weights[p][lag] = series[p];
            }
        }
        return weights;
    }

    int signatureLength() {
        return exact.stream().mapToInt(Exact::entry).reduce(RATE, Math::max) + 1;
    }

    double cell() {
        return cell;
    }

    /** Adds to a signature the part of a step from {@code from} to {@code to}, which starts {@code offset} into the cell. */
    void record(Release step, double from, double to, double offset, double[] signature) {
        double horizon = from + (cell - offset);
        if (!exact.isEmpty()) {
            Legendre.addMoments(step, from, to, offset, cell, signature);
            for (Exact each : exact) {
                signature[each.entry] += each.kernel.convolve(step, from, to, horizon + each.lag * cell);
            }
            return;
        }
        double oldest = cell - offset;
        double youngest = Math.max(0, oldest - (to - from));
        if (step.burst() > 0 && from == 0 && to > 0) {
            add(step.burst(), oldest, signature);
        }
        // What is left before the cell's end is taken in one piece, from the first halving that lies within the step.
        int halvings = youngest > WHOLE * cell || oldest <= 0
                ? lastAbsorbed.length
                : -Math.getExponent(oldest * (1 + WHOLE) / cell);
        if (halvings < lastAbsorbed.length) {
            youngest = Math.scalb(cell, -halvings);
            recordLast(step, horizon, halvings, signature);
        }
        // The panels halve toward the cell's end, as F changes on the scale of the age itself.
        while (oldest > youngest) {
            double next = oldest > earliest ? Math.max(youngest, oldest / 2) : youngest;
            double half = (oldest - next) / 2;
            for (int i = 0; i < Legendre.NODES.length; i++) {
                double age = next + half * (1 + Legendre.NODES[i]);
                add(half * Legendre.WEIGHTS[i] * step.releaseRate(horizon - age), age, signature);
            }
            oldest = next;
        }
    }

    /** Adds molecules that leave {@code age} seconds before the cell's end. */
    private void add(double molecules, double age, double[] signature) {
        Legendre.add(molecules, 1 - 2 * age / cell, signature);
        signature[ABSORBED] += molecules * absorbed.at(age);
        signature[RATE] += molecules * rate.at(age);
    }

    /** Records the cell's last stretch, of a length halved so many times. The release is a parabola there, so three terms say all. */
    private void recordLast(Release step, double horizon, int halvings, double[] signature) {
        double half = Math.scalb(cell, -halvings - 1);
        double[] f = lastAbsorbed[halvings];
        double[] slope = lastRate[halvings];
        for (int i = 0; i < Legendre.NODES.length; i++) {
            double x = Legendre.NODES[i];
            double age = half * (1 - x);
            double molecules = half * Legendre.WEIGHTS[i] * step.releaseRate(horizon - age);
            double second = 1.5 * x * x - 0.5;
            Legendre.add(molecules, 1 - 2 * age / cell, signature);
            signature[ABSORBED] += molecules * (f[0] + x * f[1] + second * f[2]);
            signature[RATE] += molecules * (slope[0] + x * slope[1] + second * slope[2]);
        }
    }

    /** The molecules absorbed during each cell, from {@code signatures[entry][cell]}. */
    public double[] counts(double[][] signatures) {
        double[] own = withSharpLags(signatures, false);
        double[] counts = new double[own.length];
        Arrays.setAll(counts, i -> i == 0 ? own[0] : own[i] - own[i - 1]);
        return Kernels.addPast(counts, countKernels, signatures);
    }

    /** dr/dt at the end of each cell. */
    public double[] rates(double[][] signatures) {
        return Kernels.addPast(withSharpLags(signatures, true), rateKernels, signatures);
    }

    /** What the moments do not carry, at the end of each cell: the cell's own part, and those of the sharp lags. */
    private double[] withSharpLags(double[][] signatures, boolean ofRate) {
        double[] sums = signatures[ofRate ? RATE : ABSORBED].clone();
        for (Exact each : exact) {
            if (each.ofRate == ofRate && each.lag > 0) {
                for (int i = each.lag; i < sums.length; i++) {
                    sums[i] += signatures[each.entry][i - each.lag];
                }
            }
        }
        return sums;
    }
}
