package org.vesilink.figure.paint;

import java.util.ArrayList;
import java.util.List;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.scenario.LegendPlace;
import org.vesilink.support.InputException;

/** Draws a legend's keys in rows. */
final class LegendPainter {

    /** Sizes in type sizes. */
    private static final double ROW = 1.45;

    private static final double GAP = 1.3;
    private static final double INSET = 0.4;

    private final Surface surface;
    private final Look look;
    private final double em;
    private final List<List<Key>> rows;

    /** The keys take the fewest rows that fit the width, each about as long as the others. A width of 0 gives one column. */
    LegendPainter(Surface surface, Look look, List<Key> keys, double width) {
        this.surface = surface;
        this.look = look;
        em = look.em();
        int fewest = wrap(keys, width).size();
        double room = Math.min(width, rowWidth(keys) / Math.max(1, fewest));
        while (wrap(keys, room).size() > fewest && room < width) {
            room = Math.min(width, room + em);
        }
        rows = wrap(keys, room);
    }

    private List<List<Key>> wrap(List<Key> keys, double room) {
        List<List<Key>> wrapped = new ArrayList<>();
        for (Key key : keys) {
            if (wrapped.isEmpty() || rowWidth(wrapped.get(wrapped.size() - 1)) + keyWidth(key) > room) {
                wrapped.add(new ArrayList<>());
            }
            wrapped.get(wrapped.size() - 1).add(key);
        }
        return wrapped;
    }

    private double keyWidth(Key key) {
        return KeyPainter.swatchWidth(key, look) + surface.width(key.label(), em) + GAP * em;
    }

    private double rowWidth(List<Key> row) {
        return row.stream().mapToDouble(this::keyWidth).sum();
    }

    double width() {
        return rows.stream().mapToDouble(this::rowWidth).max().orElse(0);
    }

    double height() {
        return rows.size() * ROW * em;
    }

    /** Centres each row on a page of this width. */
    void paintCentred(double pageWidth, double top) {
        for (int row = 0; row < rows.size(); row++) {
            paintRow(row, (pageWidth - rowWidth(rows.get(row)) + em) / 2, top);
        }
    }

    void paintFrom(double left, double top) {
        for (int row = 0; row < rows.size(); row++) {
            paintRow(row, left, top);
        }
    }

    /** In a framed box in a corner of a plot: as one column, or as wide as the plot's height demands. */
    static void paintInside(Surface surface, Look look, List<Key> keys, Box plot, LegendPlace corner) {
        LegendPainter legend = new LegendPainter(surface, look, keys, 0);
        for (double width = look.em();
                legend.height() + 3 * INSET * look.em() > plot.height() && width < plot.width();
                width += look.em()) {
            legend = new LegendPainter(surface, look, keys, width);
        }
        legend.paintBox(plot, corner);
    }

    private void paintBox(Box plot, LegendPlace corner) {
        if (rows.isEmpty()) {
            return;
        }
        double inset = INSET * em;
        double boxHeight = height() + inset;
        if (width() + 2 * inset > plot.width() || boxHeight + 2 * inset > plot.height()) {
            throw new InputException("The legend does not fit into the " + corner.key()
                    + " corner; put it below, hide or rename some keys, or make the page larger.");
        }
        double left = corner.isLeft() ? plot.left() + inset : plot.right() - inset - width();
        double top = corner.isTop() ? plot.top() + inset : plot.bottom() - inset - boxHeight;
        Box box = new Box(left, top, left + width(), top + boxHeight);
        surface.rectangle(box, look.colour(Ink.PAPER));
        surface.outline(box, look.hairline(Ink.MUTED));
        paintFrom(left + 0.5 * em, top + 0.6 * inset);
    }

    private void paintRow(int row, double left, double top) {
        double x = left;
        double y = top + (row + 0.45) * ROW * em;
        for (Key key : rows.get(row)) {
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
