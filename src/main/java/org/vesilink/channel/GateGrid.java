package org.vesilink.channel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.vesilink.support.Numbers;
import org.vesilink.transmitter.Release;

/**
 * The channel from whole bits to a receiver's gates: the stretches, the same for every bit, in which it counts. Times are in bits.
 *
 * <p>As in {@link ChannelGrid}, a bit's release is summed up by a signature. Its six moments carry it to each gate edge that is at least a bit
 * past its end. The kernel is sharp for the nearer edges, so what has arrived by each of those has an entry of its own. The error is below 1e-5 of the largest count. A table may be sharp at later edges too, which then get entries of their own; see {@link TableKernel}.
 */
public final class GateGrid {
    /** A signature's entry for the molecules released in the bit; the higher moments follow it. */
    public static final int RELEASED = 0;

    /** An entry that is left to the caller. Signatures are a multiple of this entry's number plus one long. */
    public static final int SPARE = Legendre.TERMS + 1;

    /** Two points are enough for a panel whose half is this many times shorter than its age and than the bit. */
    private static final double BRIEF = 60;

    private final double bit;
    private final double earliest;
    private final ArrivalTable absorbed;
    private final @Nullable TableKernel table;
    private final List<Edge> edges;

    /** The times from a bit's start for which a signature has what has arrived, and what has been released. The first arrival is 1. */
    private final double[] arrivals;

    private final double[] releases;
    private final List<List<Convolution>> kernels = new ArrayList<>();

    private record Edge(int whole, double fraction) {
        static Edge of(double time) {
            return new Edge((int) time, Math.rint(1e12 * (time - (int) time)) / 1e12);
        }

        double after(int lag) {
            return (whole + lag) + fraction;
        }
    }

    /**
     * Prepares the kernels.
     *
     * @param bit a bit's length in seconds
     * @param bits the most that a sequence will have
     * @param times the gates' edges, rising, from 0 to 2; each gate runs from one to the next
     */
    public GateGrid(Channel channel, double bit, int bits, double[] times) {
        this.bit = bit;
        edges = Arrays.stream(times).mapToObj(Edge::of).toList();
        earliest = Math.max(channel.earliestArrival(), bit * 1e-14);
        absorbed = new ArrivalTable(channel::absorbed, earliest, bit * (bits + 4));
        table = TableKernel.of(channel, false);
        int cells = bits + runOn();
        DoubleStream near = DoubleStream.concat(
                DoubleStream.of(1),
                edges.stream().flatMapToDouble(edge -> DoubleStream.of(edge.fraction, 1 + edge.fraction)));
        arrivals = DoubleStream.concat(near, sharpTimes(cells, channel.absorbed(bit * cells)))
                .filter(time -> time > 0)
                .distinct()
                .toArray();
        releases = edges.stream()
                .skip(1)
                .mapToDouble(Edge::fraction)
                .filter(time -> time > 0)
                .distinct()
                .toArray();
        // Only two edges' projections are held at a time, as those of long sequences are large.
        double[][] opening = project(edges.get(0).fraction, cells);
        for (int gate = 0; gate < gates(); gate++) {
            Edge from = edges.get(gate);
            Edge to = edges.get(gate + 1);
            double[][] closing = to.fraction == from.fraction ? opening : project(to.fraction, cells);
            double[][] weights = new double[Legendre.TERMS][cells];
            for (int p = 0; p < Legendre.TERMS; p++) {
                for (int lag = 0; lag < cells; lag++) {
                    weights[p][lag] = closing[p][to.whole + lag] - opening[p][from.whole + lag];
                }
            }
            kernels.add(Kernels.of(weights, Kernels.NEGLIGIBLE * channel.absorbed(bit * cells) / gates()));
            opening = closing;
        }
    }

    /** The later times from a bit's start to an edge at which a table is too sharp for the moments. */
    private DoubleStream sharpTimes(int cells, double reach) {
        if (table == null) {
            return DoubleStream.empty();
        }
        Map<Double, Double> timeByLag = new HashMap<>();
        for (int whole = 2; whole < cells + 2 && (whole - 1) * bit < table.end(); whole++) {
            for (Edge edge : edges) {
                timeByLag.put(whole + edge.fraction - 1, whole + edge.fraction);
            }
        }
        double[] lags = table.sharpLags(
                bit, timeByLag.keySet().stream().mapToDouble(lag -> lag).sorted(), reach);
        return Arrays.stream(lags).map(lag -> Objects.requireNonNull(timeByLag.get(lag)));
    }

    /** What each moment of a bit's release has brought by an edge, as {@code [moment][whole bits since that bit's start]}. */
    private double[][] project(double fraction, int cells) {
        double[][] byMoment = new double[Legendre.TERMS][cells + 2];
        for (int whole = 2; whole < cells + 2; whole++) {
            if (indexOf(arrivals, whole + fraction) >= 0) {
                continue;
            }
            double lag = whole + fraction - 1;
            double[] series = table == null ? Kernels.project(absorbed, bit, earliest, lag) : table.series(bit, lag);
            for (int p = 0; p < Legendre.TERMS; p++) {
                byMoment[p][whole] = series[p];
            }
        }
        return byMoment;
    }

    /** In seconds. */
    public double bitDuration() {
        return bit;
    }

    public int gates() {
        return edges.size() - 1;
    }

    /** The dark bits that must follow a sequence, for its last gate to close: 0 or 1. */
    public int runOn() {
        return edges.get(gates()).after(0) > 1 ? 1 : 0;
    }

    public int signatureLength() {
        return (releaseEntry(releases.length) + SPARE) / (SPARE + 1) * (SPARE + 1);
    }

    private static int arrivalEntry(int index) {
        return index == 0 ? Legendre.TERMS : SPARE + index;
    }

    private int releaseEntry(int index) {
        return SPARE + arrivals.length + index;
    }

    /** −1 if it is not among them. */
    private static int indexOf(double[] times, double time) {
        int index = times.length - 1;
        while (index >= 0 && times[index] != time) {
            index--;
        }
        return index;
    }

    /** Makes a signature of one bit's releases, which it is given in order. */
    public Consumer<Release> recorder(double[] signature) {
        Arrays.fill(signature, 0);
        double[] start = {0};
        return step -> {
            for (int i = 0; i < arrivals.length; i++) {
                if (table == null) {
                    record(step, arrivals[i] * bit - start[0], i, signature);
                } else {
                    signature[arrivalEntry(i)] +=
                            table.convolve(step, 0, step.duration(), arrivals[i] * bit - start[0]);
                }
            }
            if (table != null) {
                Legendre.addMoments(step, 0, step.duration(), start[0], bit, signature);
            }
            for (int i = 0; i < releases.length; i++) {
                signature[releaseEntry(i)] +=
                        step.released(Numbers.clamp(releases[i] * bit - start[0], 0, step.duration()));
            }
            start[0] += step.duration();
        };
    }

    /** Adds what arrives of a step by {@code horizon} seconds after it starts. The bit's own end takes the moments along. */
    private void record(Release step, double horizon, int arrival, double[] signature) {
        double oldest = horizon;
        double youngest = Math.max(0, horizon - step.duration());
        double sum = 0;
        if (step.burst() > 0 && horizon > 0) {
            sum = step.burst() * absorbed.at(horizon);
            if (arrival == 0) {
                Legendre.add(step.burst(), 1 - 2 * horizon / bit, signature);
            }
        }
        // The panels halve toward the horizon, as F changes on the scale of the age itself.
        while (oldest > youngest) {
            double next = oldest > earliest && oldest > 2 * youngest ? oldest / 2 : youngest;
            double half = (oldest - next) / 2;
            boolean brief = BRIEF * half < Math.min(next, bit);
            double[] nodes = brief ? Legendre.TWO_NODES : Legendre.NODES;
            for (int i = 0; i < nodes.length; i++) {
                double age = next + half * (1 + nodes[i]);
                double molecules = half * (brief ? 1 : Legendre.WEIGHTS[i]) * step.releaseRate(horizon - age);
                sum += molecules * absorbed.at(age);
                if (arrival == 0) {
                    Legendre.add(molecules, 1 - 2 * age / bit, signature);
                }
            }
            oldest = next;
        }
        signature[arrivalEntry(arrival)] += sum;
    }

    /** The molecules absorbed in each gate of each bit, bit by bit, from {@code signatures[entry][bit]}. Those include the {@link #runOn()}. */
    public double[] counts(double[][] signatures) {
        int cells = signatures[0].length;
        double[] counts = new double[(cells - runOn()) * gates()];
        for (int gate = 0; gate < gates(); gate++) {
            double[] sums = new double[cells];
            addNear(sums, edges.get(gate + 1), 1, signatures);
            addNear(sums, edges.get(gate), -1, signatures);
            Kernels.addPast(sums, kernels.get(gate), signatures);
            for (int i = 0; i < cells - runOn(); i++) {
                counts[i * gates() + gate] = sums[i] > 0 ? sums[i] : 0;
            }
        }
        return counts;
    }

    private void addNear(double[] sums, Edge edge, int sign, double[][] signatures) {
        for (int arrival = 0; arrival < arrivals.length; arrival++) {
            int lag = (int) Math.rint(arrivals[arrival] - edge.after(0));
            if (edge.after(lag) == arrivals[arrival]) {
                double[] arrived = signatures[arrivalEntry(arrival)];
                for (int i = Math.max(0, lag); i < sums.length + Math.min(0, lag); i++) {
                    sums[i] += sign * arrived[i - lag];
                }
            }
        }
    }

    /** The molecules released by the time that each of those gates closes, given those released before each bit and after the last. */
    public double[] released(double[][] signatures, double[] before) {
        double[] released = new double[(signatures[0].length - runOn()) * gates()];
        for (int gate = 0; gate < gates(); gate++) {
            Edge end = edges.get(gate + 1);
            double[] within = signatures[end.fraction > 0 ? releaseEntry(indexOf(releases, end.fraction)) : RELEASED];
            for (int i = 0; i * gates() < released.length; i++) {
                released[i * gates() + gate] = before[i + end.whole] + (end.fraction > 0 ? within[i + end.whole] : 0);
            }
        }
        return released;
    }
}
