package org.vesilink.figure.paint;

import java.util.ArrayList;
import java.util.List;
import org.vesilink.figure.Figure;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.support.InputException;

/**
 * Lays a figure out on a page: one legend on top, where it covers no data, and the panels under it.
 *
 * <p>JFreeChart is not used for this. Its labels cannot hold subscripts that stay text in an SVG, and every mark would
 * need a second implementation beside the screen's.
 */
public final class PagePainter {
    /** Sizes in type sizes. Columns narrower than the first are stacked instead. */
    private static final double NARROWEST_COLUMN = 16;

    private static final double LEGEND_ROW = 1.45;
    private static final double HEADING_ROW = 1.8;
    private static final double MARGIN = 0.35;

    private final Surface surface;
    private final Look look;
    private final double width;
    private final double em;
    private final List<List<Panel>> columns;
    private final List<List<Key>> legendRows;
    private final FramePainter frame;
    private final boolean several;

    public PagePainter(Surface surface, Look look, Figure figure, double width) {
        this.surface = surface;
        this.look = look;
        this.width = width;
        em = look.em();
        frame = new FramePainter(surface, look);
        several = figure.panels().size() > 1;
        columns =
                width / figure.columns().size() >= NARROWEST_COLUMN * em ? figure.columns() : List.of(figure.panels());
        legendRows = evenRows(figure.legend());
    }

    /** The fewest rows that fit, each about as long as the others. */
    private List<List<Key>> evenRows(List<Key> keys) {
        int fewest = wrap(keys, width).size();
        double room = rowWidth(keys) / Math.max(1, fewest);
        while (wrap(keys, room).size() > fewest && room < width) {
            room = Math.min(width, room + em);
        }
        return wrap(keys, room);
    }

    private List<List<Key>> wrap(List<Key> keys, double room) {
        List<List<Key>> rows = new ArrayList<>();
        for (Key key : keys) {
            if (rows.isEmpty() || rowWidth(rows.get(rows.size() - 1)) + keyWidth(key) > room) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(key);
        }
        return rows;
    }

    private double keyWidth(Key key) {
        return KeyPainter.swatchWidth(key, look) + surface.width(key.label(), em) + 1.3 * em;
    }

    private double rowWidth(List<Key> row) {
        return row.stream().mapToDouble(this::keyWidth).sum();
    }

    private double legendHeight() {
        return (legendRows.size() * LEGEND_ROW + MARGIN) * em;
    }

    /** A height at which the panels have pleasing proportions. */
    public double naturalHeight() {
        double columnWidth = width / columns.size();
        return legendHeight()
                + columns.stream()
                        .mapToDouble(column -> column.stream()
                                .mapToDouble(panel -> {
                                    double plot = Math.min(
                                            columnWidth * (column.size() > 2 ? 0.27 : 0.56),
                                            (column.size() > 2 ? 9 : 22) * em);
                                    double least = panel.inset().isPresent()
                                            ? 14
                                            : 1.5 * panel.y().categories().size();
                                    return Math.max(plot * panel.weight(), least * em) + overhead(column, panel);
                                })
                                .sum())
                        .max()
                        .orElseThrow();
    }

    private double headroom() {
        return (several ? HEADING_ROW : 0.6) * em;
    }

    private double overhead(List<Panel> column, Panel panel) {
        return headroom()
                + (FramePainter.TICK_ROW
                                + (Figure.hasXTitle(column, column.indexOf(panel)) ? FramePainter.TITLE_ROW : 0))
                        * em;
    }

    public void paint(double height) {
        surface.rectangle(new Box(0, 0, width, height), look.colour(Ink.PAPER));
        legend();
        double columnWidth = (width - 2 * MARGIN * em) / columns.size();
        int letter = 0;
        for (int i = 0; i < columns.size(); i++) {
            double left = MARGIN * em + i * columnWidth;
            column(columns.get(i), new Box(left, legendHeight(), left + columnWidth, height - MARGIN * em), letter);
            letter += columns.get(i).size();
        }
    }

    private void legend() {
        for (int row = 0; row < legendRows.size(); row++) {
            double x = (width - rowWidth(legendRows.get(row)) + em) / 2;
            double y = (MARGIN + (row + 0.45) * LEGEND_ROW) * em;
            for (Key key : legendRows.get(row)) {
                KeyPainter.swatch(surface, look, key, x, y);
                surface.text(
                        key.label(),
                        x + KeyPainter.swatchWidth(key, look) + 0.3 * em,
                        y + 0.35 * em,
                        em,
                        look.colour(Ink.TEXT),
                        Mark.Align.START,
                        false);
                x += keyWidth(key);
            }
        }
    }

    private void column(List<Panel> column, Box area, int firstLetter) {
        double share = (area.height()
                        - column.stream()
                                .mapToDouble(panel -> overhead(column, panel))
                                .sum())
                / column.stream().mapToDouble(Panel::weight).sum();
        double left = area.left()
                + column.stream()
                        .mapToDouble(panel -> frame.leftGutter(panel, share * panel.weight()))
                        .max()
                        .orElseThrow();
        double right = area.right()
                - column.stream()
                        .mapToDouble(panel -> frame.rightGutter(panel, area.right() - left, share * panel.weight()))
                        .max()
                        .orElseThrow();
        if (share < 2 * em || right - left < 4 * em) {
            throw new InputException(
                    "The page is too small for this figure at this type size; make it larger, or the type smaller.");
        }
        double top = area.top();
        for (int i = 0; i < column.size(); i++) {
            Panel panel = column.get(i);
            Box plot = new Box(left, top + headroom(), right, top + headroom() + share * panel.weight());
            if (several) {
                String heading = "(" + (char) ('a' + firstLetter + i) + ") " + panel.title();
                surface.text(
                        heading,
                        Math.min(left, area.right() - surface.width(heading, em)),
                        plot.top() - 0.5 * em,
                        em,
                        look.colour(Ink.TEXT),
                        Mark.Align.START,
                        false);
            }
            PlotPainter.paint(surface, look, panel, plot);
            frame.paint(panel, plot, Figure.hasXTitle(column, i));
            top += plot.height() + overhead(column, panel);
        }
    }
}
