package org.vesilink.figure.paint;

import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Pen;

/**
 * The colours and sizes that a figure is drawn in.
 *
 * @param em the type size
 * @param lineWidth a data curve's width
 * @param grain the smallest distance worth drawing
 */
public record Look(Palette palette, double em, double lineWidth, double grain) {
    public int colour(Ink ink) {
        return palette.colour(ink);
    }

    public Surface.Stroke stroke(Pen pen) {
        return new Surface.Stroke(palette.colour(pen), pen.weight() * lineWidth, pen.dashes(lineWidth));
    }

    /** A point marker's radius. The shapes that are only strokes or outlines are drawn larger. */
    public double radius(Glyph glyph) {
        return em
                * switch (glyph) {
                    case SPECK -> 0.17;
                    case DOT -> 0.24;
                    case BOUND, CROSS, OPEN_TRIANGLE, OPEN_DIAMOND, OPEN_SQUARE, OPEN_WEDGE, STAR -> 0.34;
                    default -> 0.29;
                };
    }

    public Surface.Stroke hairline(Ink ink) {
        return new Surface.Stroke(colour(ink), 0.5 * lineWidth);
    }

    Look smaller(double factor) {
        return new Look(palette, em * factor, lineWidth * factor, grain);
    }
}
