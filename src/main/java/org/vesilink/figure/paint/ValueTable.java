package org.vesilink.figure.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Readout;

/** The cursor's box: a row for each series, and a column for each chart where several show the same series. */
final class ValueTable {
    /** Sizes in type sizes. */
    private static final double ROW = 1.35;

    private static final double SWATCH = 2.7;
    private static final double GAP = 1;

    private final Surface surface;
    private final Look look;
    private final double em;

    /** The first has the headings. */
    private final List<Row> rows;

    /** The first cell is the name. A row without a swatch has the paper's pen. */
    private record Row(Pen pen, List<String> cells) {}

    /** One chart's readings. */
    record Column(String heading, List<Readout.Entry> entries) {}

    /** Rows beyond {@code mostHeight} are counted in a last one. */
    ValueTable(Surface surface, Look look, String heading, List<Column> charts, double mostHeight) {
        this.surface = surface;
        this.look = look;
        em = 0.95 * look.em();
        Map<String, Pen> series = new LinkedHashMap<>();
        charts.forEach(chart -> chart.entries.forEach(entry -> series.putIfAbsent(entry.name(), entry.pen())));
        boolean shared = series.keySet().stream()
                .anyMatch(name -> charts.stream()
                                .filter(chart -> !value(chart, name).isEmpty())
                                .count()
                        > 1);
        List<Column> columns = shared
                ? charts
                : List.of(new Column(
                        "",
                        charts.stream().flatMap(chart -> chart.entries.stream()).toList()));
        List<Row> all = new ArrayList<>(
                List.of(row(Pen.solid(Ink.PAPER), heading, columns.stream().map(Column::heading))));
        series.forEach((name, pen) -> all.add(row(pen, name, columns.stream().map(column -> value(column, name)))));
        int room = Math.max(3, (int) (mostHeight / (ROW * em) - 0.5));
        if (all.size() > room) {
            String rest = "and " + (all.size() - room + 1) + " more";
            all.subList(room - 1, all.size()).clear();
            all.add(row(Pen.solid(Ink.PAPER), rest, columns.stream().map(column -> "")));
        }
        rows = all;
    }

    private static Row row(Pen pen, String name, Stream<String> values) {
        return new Row(pen, Stream.concat(Stream.of(name), values).toList());
    }

    /** The two edges of a band have one name. */
    private static String value(Column column, String name) {
        return column.entries.stream()
                .filter(entry -> entry.name().equals(name))
                .map(Readout.Entry::value)
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    private double indent(Row row) {
        return row.pen.ink().equals(Ink.PAPER) ? 0 : SWATCH * em;
    }

    private double[] columnWidths() {
        return IntStream.range(0, rows.get(0).cells.size())
                .mapToDouble(column -> GAP * em
                        + rows.stream()
                                .mapToDouble(row ->
                                        surface.width(row.cells.get(column), em) + (column == 0 ? indent(row) : 0))
                                .max()
                                .orElseThrow())
                .toArray();
    }

    double width() {
        return Arrays.stream(columnWidths()).sum();
    }

    double height() {
        return (rows.size() + 0.4) * ROW * em;
    }

    void paint(Box box) {
        surface.rectangle(box, look.colour(Ink.PAPER));
        surface.outline(box, new Surface.Stroke(look.colour(Ink.MUTED), 1));
        double[] widths = columnWidths();
        double left = box.left() + GAP * em / 2;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            double baseline = box.top() + (i + 0.95) * ROW * em;
            int colour = look.colour(i == 0 ? Ink.MUTED : Ink.TEXT);
            if (indent(row) > 0) {
                KeyPainter.swatch(surface, look, Key.line("", row.pen), left, baseline - 0.35 * em);
            }
            surface.text(row.cells.get(0), left + indent(row), baseline, em, colour, Mark.Align.START, false);
            double right = left + widths[0] - GAP * em;
            for (int column = 1; column < widths.length; column++) {
                right += widths[column];
                surface.text(row.cells.get(column), right, baseline, em, colour, Mark.Align.END, false);
            }
        }
    }
}
