package org.vesilink.figure.paint;

import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * The fast path for curves: cuts them to the plot and drops the points that would not show. What is left stays within
 * the grain of the full curve, so edges and peaks are kept.
 */
public final class Polylines {
    private final Box box;
    private final double grain;
    private final BiConsumer<double[], double[]> pieces;
    private final double[] xs;
    private final double[] ys;
    private int size;

    private Polylines(Box box, double grain, int capacity, BiConsumer<double[], double[]> pieces) {
        this.box = box;
        this.grain = grain;
        this.pieces = pieces;
        xs = new double[capacity];
        ys = new double[capacity];
    }

    /** Hands over each stretch of the curve that lies inside the box. A NaN breaks the curve. */
    public static void visible(double[] x, double[] y, Box box, double grain, BiConsumer<double[], double[]> pieces) {
        Polylines lines = new Polylines(box, grain, x.length + 1, pieces);
        for (int i = 1; i < x.length; i++) {
            lines.segment(x[i - 1], y[i - 1], x[i] - x[i - 1], y[i] - y[i - 1]);
        }
        lines.flush();
    }

    /** Liang and Barsky's clipping, with a little slack for curves that run along an edge. */
    private void segment(double x, double y, double dx, double dy) {
        double enter =
                Math.max(0, Math.max(enters(x, dx, box.left(), box.right()), enters(y, dy, box.top(), box.bottom())));
        double leave = 1
                - Math.max(
                        0,
                        Math.max(
                                enters(x + dx, -dx, box.left(), box.right()),
                                enters(y + dy, -dy, box.top(), box.bottom())));
        if (!(enter <= leave) || !Double.isFinite(dx + dy)) {
            flush();
            return;
        }
        if (size == 0) {
            add(x + enter * dx, y + enter * dy);
        }
        add(x + leave * dx, y + leave * dy);
        if (leave < 1) {
            flush();
        }
    }

    private static double enters(double from, double change, double low, double high) {
        double outside = from < low - 0.01 ? low - from : from > high + 0.01 ? high - from : 0;
        return outside == 0 ? 0 : outside * change > 0 ? outside / change : Double.POSITIVE_INFINITY;
    }

    private void add(double x, double y) {
        xs[size] = x;
        ys[size++] = y;
    }

    private void flush() {
        if (size > 1) {
            keepColumnExtremes();
            keepCorners();
            pieces.accept(Arrays.copyOf(xs, size), Arrays.copyOf(ys, size));
        }
        size = 0;
    }

    /** Of the points within one grain across, keeps the first, the lowest, the highest and the last. */
    private void keepColumnExtremes() {
        int kept = 0;
        int first = 0;
        while (first < size) {
            int last = first;
            int low = first;
            int high = first;
            while (last + 1 < size && Math.abs(xs[last + 1] - xs[first]) < grain) {
                last++;
                low = ys[last] < ys[low] ? last : low;
                high = ys[last] > ys[high] ? last : high;
            }
            for (int i = first; i <= last; i++) {
                if (i == first || i == last || i == low || i == high) {
                    xs[kept] = xs[i];
                    ys[kept++] = ys[i];
                }
            }
            first = last + 1;
        }
        size = kept;
    }

    /** Drops each point that lies, with those dropped just before it, close to the chord that replaces them. */
    private void keepCorners() {
        int kept = 1;
        int anchor = 0;
        for (int i = 1; i < size; i++) {
            if (i == size - 1 || i - anchor > 32 || !isStraight(anchor, i + 1)) {
                xs[kept] = xs[i];
                ys[kept++] = ys[i];
                anchor = i;
            }
        }
        size = kept;
    }

    private boolean isStraight(int from, int to) {
        double dx = xs[to] - xs[from];
        double dy = ys[to] - ys[from];
        double square = dx * dx + dy * dy;
        for (int i = from + 1; i < to; i++) {
            double along = (xs[i] - xs[from]) * dx + (ys[i] - ys[from]) * dy;
            double across = (xs[i] - xs[from]) * dy - (ys[i] - ys[from]) * dx;
            if (along < 0 || along > square || across * across >= square * grain * grain / 16) {
                return false;
            }
        }
        return true;
    }
}
