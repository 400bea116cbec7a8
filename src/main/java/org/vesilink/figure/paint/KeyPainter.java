package org.vesilink.figure.paint;

import java.util.Arrays;
import java.util.List;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Pen;
import org.vesilink.support.Numbers;

/** Draws point markers and the swatches of legends. */
public final class KeyPainter {
    /** A swatch's width, in type sizes. */
    private static final double LINE_WIDTH = 2.1;

    private static final double OTHER_WIDTH = 1;

    private KeyPainter() {}

    public static double swatchWidth(Key key, Look look) {
        return look.em()
                * switch (key.swatch()) {
                    case LINE, MARKED_LINE, BAND -> LINE_WIDTH;
                    case AREA, GLYPH, HATCH, NONE -> OTHER_WIDTH;
                };
    }

    /** Draws a swatch from {@code x} on, centred on {@code y}. */
    public static void swatch(Surface surface, Look look, Key key, double x, double y) {
        double width = swatchWidth(key, look);
        Box area = new Box(x + 0.05 * width, y - 0.4 * look.em(), x + 0.95 * width, y + 0.4 * look.em());
        switch (key.swatch()) {
            case LINE -> surface.line(x, y, x + width, y, look.stroke(key.pen()));
            case GLYPH ->
                glyph(surface, look, key.glyph(), look.palette().colour(key.pen()), x + width / 2, y, 0.3 * look.em());
            case MARKED_LINE -> {
                surface.line(x, y, x + width, y, look.stroke(key.pen()));
                glyph(
                        surface,
                        look,
                        key.glyph(),
                        look.palette().colour(key.pen()),
                        x + width / 2,
                        y,
                        look.radius(key.glyph()));
            }
            case HATCH ->
                CellPainter.hatch(
                        surface, area, 0.3 * look.em(), List.of(look.colour(Ink.MUTED), look.colour(Ink.GRID)));
            case NONE -> {}
            case BAND -> {
                Surface.Stroke edge = look.stroke(Pen.solid(Ink.TEXT).weighted(0.5));
                surface.rectangle(area, look.palette().colour(key.pen()));
                surface.line(area.left(), area.top(), area.right(), area.top(), edge);
                surface.line(area.left(), area.bottom(), area.right(), area.bottom(), edge);
            }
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
            case DOT, SPECK -> surface.circle(x, y, 0.8 * r, colour);
            case RING -> {
                surface.circle(x, y, r, colour);
                surface.circle(x, y, r - stroke.width(), look.colour(Ink.PAPER));
            }
            case STRUCK -> {
                glyph(surface, look, Glyph.RING, colour, x, y, r);
                surface.line(x - 1.2 * r, y + 1.2 * r, x + 1.2 * r, y - 1.2 * r, stroke);
            }
            case PENTAGON -> corners(5, -90, x, y, 1.05 * r).fill(surface, colour);
            case WEDGE -> corners(3, 90, x, y, 1.15 * r).fill(surface, colour);
            case LEFTWARD -> corners(3, 180, x, y, 1.15 * r).fill(surface, colour);
            case RIGHTWARD -> corners(3, 0, x, y, 1.15 * r).fill(surface, colour);
            case HOURGLASS ->
                surface.polygon(
                        new double[] {x - r, x + r, x - r, x + r}, new double[] {y - r, y - r, y + r, y + r}, colour);
            case BOW_TIE ->
                surface.polygon(
                        new double[] {x - r, x - r, x + r, x + r}, new double[] {y - r, y + r, y - r, y + r}, colour);
            case HALO -> {
                double[] angles = Numbers.spaced(0, 2 * Math.PI, 21, false);
                surface.polyline(
                        Arrays.stream(angles)
                                .map(a -> x + 1.45 * r * Math.cos(a))
                                .toArray(),
                        Arrays.stream(angles)
                                .map(a -> y + 1.45 * r * Math.sin(a))
                                .toArray(),
                        new Surface.Stroke(colour, look.lineWidth()));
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
            case OPEN_TRIANGLE -> open(surface, look, stroke, corners(3, -90, x, y, 1.15 * r));
            case OPEN_WEDGE -> open(surface, look, stroke, corners(3, 90, x, y, 1.15 * r));
            case OPEN_DIAMOND -> open(surface, look, stroke, corners(4, 0, x, y, 1.1 * r));
            case OPEN_SQUARE -> open(surface, look, stroke, corners(4, 45, x, y, 1.1 * r));
            case STAR -> {
                Corners tips = corners(6, 30, x, y, 1.15 * r);
                for (int i = 0; i < 3; i++) {
                    surface.line(tips.x[i], tips.y[i], tips.x[i + 3], tips.y[i + 3], stroke);
                }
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

    /** A regular polygon's corners, with the first one again at the end. */
    private record Corners(double[] x, double[] y) {
        void fill(Surface surface, int colour) {
            surface.polygon(x, y, colour);
        }
    }

    private static Corners corners(int count, double firstDegrees, double x, double y, double radius) {
        double[] angles =
                Numbers.spaced(Math.toRadians(firstDegrees), Math.toRadians(firstDegrees + 360), count + 1, false);
        return new Corners(
                Arrays.stream(angles).map(angle -> x + radius * Math.cos(angle)).toArray(),
                Arrays.stream(angles).map(angle -> y + radius * Math.sin(angle)).toArray());
    }

    private static void open(Surface surface, Look look, Surface.Stroke stroke, Corners corners) {
        surface.polygon(corners.x, corners.y, look.colour(Ink.PAPER));
        surface.polyline(corners.x, corners.y, stroke);
    }
}
