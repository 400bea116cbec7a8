package org.vesilink.figure.paint;

import java.util.List;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;

/** Draws a map's cells, each as its own shape, so that an exported map stays all vectors. */
record CellPainter(Surface surface, Look look, Panel panel, Box box) {
    void paint(Mark.Cells map) {
        for (Mark.Cell cell : map.cells()) {
            // Cells overlap a little, or anti-aliasing would show seams between them.
            Box exact = box.cut(
                    box.x(panel.x(), map.xEdges()[cell.column()]),
                    box.y(panel.y(), map.yEdges()[cell.row()]),
                    box.x(panel.x(), map.xEdges()[cell.column() + 1]),
                    box.y(panel.y(), map.yEdges()[cell.row() + 1]));
            if (exact.isEmpty()) {
                continue;
            }
            double bleed = 0.25 * look.lineWidth();
            Box area =
                    box.cut(exact.left() - bleed, exact.top() - bleed, exact.right() + bleed, exact.bottom() + bleed);
            if (map.scale().isPresent() && !Double.isNaN(cell.value())) {
                surface.rectangle(area, look.palette().heat(map.scale().get().fraction(cell.value())));
            } else if (cell.winners().isEmpty()) {
                share(area, List.of(Key.glyph("", Ink.SHADE, Glyph.CROSS)), Ink.MUTED);
            } else {
                share(area, cell.winners(), Ink.PAPER);
            }
        }
    }

    /** A tie splits the cell into one stripe for each winner. The glyphs repeat what the colours say. */
    private void share(Box area, List<Key> winners, Ink glyphInk) {
        double stripe = area.width() / winners.size();
        for (int i = 0; i < winners.size(); i++) {
            double left = area.left() + i * stripe;
            surface.rectangle(
                    new Box(left, area.top(), left + stripe, area.bottom()),
                    look.palette().colour(winners.get(i).pen()));
            double radius = Math.min(0.24 * look.em(), 0.3 * Math.min(stripe, area.height()));
            KeyPainter.glyph(
                    surface,
                    look,
                    winners.get(i).glyph(),
                    look.colour(glyphInk),
                    left + stripe / 2,
                    area.top() + area.height() / 2,
                    radius);
        }
    }
}
