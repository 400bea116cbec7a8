package org.vesilink.figure.paint;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.support.Numbers;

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
                fill(area, Key.glyph("", Ink.SHADE, Glyph.CROSS), Ink.MUTED);
            } else if (cell.winners().size() == 1) {
                fill(area, cell.winners().get(0), Ink.PAPER);
            } else {
                // The paper between the colours keeps the hatching plain in greyscale.
                hatch(
                        surface,
                        area,
                        0.3 * look.em(),
                        cell.winners().stream()
                                .flatMap(key -> Stream.of(look.palette().colour(key.pen()), look.colour(Ink.PAPER)))
                                .toList());
            }
        }
    }

    /** The glyph repeats what the colour says. */
    private void fill(Box area, Key key, Ink glyphInk) {
        surface.rectangle(area, look.palette().colour(key.pen()));
        KeyPainter.glyph(
                surface,
                look,
                key.glyph(),
                look.colour(glyphInk),
                area.left() + area.width() / 2,
                area.top() + area.height() / 2,
                Math.min(0.24 * look.em(), 0.3 * Math.min(area.width(), area.height())));
    }

    /** Diagonal stripes in these colours by turns. They are placed by x + y, so they run on from one cell into the next. */
    static void hatch(Surface surface, Box area, double stripe, List<Integer> colours) {
        for (int i = (int) ((area.left() + area.top()) / stripe); i * stripe < area.right() + area.bottom(); i++) {
            double near = Math.max(i * stripe, area.left() + area.top());
            double far = Math.min((i + 1) * stripe, area.right() + area.bottom());
            // Along the top and right sides, and back along the left and bottom ones, each with its corner if the
            // stripe passes it.
            double[] sums = {
                near,
                Numbers.clamp(area.right() + area.top(), near, far),
                far,
                far,
                Numbers.clamp(area.left() + area.bottom(), near, far),
                near
            };
            double[] x = IntStream.range(0, 6)
                    .mapToDouble(k -> k < 3
                            ? Math.min(area.right(), sums[k] - area.top())
                            : Math.max(area.left(), sums[k] - area.bottom()))
                    .toArray();
            surface.polygon(
                    x,
                    IntStream.range(0, 6).mapToDouble(k -> sums[k] - x[k]).toArray(),
                    colours.get(i % colours.size()));
        }
    }
}
