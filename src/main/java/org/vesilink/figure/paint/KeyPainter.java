package org.vesilink.figure.paint;

import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Pen;

/** Draws point markers and the swatches of legends. */
public final class KeyPainter {
    /** A swatch's width, in type sizes. */
    private static final double LINE_WIDTH = 2.1;

    private static final double OTHER_WIDTH = 1;

    private KeyPainter() {}

    public static double swatchWidth(Key key, Look look) {
        return look.em() * (key.swatch() == Key.Swatch.LINE ? LINE_WIDTH : OTHER_WIDTH);
    }

    /** Draws a swatch from {@code x} on, centred on {@code y}. */
    public static void swatch(Surface surface, Look look, Key key, double x, double y) {
        double width = swatchWidth(key, look);
        Box area = new Box(x + 0.05 * width, y - 0.4 * look.em(), x + 0.95 * width, y + 0.4 * look.em());
        switch (key.swatch()) {
            case LINE -> surface.line(x, y, x + width, y, look.stroke(key.pen()));
            case GLYPH ->
                glyph(surface, look, key.glyph(), look.palette().colour(key.pen()), x + width / 2, y, 0.3 * look.em());
            case NONE -> {}
            case AREA -> {
                surface.rectangle(area, look.palette().colour(key.pen()));
                surface.outline(
                        area,
                        new Surface.Stroke(
                                look.palette().colour(Pen.solid(Ink.MUTED).faint()), 0.5 * look.lineWidth()));
            }
        }
    }

    public static void glyph(Surface surface, Look look, Glyph glyph, int colour, double x, double y, double r) {
        Surface.Stroke stroke = new Surface.Stroke(colour, Math.min(0.75 * look.lineWidth(), 0.5 * r));
        switch (glyph) {
            case DOT -> surface.circle(x, y, 0.8 * r, colour);
            case RING -> {
                surface.circle(x, y, r, colour);
                surface.circle(x, y, r - stroke.width(), look.colour(Ink.PAPER));
            }
            case SQUARE -> surface.rectangle(new Box(x - 0.8 * r, y - 0.8 * r, x + 0.8 * r, y + 0.8 * r), colour);
            case TRIANGLE ->
                surface.polygon(
                        new double[] {x - 1.1 * r, x + 1.1 * r, x},
                        new double[] {y + 0.8 * r, y + 0.8 * r, y - 1.1 * r},
                        colour);
            case DIAMOND ->
                surface.polygon(
                        new double[] {x - 1.1 * r, x, x + 1.1 * r, x},
                        new double[] {y, y - 1.1 * r, y, y + 1.1 * r},
                        colour);
            case BOUND -> {
                surface.line(x - 1.2 * r, y - r, x + 1.2 * r, y - r, stroke);
                surface.polygon(
                        new double[] {x - r, x + r, x}, new double[] {y - 0.4 * r, y - 0.4 * r, y + 1.4 * r}, colour);
            }
            case CROSS -> {
                surface.line(x - r, y - r, x + r, y + r, stroke);
                surface.line(x - r, y + r, x + r, y - r, stroke);
            }
            case PLUS -> {
                surface.line(x - 1.2 * r, y, x + 1.2 * r, y, stroke);
                surface.line(x, y - 1.2 * r, x, y + 1.2 * r, stroke);
            }
        }
    }
}
