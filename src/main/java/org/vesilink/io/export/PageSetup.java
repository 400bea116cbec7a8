package org.vesilink.io.export;

import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.PagePainter;
import org.vesilink.figure.paint.Palette;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Numbers;

/**
 * The size and style of an exported figure.
 *
 * @param width in mm
 * @param height in mm; 0 lets the figure choose
 * @param typeSize in points
 * @param dpi a PNG's resolution
 * @param greyscale the print style
 */
public record PageSetup(double width, double height, double typeSize, int dpi, boolean greyscale) {
    static final double POINTS_PER_MM = 72 / 25.4;

    public static double parseLength(String field, String text) {
        return Numbers.round(Unit.MILLIMETRE.fromSi(Quantities.parse(field, text, Unit.MILLIMETRE, 0.03, 1.2)), 6);
    }

    public static double parseTypeSize(String field, String text) {
        return Quantities.parse(field, text, Unit.NONE, 4, 72);
    }

    public static int parseDpi(String field, String text) {
        return (int) Quantities.parseWhole(field, text, 50, 2400);
    }

    public PageSetup withSize(double newWidth, double newHeight) {
        return new PageSetup(newWidth, newHeight, typeSize, dpi, greyscale);
    }

    /** At another page's size. The type size stays, unless one of the two is a slide and the other is not. */
    public PageSetup resized(PageSetup other) {
        PageSetup sized = withSize(other.width, other.height);
        return isSlide() == other.isSlide() ? sized : sized.withTypeSize(other.typeSize);
    }

    private boolean isSlide() {
        return hasSizeOf(PageSize.SLIDE.page());
    }

    public boolean hasSizeOf(PageSetup other) {
        return width == other.width && height == other.height;
    }

    public PageSetup withTypeSize(double value) {
        return new PageSetup(width, height, value, dpi, greyscale);
    }

    public PageSetup withDpi(int value) {
        return new PageSetup(width, height, typeSize, value, greyscale);
    }

    public PageSetup withGreyscale(boolean value) {
        return new PageSetup(width, height, typeSize, dpi, value);
    }

    double widthInPoints() {
        return width * POINTS_PER_MM;
    }

    double heightInPoints(PagePainter painter) {
        return height > 0 ? height * POINTS_PER_MM : Math.ceil(painter.naturalHeight());
    }

    Look look() {
        return new Look(greyscale ? Palette.GREYSCALE : Palette.LIGHT, typeSize, typeSize / 8, 0.12);
    }
}
