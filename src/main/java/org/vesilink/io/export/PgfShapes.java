package org.vesilink.io.export;

import java.util.List;
import java.util.stream.IntStream;
import org.vesilink.figure.Mark;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.Surface;

/** Draws shapes at their places on the page, with PGF's basic commands. TeX takes a tenth of the time that it would in an axis's units. */
record PgfShapes(PgfText out, Typeface typeface) implements Surface {
    private static String point(double x, double y) {
        return "{\\pgfqpoint{" + PgfText.length(x) + "}{" + PgfText.length(-y) + "}}";
    }

    private String path(double[] x, double[] y) {
        List<String> corners = IntStream.range(0, x.length)
                .mapToObj(i -> point(x[i], y[i]))
                .distinct()
                .toList();
        out.spend(corners.size() / 2);
        return "\\pgfpathmoveto" + String.join("\\pgfpathlineto", corners);
    }

    private void fill(String path, int colour) {
        out.line("\\pgfsetfillcolor{" + out.colour(colour) + "}" + path + "\\pgfusepathqfill");
    }

    @Override
    public void polyline(double[] x, double[] y, Stroke stroke) {
        out.line("\\pgfsetstrokecolor{" + out.colour(stroke.colour()) + "}\\pgfsetlinewidth{"
                + PgfText.length(stroke.width()) + "}" + path(x, y) + "\\pgfusepathqstroke");
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        fill(path(x, y), colour);
    }

    @Override
    public void rectangle(Box box, int colour) {
        out.spend(1);
        fill("\\pgfpathrectangle" + point(box.left(), box.top()) + point(box.width(), box.height()), colour);
    }

    @Override
    public void circle(double x, double y, double radius, int colour) {
        out.spend(3);
        fill("\\pgfpathcircle" + point(x, y) + "{" + PgfText.length(radius) + "}", colour);
    }

    @Override
    public void text(String markup, double x, double y, double size, int colour, Mark.Align align, boolean upward) {
        throw new UnsupportedOperationException("Texts belong into an axis.");
    }

    @Override
    public double plainWidth(String text, double size) {
        return typeface.width(text, size);
    }
}
