package org.vesilink.figure.paint;

import org.vesilink.figure.Mark;
import org.vesilink.support.Markup;

/** Something to draw on, with y downward and colours as ARGB. */
public interface Surface {
    /** How a line looks. Without dashes it is solid. */
    record Stroke(int colour, double width, double[] dashes) {
        public Stroke(int colour, double width) {
            this(colour, width, new double[0]);
        }
    }

    void polyline(double[] x, double[] y, Stroke stroke);

    void polygon(double[] x, double[] y, int colour);

    void circle(double x, double y, double radius, int colour);

    /**
     * Draws one line of {@link Markup}.
     *
     * @param y the baseline
     * @param upward whether it is turned to read from bottom to top, about its point
     */
    void text(String markup, double x, double y, double size, int colour, Mark.Align align, boolean upward);

    /** The width of plain text. */
    double plainWidth(String text, double size);

    default double width(String markup, double size) {
        return Markup.runs(markup).stream()
                .mapToDouble(run -> plainWidth(run.text(), run.size(size)))
                .sum();
    }

    /** How far before its point a text starts. */
    default double lead(String markup, double size, Mark.Align align) {
        return switch (align) {
            case START -> 0;
            case MIDDLE -> width(markup, size) / 2;
            case END -> width(markup, size);
        };
    }

    default void rectangle(Box box, int colour) {
        polygon(
                new double[] {box.left(), box.right(), box.right(), box.left()},
                new double[] {box.top(), box.top(), box.bottom(), box.bottom()},
                colour);
    }

    default void line(double x0, double y0, double x1, double y1, Stroke stroke) {
        polyline(new double[] {x0, x1}, new double[] {y0, y1}, stroke);
    }

    default void outline(Box box, Stroke stroke) {
        polyline(
                new double[] {box.left(), box.right(), box.right(), box.left(), box.left()},
                new double[] {box.top(), box.top(), box.bottom(), box.bottom(), box.top()},
                stroke);
    }
}
