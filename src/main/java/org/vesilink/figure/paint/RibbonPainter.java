package org.vesilink.figure.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vesilink.figure.Mark;
import org.vesilink.support.Curve;
import org.vesilink.support.Numbers;

/** Draws the band between two curves: filled, or hatched. */
record RibbonPainter(Surface surface, Look look, Plot plot) {
    /** The edges are sampled in narrow slices, so that holding each corner inside the plot cuts the band at the plot's edge. */
    private static final int SLICES = 240;

    /** The distance between hatching lines, in type sizes. */
    private static final double SPACING = 0.42;

    void paint(Mark.Ribbon ribbon) {
        Box box = plot.box();
        double[] given = Arrays.stream(ribbon.x()).map(plot::x).toArray();
        double left = Numbers.clamp(given[0], box.left(), box.right());
        double right = Numbers.clamp(given[given.length - 1], box.left(), box.right());
        if (!(right > left)) {
            return;
        }
        double[] x = Numbers.spaced(left, right, SLICES, false);
        double[] bottom = edge(given, ribbon.low(), x);
        double[] top = edge(given, ribbon.high(), x);
        if (ribbon.hatch() == 0) {
            fill(thinned(x, bottom), thinned(x, top), look.palette().colour(ribbon.pen()));
            return;
        }
        // A line is y = start − slope · (x − left), as y runs downward.
        double rise = ribbon.hatch() * (right - left);
        double step = Math.max(SPACING * look.em(), 4 * look.grain()) * Math.hypot(1, ribbon.hatch());
        for (double start = box.top() + Math.min(0, rise); start < box.bottom() + Math.max(0, rise); start += step) {
            double[] y = new double[SLICES];
            for (int i = 0; i < SLICES; i++) {
                y[i] = start - ribbon.hatch() * (x[i] - left);
            }
            hatch(x, y, top, bottom, look.stroke(ribbon.pen()));
        }
    }

    private double[] edge(double[] given, double[] values, double[] x) {
        Curve curve = new Curve(given, Arrays.stream(values).map(plot::y).toArray());
        return Arrays.stream(x)
                .map(at ->
                        Numbers.clamp(curve.at(at), plot.box().top(), plot.box().bottom()))
                .toArray();
    }

    private List<Curve> thinned(double[] x, double[] y) {
        List<Curve> pieces = new ArrayList<>();
        Polylines.visible(x, y, plot.box(), look.grain(), (xs, ys) -> pieces.add(new Curve(xs, ys)));
        return pieces;
    }

    /** Along one edge, and back along the other. */
    private void fill(List<Curve> bottom, List<Curve> top, int colour) {
        Function<Function<Curve, double[]>, double[]> around = side -> {
            double[] back =
                    top.stream().map(side).flatMapToDouble(Arrays::stream).toArray();
            DoubleStream reversed = IntStream.range(0, back.length).mapToDouble(i -> back[back.length - 1 - i]);
            return DoubleStream.concat(bottom.stream().map(side).flatMapToDouble(Arrays::stream), reversed)
                    .toArray();
        };
        if (!bottom.isEmpty() && !top.isEmpty()) {
            surface.polygon(around.apply(Curve::x), around.apply(Curve::y), colour);
        }
    }

    /** Draws the stretches of a straight line that lie between the edges. */
    private void hatch(double[] x, double[] y, double[] top, double[] bottom, Surface.Stroke stroke) {
        int entered = -1;
        for (int i = 0; i <= SLICES; i++) {
            boolean inside = i < SLICES && y[i] > top[i] && y[i] < bottom[i];
            if (inside && entered < 0) {
                entered = i;
            } else if (!inside && entered >= 0) {
                if (i - 1 > entered) {
                    surface.line(x[entered], y[entered], x[i - 1], y[i - 1], stroke);
                }
                entered = -1;
            }
        }
    }
}
