package org.vesilink.figure.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.vesilink.design.Measurement;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Series;

/**
 * Where the cargo runs out, the BER changes by many decades within a few per cent of the rate. A line between points on the two sides would
 * show values that are far from true, so the curve has a gap there.
 */
final class Cliffs {
    /** Between two points at which the cargo runs out, a larger factor than this is still the cliff. */
    private static final double STEEP = 10;

    private Cliffs() {}

    /** The stretches of a curve's points that a line may join. */
    static <P> List<List<P>> split(List<P> points, ToDoubleFunction<P> ber, Predicate<P> exhausted) {
        List<List<P>> stretches = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < points.size(); i++) {
            P left = points.get(i - 1);
            P right = points.get(i);
            double factor = ber.applyAsDouble(left) / ber.applyAsDouble(right);
            boolean steep = factor > STEEP || factor < 1 / STEEP;
            if (exhausted.test(left) != exhausted.test(right) || (exhausted.test(left) && steep)) {
                stretches.add(points.subList(start, i));
                start = i;
            }
        }
        stretches.add(points.subList(start, points.size()));
        return stretches;
    }

    /** A curve of measurements: its stretches, a dot for a point that stands alone, and an arrow for an upper bound. */
    static List<Mark> curve(Series series, Pen pen, double[] x, List<Measurement> points, boolean dotted) {
        List<Mark> marks = new ArrayList<>();
        List<Integer> all = IntStream.range(0, x.length).boxed().toList();
        for (List<Integer> stretch :
                split(all, i -> points.get(i).value(), i -> points.get(i).exhausted())) {
            marks.add(new Mark.Line(
                    series,
                    pen,
                    stretch.stream().mapToDouble(i -> x[i]).toArray(),
                    stretch.stream()
                            .map(points::get)
                            .mapToDouble(point -> point.isUpperBound() ? Double.NaN : point.value())
                            .toArray(),
                    dotted || stretch.size() == 1 ? Optional.of(Glyph.DOT) : Optional.empty()));
        }
        List<Integer> bounded =
                all.stream().filter(i -> points.get(i).isUpperBound()).toList();
        if (!bounded.isEmpty()) {
            marks.add(new Mark.Dots(
                    series.and(BerCharts.NO_ERRORS),
                    pen.ink(),
                    Glyph.BOUND,
                    bounded.stream().mapToDouble(i -> x[i]).toArray(),
                    bounded.stream()
                            .mapToDouble(i -> points.get(i).valueOrBound())
                            .toArray()));
        }
        return marks;
    }

    /** The legend keys that explain those gaps and arrows. */
    static List<Key> keys(List<Measurement> points) {
        List<Key> keys = new ArrayList<>();
        if (points.stream().anyMatch(Measurement::isUpperBound)) {
            keys.add(Key.glyph(BerCharts.NO_ERRORS, Ink.TEXT, Glyph.BOUND));
        }
        if (points.stream().anyMatch(Measurement::exhausted)) {
            keys.add(Key.note("Gap: the cargo runs out beyond it"));
        }
        return keys;
    }
}
