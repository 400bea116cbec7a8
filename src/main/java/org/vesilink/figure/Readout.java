package org.vesilink.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;

/** The values under a cursor, and a panel in words. */
public final class Readout {
    /** The cursor reads a lone point within this share of the chart's width. */
    private static final double REACH = 0.008;

    /** A place in the units of a panel's axes. */
    public record Point(double x, double y) {}

    /** One value. The pen is its curve's, and the point is where it is drawn. */
    public record Entry(Pen pen, String name, String value, Point point) {}

    /** A heading with the cursor's place, and the values there. {@code x} is that place, which may have snapped to a point. */
    public record Reading(double x, String heading, List<Entry> entries) {
        public String spoken() {
            return Markup.plain(heading
                    + entries.stream()
                            .map(entry -> "; " + entry.name + " " + entry.value)
                            .collect(Collectors.joining()));
        }
    }

    private Readout() {}

    public static Reading at(Panel panel, double pointerX, double y) {
        Optional<Mark.Cell> cell = cellAt(panel, pointerX, y);
        if (cell.isPresent()) {
            return ofCell(panel, cell.get());
        }
        double x = snapped(panel, pointerX, y);
        // The rings at the sliders' rate are exact. Estimates from the curves would stand beside them with other
        // digits.
        boolean onRings = panel.marks(Mark.Dots.class)
                .anyMatch(dots -> dots.series().has(Tag.Kind.SLIDER_POSITION) && dots.x()[0] == x);
        List<Entry> entries = new ArrayList<>();
        for (Mark mark : panel.marks()) {
            if (mark.series().equals(Series.NONE) || mark.series().tags().contains(Tag.BAND)) {
                continue;
            }
            if (mark instanceof Mark.Line line && panel.topic() == Topic.EYE) {
                ofPieces(panel, line, x).ifPresent(entries::add);
            } else if (mark instanceof Mark.Line line) {
                ofLine(panel, line, x, !onRings).ifPresent(entries::add);
            } else if (mark instanceof Mark.Dots dots) {
                ofDots(panel, dots, x).ifPresent(entries::add);
            } else if (mark instanceof Mark.Bar bar && isOver(bar, x, y)) {
                String value = bar.horizontal()
                        ? panel.x().show(bar.right())
                        : panel.y().show(bar.top());
                entries.add(new Entry(bar.pen(), bar.name(), value, tip(bar)));
            }
        }
        return new Reading(x, heading(panel, x, y), entries);
    }

    private static Reading ofCell(Panel panel, Mark.Cell cell) {
        Point middle = new Point(cell.x(), cell.y());
        return new Reading(
                cell.x(),
                place(panel.x(), cell.x()) + ",  " + place(panel.y(), cell.y()),
                cell.lines().stream()
                        .map(line -> new Entry(Pen.solid(Ink.PAPER), line, "", middle))
                        .toList());
    }

    /** Counts and bits are whole, and some curves are computed at only a few points. The cursor keeps to those. */
    private static double snapped(Panel panel, double x, double y) {
        if (panel.topic() == Topic.COUNTS) {
            return Math.max(0, Math.rint(x));
        }
        if (panel.topic() == Topic.DETECTION) {
            return Numbers.clamp(Math.floor(x), 0, Math.ceil(panel.x().max()) - 1) + 0.5;
        }
        if (!panel.topic().hasFewPoints()) {
            return x;
        }
        boolean scattered = panel.topic() == Topic.YIELD;
        return computedPoints(panel)
                .filter(point -> panel.x().contains(point.x) && !Double.isNaN(point.y))
                .min(Comparator.comparingDouble(point ->
                        Math.hypot(apart(panel.x(), point.x, x), scattered ? apart(panel.y(), point.y, y) : 0)))
                .map(Point::x)
                .orElse(x);
    }

    private static Stream<Point> computedPoints(Panel panel) {
        return Stream.concat(
                panel.marks(Mark.Line.class).flatMap(line -> points(line.x(), line.y())),
                panel.marks(Mark.Dots.class).flatMap(dots -> points(dots.x(), dots.y())));
    }

    private static Stream<Point> points(double[] x, double[] y) {
        return IntStream.range(0, x.length).mapToObj(i -> new Point(x[i], y[i]));
    }

    /** As a share of the axis. */
    private static double apart(Axis axis, double one, double other) {
        return Math.abs(axis.fraction(one) - axis.fraction(other));
    }

    private static String heading(Panel panel, double x, double y) {
        List<String> rows = panel.y().categories();
        if (!rows.isEmpty()) {
            return rows.get((int) Numbers.clamp(Math.rint(y), 0, rows.size() - 1));
        }
        return panel.topic() == Topic.DETECTION ? "Bit " + (long) Math.ceil(x) : place(panel.x(), x);
    }

    /** Among a few computed points, a value between two of them is marked as an estimate. */
    private static Optional<Entry> ofLine(Panel panel, Mark.Line line, double x, boolean between) {
        Optional<Point> computed = panel.topic().hasFewPoints()
                ? points(line.x(), line.y()).filter(point -> point.x == x).findFirst()
                : Optional.empty();
        double value = computed.map(Point::y).orElseGet(() -> between ? interpolate(panel, line, x) : Double.NaN);
        if (Double.isNaN(value) || !panel.y().categories().isEmpty()) {
            return Optional.empty();
        }
        String about = panel.topic().hasFewPoints() && computed.isEmpty() ? "≈ " : "";
        return Optional.of(new Entry(
                line.pen().inTurns(0, 1),
                line.name(),
                about + panel.y().show(value) + band(panel, line, x) + standardError(panel, line, x),
                new Point(x, value)));
    }

    /** A curve of many pieces over the same times is read as the range that they cover at the nearest of those. */
    private static Optional<Entry> ofPieces(Panel panel, Mark.Line line, double x) {
        double nearest = Arrays.stream(line.x())
                .filter(Double::isFinite)
                .reduce((one, other) -> Math.abs(one - x) <= Math.abs(other - x) ? one : other)
                .orElse(Double.NaN);
        DoubleSummaryStatistics range = points(line.x(), line.y())
                .filter(point -> point.x == nearest)
                .mapToDouble(Point::y)
                .summaryStatistics();
        String from = range.getCount() > 1 ? Numbers.pretty(range.getMin(), 4) + " to " : "";
        return Optional.of(new Entry(
                        line.pen(),
                        line.name(),
                        from + panel.y().show(range.getMax()),
                        new Point(nearest, range.getMax())))
                .filter(entry -> range.getCount() > 0);
    }

    /** To follow the value of a computed point; empty if it has none. */
    private static String standardError(Panel panel, Mark mark, double x) {
        return panel.marks(Mark.Uncertainty.class)
                .filter(known -> known.series().equals(mark.series()))
                .flatMap(known -> points(known.x(), known.standardError()))
                .filter(point -> point.x == x && Double.isFinite(point.y))
                .findFirst()
                .map(point -> " ± " + Numbers.pretty(point.y, 2))
                .orElse("");
    }

    private static Optional<Entry> ofDots(Panel panel, Mark.Dots dots, double x) {
        boolean snaps = panel.topic().hasFewPoints() || panel.topic() == Topic.DETECTION;
        return points(dots.x(), dots.y())
                .filter(point -> snaps ? point.x == x : apart(panel.x(), point.x, x) < REACH)
                .min(Comparator.comparingDouble(point -> apart(panel.x(), point.x, x)))
                .map(point -> new Entry(
                        Pen.solid(dots.ink()),
                        dots.name(),
                        (dots.glyph() == Glyph.BOUND ? "< " : "")
                                + panel.y().show(point.y)
                                + standardError(panel, dots, x),
                        point));
    }

    private static Point tip(Mark.Bar bar) {
        return bar.horizontal()
                ? new Point(bar.right(), (bar.bottom() + bar.top()) / 2)
                : new Point((bar.left() + bar.right()) / 2, bar.top());
    }

    /** Places spread over all that a panel draws, with this many across each curve. A box that holds none of them covers little. */
    public static List<Point> occupied(Panel panel, int across) {
        List<Point> places = new ArrayList<>();
        for (int step = 0; step <= across; step++) {
            double x = panel.x().valueAt((double) step / across);
            panel.marks(Mark.Line.class).forEach(line -> places.add(new Point(x, interpolate(panel, line, x))));
            panel.marks(Mark.Lane.class)
                    .forEach(lane -> places.add(new Point(x, panel.y().valueAt(1 - Mark.Lane.depth(lane.row())))));
        }
        panel.marks(Mark.Dots.class).forEach(dots -> points(dots.x(), dots.y()).forEach(places::add));
        panel.marks(Mark.Bar.class).forEach(bar -> places.add(tip(bar)));
        return places;
    }

    /** The range of a curve's band, to follow its value; empty if it has none. A row for each edge would cover the chart. */
    private static String band(Panel panel, Mark.Line curve, double x) {
        Series band = curve.series().and(Tag.BAND);
        double[] edges = panel.marks(Mark.Line.class)
                .filter(edge -> edge.series().equals(band))
                .mapToDouble(edge -> interpolate(panel, edge, x))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return edges.length == 2 ? " (" + Numbers.pretty(edges[0], 3) + " to " + Numbers.pretty(edges[1], 3) + ")" : "";
    }

    private static boolean isOver(Mark.Bar bar, double x, double y) {
        return bar.horizontal()
                ? Math.rint(y) == Math.rint((bar.bottom() + bar.top()) / 2)
                : x >= bar.left() && x < bar.right();
    }

    public static Optional<Mark.Cell> cellAt(Panel panel, double x, double y) {
        return panel.cells()
                .flatMap(map -> map.cells().stream()
                        .filter(cell -> spans(map.xEdges(), cell.column(), x) && spans(map.yEdges(), cell.row(), y))
                        .findFirst());
    }

    private static boolean spans(double[] edges, int index, double value) {
        return (value - edges[index]) * (value - edges[index + 1]) <= 0;
    }

    private static String place(Axis axis, double value) {
        return (axis.symbol().isEmpty() ? axis.name() : axis.symbol()) + " = " + axis.show(value);
    }

    /** The value where the drawn curve passes {@code x}; NaN where it does not. */
    public static double interpolate(Panel panel, Mark.Line line, double x) {
        for (int i = 1; i < line.x().length; i++) {
            if (line.x()[i - 1] != line.x()[i] && spans(line.x(), i - 1, x)) {
                double share = panel.x()
                        .between(Math.min(line.x()[i - 1], line.x()[i]), Math.max(line.x()[i - 1], line.x()[i]))
                        .fraction(x);
                share = line.x()[i] > line.x()[i - 1] ? share : 1 - share;
                double from = line.y()[i - 1];
                double to = line.y()[i];
                return panel.y().log() ? Math.pow(from, 1 - share) * Math.pow(to, share) : from + share * (to - from);
            }
        }
        return Double.NaN;
    }

    /** What a screen reader says of a panel. */
    public static String describe(Panel panel) {
        StringBuilder words = new StringBuilder(panel.title() + ". " + panel.y().title() + " against "
                + panel.x().title() + ". " + panel.note());
        for (Mark mark : panel.marks()) {
            if (mark instanceof Mark.Line line && !line.name().isEmpty()) {
                DoubleSummaryStatistics range =
                        Arrays.stream(line.y()).filter(Double::isFinite).summaryStatistics();
                if (range.getCount() > 0) {
                    words.append(
                            " " + line.name() + " lies between " + panel.y().show(range.getMin()) + " and "
                                    + panel.y().show(range.getMax()) + ".");
                }
            }
        }
        return Markup.plain(words.toString());
    }
}
