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
        boolean wasInside = false;
        for (int i = 0; i < x.length; i++) {
            boolean inside = x[i] >= box.left() && x[i] <= box.right() && y[i] >= box.top() && y[i] <= box.bottom();
            if (inside && wasInside && lines.size > 0) {
                lines.add(x[i], y[i]);
            } else if (i > 0) {
                lines.segment(x[i - 1], y[i - 1], x[i] - x[i - 1], y[i] - y[i - 1]);
            }
            wasInside = inside;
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
        if (from >= low - 0.01 && from <= high + 0.01) {
            return 0;
        }
        double toEdge = (from < low ? low : high) - from;
        return toEdge * change > 0 ? toEdge / change : Double.POSITIVE_INFINITY;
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
            while (last + 1 < size && Math.abs(xs[last + 1] - xs[first]) < grain && goesOn(first, last)) {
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

    /** Whether the curve keeps its direction across, so that a column's points all lie on one side of its first. */
    private boolean goesOn(int first, int last) {
        return (xs[last + 1] - xs[last]) * (xs[last] - xs[first]) >= 0;
    }

    /**
     * Drops each point that lies, with those dropped just before it, within a quarter of the grain of the chord that replaces them. Each point
     * narrows the slopes that the chord may have (Zhao and Saalfeld's sleeve), so one pass does it.
     */
    private void keepCorners() {
        int kept = 1;
        double least = Double.NEGATIVE_INFINITY;
        double most = Double.POSITIVE_INFINITY;
        for (int i = 1; i < size - 1; i++) {
            double dx = xs[i] - xs[kept - 1];
            double slope = (ys[i] - ys[kept - 1]) / dx;
            double slack = grain / 4 * Math.sqrt(1 + slope * slope) / dx;
            least = slope - slack > least ? slope - slack : least;
            most = slope + slack < most ? slope + slack : most;
            double next = (ys[i + 1] - ys[kept - 1]) / (xs[i + 1] - xs[kept - 1]);
            if (!(dx > grain / 2 && xs[i + 1] > xs[i] && next >= least && next <= most)) {
                xs[kept] = xs[i];
                ys[kept++] = ys[i];
                least = Double.NEGATIVE_INFINITY;
                most = Double.POSITIVE_INFINITY;
            }
        }
        xs[kept] = xs[size - 1];
        ys[kept] = ys[size - 1];
        size = kept + 1;
    }
}
