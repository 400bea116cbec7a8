package org.vesilink.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vesilink.support.Markup;
import org.vesilink.support.Numbers;

/** The values under a cursor, and a panel in words. */
public final class Readout {
    /** One value; the pen is its curve's. */
    public record Entry(Pen pen, String name, String value) {}

    /** A heading with the cursor's place, and the values there. */
    public record Reading(String heading, List<Entry> entries) {
        public String spoken() {
            return Markup.plain(heading
                    + entries.stream()
                            .map(entry -> "; " + entry.name + " " + entry.value)
                            .collect(Collectors.joining()));
        }
    }

    private Readout() {}

    public static Reading at(Panel panel, double x, double y) {
        Optional<Mark.Cell> cell = cellAt(panel, x, y);
        if (cell.isPresent()) {
            return new Reading(
                    place(panel.x(), cell.get().x()) + ",  "
                            + place(panel.y(), cell.get().y()),
                    cell.get().lines().stream()
                            .map(line -> new Entry(Pen.solid(Ink.PAPER), line, ""))
                            .toList());
        }
        List<Entry> entries = new ArrayList<>();
        for (Mark mark : panel.marks()) {
            if (mark.series().equals(Series.NONE) || mark.series().tags().contains(Tag.BAND)) {
                continue;
            }
            if (mark instanceof Mark.Line line) {
                double value = interpolate(panel, line, x);
                if (!Double.isNaN(value)) {
                    entries.add(new Entry(line.pen(), line.name(), panel.y().show(value) + band(panel, line, x)));
                }
            } else if (mark instanceof Mark.Dots dots) {
                IntStream.range(0, dots.x().length)
                        .filter(i -> Math.abs(panel.x().fraction(dots.x()[i])
                                        - panel.x().fraction(x))
                                < 0.008)
                        .findFirst()
                        .ifPresent(i -> entries.add(new Entry(
                                Pen.solid(dots.ink()),
                                dots.name(),
                                (dots.glyph() == Glyph.BOUND ? "< " : "")
                                        + panel.y().show(dots.y()[i]))));
            } else if (mark instanceof Mark.Bar bar && isOver(bar, x, y)) {
                entries.add(new Entry(
                        bar.pen(),
                        bar.horizontal()
                                ? panel.y().categories().get((int) Math.rint(y)) + ", " + bar.name()
                                : bar.name(),
                        bar.horizontal()
                                ? panel.x().show(bar.right())
                                : panel.y().show(bar.top())));
            }
        }
        return new Reading(place(panel.x(), panel.topic() == Topic.COUNTS ? Math.rint(x) : x), entries);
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
    private static double interpolate(Panel panel, Mark.Line line, double x) {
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
