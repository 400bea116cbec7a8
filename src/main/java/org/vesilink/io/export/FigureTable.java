package org.vesilink.io.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Series;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.format.Table;
import org.vesilink.support.Markup;

/** A figure's numbers, one row for each point in view, with a column for each quantity and its unit. */
final class FigureTable {
    private static final Set<String> FIXED_HEADINGS = Set.of("chart", "series", "design", "link", "parameter");

    private final Map<String, Integer> columns = new LinkedHashMap<>(Map.of("chart", 0));
    private final List<Map<Integer, Object>> rows = new ArrayList<>();

    private final Set<Map<Integer, Object>> ofOtherDesigns = Collections.newSetFromMap(new IdentityHashMap<>());

    private FigureTable() {
        column("series");
    }

    /** @param departures how the link differs from the paper's; if it does, each row says so */
    static Table of(Figure figure, List<String> departures) {
        FigureTable table = new FigureTable();
        for (Panel panel : figure.panels()) {
            table.add(panel, panel.title());
            panel.inset().ifPresent(inset -> table.add(inset, panel.title()));
        }
        if (!departures.isEmpty()) {
            int link = table.column("link");
            table.rows.stream()
                    .filter(row -> !table.ofOtherDesigns.contains(row))
                    .forEach(row -> row.put(link, String.join(", ", departures)));
        }
        int width = table.columns.size();
        return new Table(
                List.copyOf(table.columns.keySet()),
                () -> table.rows.stream()
                        .map(row -> IntStream.range(0, width)
                                .mapToObj(i -> row.getOrDefault(i, ""))
                                .toList())
                        .iterator());
    }

    private int column(String heading) {
        return columns.computeIfAbsent(Markup.plain(heading), key -> columns.size());
    }

    private void add(Panel panel, String chart) {
        for (Mark mark : panel.marks()) {
            if (mark.name().isEmpty()) {
                continue;
            }
            if (mark instanceof Mark.Line line) {
                IntStream.range(0, line.x().length)
                        .forEach(i -> row(panel, chart, line.series(), line.x()[i], line.y()[i]));
            } else if (mark instanceof Mark.Dots dots) {
                addDots(panel, chart, dots);
            } else if (mark instanceof Mark.Bar bar) {
                Object y = bar.horizontal()
                        ? Markup.plain(panel.y().categories().get((int) Math.round(bar.top())))
                        : (Object) bar.top();
                row(panel, chart, bar.name(), bar.horizontal() ? bar.right() : Math.ceil(bar.left()), y);
            } else if (mark instanceof Mark.Cells map) {
                map.cells().stream()
                        .filter(cell -> panel.y().contains(cell.y()))
                        .forEach(cell -> {
                            String series = map.scale().isPresent()
                                    ? map.name()
                                    : cell.winners().stream().map(Key::label).collect(Collectors.joining(" = "));
                            row(panel, chart, series, cell.x(), cell.y()).put(column(map.quantity()), cell.value());
                        });
            }
        }
    }

    private void addDots(Panel panel, String chart, Mark.Dots dots) {
        for (int i = 0; i < dots.x().length; i++) {
            Map<Integer, Object> row = row(panel, chart, dots.series(), dots.x()[i], dots.y()[i]);
            if (dots.low().length > 0) {
                row.put(column(heading(panel, panel.y()) + ", low"), dots.low()[i]);
                row.put(column(heading(panel, panel.y()) + ", high"), dots.high()[i]);
            }
        }
    }

    /** In a comparison, the design has a column of its own. */
    private Map<Integer, Object> row(Panel panel, String chart, Series series, double x, double y) {
        Tag first = series.tags().get(0);
        if (first.kind() != Tag.Kind.DESIGN && first.kind() != Tag.Kind.OWN_DESIGN) {
            return row(panel, chart, series.name(), x, y);
        }
        int design = column("design");
        Map<Integer, Object> row = row(
                panel, chart, new Series(series.tags().subList(1, series.tags().size())).name(), x, y);
        row.put(design, Markup.plain(first.label()));
        if (first.kind() == Tag.Kind.DESIGN) {
            ofOtherDesigns.add(row);
        }
        return row;
    }

    /** Makes a row, and keeps it if it lies in view. */
    private Map<Integer, Object> row(Panel panel, String chart, String series, double x, Object y) {
        Map<Integer, Object> row = new HashMap<>(Map.of(0, Markup.plain(chart), 1, Markup.plain(series)));
        row.put(column(heading(panel, panel.x())), x);
        row.put(
                column(
                        panel.y().categories().isEmpty()
                                ? heading(panel, panel.y())
                                : panel.topic() == Topic.ERRORS ? "pattern" : "parameter"),
                y);
        if (panel.x().contains(x)) {
            rows.add(row);
        }
        return row;
    }

    /** The user's label, unless that could not tell the column from another. A pure number has the unit 1. */
    private static String heading(Panel panel, Axis axis) {
        String usual = axis.withLabel(Optional.empty()).title() + (axis.unit().isEmpty() ? " (1)" : "");
        boolean sameOnBoth = panel.x().label().equals(panel.y().label());
        return axis.label()
                .filter(label -> !label.isBlank() && !sameOnBoth && !FIXED_HEADINGS.contains(label))
                .orElse(usual);
    }
}
