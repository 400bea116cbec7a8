package org.vesilink.io.export;

import java.util.List;
import java.util.stream.IntStream;
import org.vesilink.figure.Mark;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.Plot;
import org.vesilink.figure.paint.Surface;
import org.vesilink.support.Latex;

/** Draws inside a pgfplots axis, in that axis's units, so that bands, bars and texts follow if the author changes its limits. */
record PgfSurface(PgfText out, Plot plot, Typeface typeface) implements Surface {
    /** TikZ takes about as long for a corner as pgfplots does for two points of a curve. */
    private static final int CORNER = 2;

    private static final int MOST_CORNERS = 8;

    private List<String> places(double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .mapToObj(i -> PgfText.place(plot, x[i], y[i]))
                .toList();
    }

    @Override
    public void polyline(double[] x, double[] y, Stroke stroke) {
        out.spend(CORNER * x.length);
        out.line("\\draw[" + out.stroke(stroke) + "] " + String.join(" -- ", places(x, y)) + ";");
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        if (x.length > MOST_CORNERS) {
            out.plot("draw=none, fill=" + out.colour(colour), places(x, y));
            return;
        }
        out.spend(CORNER * x.length);
        out.line("\\fill[" + out.colour(colour) + "] " + String.join(" -- ", places(x, y)) + ";");
    }

    @Override
    public void rectangle(Box box, int colour) {
        out.spend(CORNER * 2);
        out.line("\\fill[" + out.colour(colour) + "] " + PgfText.place(plot, box.left(), box.bottom()) + " rectangle "
                + PgfText.place(plot, box.right(), box.top()) + ";");
    }

    @Override
    public void circle(double x, double y, double radius, int colour) {
        out.spend(CORNER * 2);
        out.line("\\fill[" + out.colour(colour) + "] " + PgfText.place(plot, x, y) + " circle[radius="
                + PgfText.length(radius) + "];");
    }

    @Override
    public void text(String markup, double x, double y, double size, int colour, Mark.Align align, boolean upward) {
        String anchor = switch (align) {
            case START -> "base west";
            case MIDDLE -> "base";
            case END -> "base east";
        };
        out.spend(CORNER * 3);
        out.line("\\node[" + out.colour(colour) + ", anchor=" + anchor + ", inner sep=0pt, "
                + (upward ? "rotate=90, " : "") + PgfText.font(size) + "] at " + PgfText.place(plot, x, y) + " {"
                + Latex.of(markup) + "};");
    }

    /** Computer Modern is wider than the typeface that is measured, and its minus most of all. */
    @Override
    public double plainWidth(String text, double size) {
        return 1.1 * typeface.width(text.replace('−', '—'), size);
    }
}
