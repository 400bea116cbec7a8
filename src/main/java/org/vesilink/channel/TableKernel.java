package org.vesilink.channel;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.vesilink.transmitter.Release;

/**
 * F or F′ of a {@link ChannelTable}, and its exact integrals. Diffusion gets smoother with age, but a table may be sharp anywhere, as
 * under a plug flow. So the grids ask it at which lags six moments cannot carry a cell's release, and integrate those in full.
 */
final class TableKernel {
    /** A cell is sharp if its Legendre series misses F by more than this share of F's last value. */
    private static final double SHARP = 1e-4;

    /** F rises only once, so beyond so many sharp cells each has only a small part of it. */
    private static final int MOST_SHARP = 48;

    /** Integration by parts would cancel over less than this share of the age. Over few pieces it is no quicker. */
    private static final double SHORTEST_BY_PARTS = 1e-3;

    private static final int FEW_PIECES = 2;

    private final PiecewisePolynomial function;
    private final PiecewisePolynomial once;
    private final PiecewisePolynomial twice;
    private final PiecewisePolynomial thrice;

    @FunctionalInterface
    private interface Node {
        void add(double age, double weight, double value);
    }

    /** @param residual what the series leaves out: its root mean square, or its size at an end of the cell if that is greater */
    private record Projection(double lag, double[] series, double residual) {}

    TableKernel(PiecewisePolynomial function) {
        this.function = function;
        once = function.antiderivative();
        twice = once.antiderivative();
        thrice = twice.antiderivative();
    }

    /** Null for a channel that is no table. */
    static @Nullable TableKernel of(Channel channel, boolean ofRate) {
        return channel instanceof ChannelTable table ? table.kernel(ofRate) : null;
    }

    double end() {
        return function.lastKnot();
    }

    double at(double age) {
        return function.at(age);
    }

    /** What a step's part from {@code from} to {@code to} contributes, {@code horizon} seconds after the step starts. */
    double convolve(Release step, double from, double to, double horizon) {
        double[] sum = {step.burst() > 0 && from == 0 && to > 0 ? step.burst() * at(horizon) : 0};
        double oldest = horizon - from;
        double youngest = Math.max(0, horizon - to);
        if (oldest <= youngest) {
            return sum[0];
        }
        int first = function.pieceAt(youngest);
        if (oldest > function.endOf(first + FEW_PIECES) && oldest - youngest > SHORTEST_BY_PARTS * oldest) {
            return sum[0] + byParts(step, horizon, first, youngest, oldest);
        }
        integrate(
                first,
                youngest,
                oldest,
                oldest,
                (age, weight, value) -> sum[0] += weight * value * step.releaseRate(horizon - age));
        return sum[0];
    }

    /** The release q is a parabola in the age, so the integral of q·K is [q·K₁ − q′·K₂ + q″·K₃], with K's repeated antiderivatives. */
    private double byParts(Release step, double horizon, int firstPiece, double youngest, double oldest) {
        double half = (oldest - youngest) / 2;
        double young = step.releaseRate(horizon - youngest);
        double old = step.releaseRate(horizon - oldest);
        double slope = (old - young) / (2 * half);
        double curvature = (old + young - 2 * step.releaseRate(horizon - youngest - half)) / (half * half);
        return boundary(function.pieceAt(oldest), oldest, old, slope + curvature * half, curvature)
                - boundary(firstPiece, youngest, young, slope - curvature * half, curvature);
    }

    private double boundary(int piece, double age, double release, double slope, double curvature) {
        return release * once.at(piece, age) - slope * twice.at(piece, age) + curvature * thrice.at(piece, age);
    }

    /** Gauss's rule on each piece, in panels of at most {@code widest} seconds. */
    private void integrate(int firstPiece, double youngest, double oldest, double widest, Node node) {
        int piece = firstPiece;
        for (double from = youngest; from < oldest; ) {
            double to = Math.min(Math.min(oldest, from + widest), function.endOf(piece));
            double half = (to - from) / 2;
            for (int i = 0; i < Legendre.NODES.length; i++) {
                double age = from + half * (1 + Legendre.NODES[i]);
                node.add(age, half * Legendre.WEIGHTS[i], function.at(piece, age));
            }
            piece += to == function.endOf(piece) ? 1 : 0;
            from = to;
        }
    }

    /** As {@link Kernels#project}. */
    double[] series(double cell, double lag) {
        return project(cell, lag).series;
    }

    private Projection project(double cell, double lag) {
        double[] series = new double[Legendre.TERMS];
        double[] squares = {0};
        // The value at the cell's end is taken out, so that the residual keeps its digits.
        double base = at((lag + 1) * cell);
        if (lag * cell < end()) {
            integrate(function.pieceAt(lag * cell), lag * cell, (lag + 1) * cell, cell / 4, (age, weight, value) -> {
                Legendre.add(weight * (value - base), 2 * (lag + 1 - age / cell) - 1, series);
                squares[0] += weight * (value - base) * (value - base);
            });
        }
        double residual = squares[0] / cell;
        for (int p = 0; p < Legendre.TERMS; p++) {
            series[p] *= (2 * p + 1) / cell;
            residual -= series[p] * series[p] / (2 * p + 1);
        }
        series[0] += base;
        // A burst meets the series at one point, mostly at the cell's start, and a series is worst at its ends.
        double atStart = 0;
        double atEnd = 0;
        for (int p = 0; p < Legendre.TERMS; p++) {
            atStart += p % 2 == 0 ? series[p] : -series[p];
            atEnd += series[p];
        }
        double atEnds = Math.max(Math.abs(atStart - base), Math.abs(atEnd - at(lag * cell)));
        return new Projection(lag, series, Math.max(Math.sqrt(Math.max(0, residual)), atEnds));
    }

    /**
     * The lags at which the series does not follow this kernel.
     *
     * @param scale the size of the kernel's values that errors are measured against
     */
    double[] sharpLags(double cell, DoubleStream lags, double scale) {
        return lags.filter(lag -> lag * cell < end())
                .mapToObj(lag -> project(cell, lag))
                .filter(projection -> projection.residual > SHARP * scale)
                .sorted(Comparator.comparingDouble(Projection::residual).reversed())
                .limit(MOST_SHARP)
                .mapToDouble(Projection::lag)
                .toArray();
    }
}
