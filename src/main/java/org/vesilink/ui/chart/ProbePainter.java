package org.vesilink.ui.chart;

import java.util.List;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Pen;
import org.vesilink.figure.Readout;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.KeyPainter;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Surface;
import org.vesilink.support.Numbers;

/** Draws the cursor's line, and beside it a box with the values there. */
record ProbePainter(Surface surface, Look look, Box plot, Box room) {
    private static final double ROW = 1.3;

    void paint(Readout.Reading reading, double x) {
        double em = 0.95 * look.em();
        surface.line(x, plot.top(), x, plot.bottom(), new Surface.Stroke(look.colour(Ink.MUTED), 1));
        List<Readout.Entry> entries = reading.entries();
        int rows = Math.max(1, Math.min(entries.size(), (int) (room.height() / (ROW * em) - 1.8)));
        double columnWidth = entries.stream()
                .mapToDouble(entry -> surface.width(entry.name() + "   " + entry.value(), em) + indent(entry) + em)
                .max()
                .orElse(0);
        int columns = (int) Math.max(
                1,
                Math.min(
                        Math.ceil((double) entries.size() / rows),
                        Math.floor(room.width() / Math.max(1, columnWidth))));
        double width = Math.max(surface.width(reading.heading(), em) + em, columns * columnWidth);
        double height = (Math.min(rows, entries.size()) + 1.45) * ROW * em;
        double left = Numbers.clamp(
                x + em + width < room.right() ? x + em : x - em - width,
                room.left() + 1,
                Math.max(1, room.right() - width - 1));
        double top = Math.max(room.top() + 1, Math.min(plot.top() + 2, room.bottom() - height - 1));
        Box box = new Box(
                Math.floor(left) + 0.5,
                Math.floor(top) + 0.5,
                Math.floor(left + width) + 0.5,
                Math.floor(top + height) + 0.5);
        surface.rectangle(box, look.colour(Ink.PAPER) & 0xF0FFFFFF);
        surface.outline(
                box,
                new Surface.Stroke(look.palette().colour(Pen.solid(Ink.MUTED).faint()), 1));
        surface.text(
                reading.heading(), left + em / 2, top + ROW * em, em, look.colour(Ink.MUTED), Mark.Align.START, false);
        for (int i = 0; i < Math.min(entries.size(), rows * columns); i++) {
            Readout.Entry entry = entries.get(i);
            int column = i / rows;
            double start = left + em / 2 + column * columnWidth;
            double baseline = top + (i % rows + 2) * ROW * em;
            if (indent(entry) > 0) {
                KeyPainter.swatch(surface, look, Key.line("", entry.pen()), start, baseline - 0.35 * em);
            }
            surface.text(
                    entry.name(), start + indent(entry), baseline, em, look.colour(Ink.TEXT), Mark.Align.START, false);
            surface.text(
                    entry.value(),
                    start + columnWidth - em,
                    baseline,
                    em,
                    look.colour(Ink.TEXT),
                    Mark.Align.END,
                    false);
        }
    }

    private double indent(Readout.Entry entry) {
        return entry.pen().ink() == Ink.PAPER ? 0 : 2.5 * look.em();
    }
}
