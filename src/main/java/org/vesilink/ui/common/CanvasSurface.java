package org.vesilink.ui.common;

import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.TextAlignment;
import org.vesilink.figure.Mark;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.Surface;
import org.vesilink.support.Markup;

/** Draws on a JavaFX canvas. Level and upright lines snap to pixels, which keeps them crisp. */
public record CanvasSurface(GraphicsContext graphics) implements Surface {
    /** Clears a canvas for drawing. */
    public static CanvasSurface blank(Canvas canvas) {
        canvas.getGraphicsContext2D().clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        return new CanvasSurface(canvas.getGraphicsContext2D());
    }

    public static Color colour(int argb) {
        return Color.rgb((argb >> 16) & 0xFF, (argb >> 8) & 0xFF, argb & 0xFF, (argb >>> 24) / 255.0);
    }

    private void use(Stroke stroke, double width) {
        graphics.setStroke(colour(stroke.colour()));
        graphics.setLineWidth(width);
        graphics.setLineCap(StrokeLineCap.BUTT);
        graphics.setLineJoin(StrokeLineJoin.BEVEL);
        graphics.setLineDashes(stroke.dashes());
    }

    @Override
    public void polyline(double[] x, double[] y, Stroke stroke) {
        use(stroke, stroke.width());
        graphics.strokePolyline(x, y, x.length);
    }

    @Override
    public void line(double x0, double y0, double x1, double y1, Stroke stroke) {
        if ((x0 != x1 && y0 != y1) || stroke.width() > 1.4) {
            Surface.super.line(x0, y0, x1, y1, stroke);
            return;
        }
        if (stroke.dashes().length > 0) {
            use(stroke, 1);
            graphics.strokeLine(Math.floor(x0) + 0.5, Math.floor(y0) + 0.5, Math.floor(x1) + 0.5, Math.floor(y1) + 0.5);
            return;
        }
        // A rectangle skips the rasteriser.
        rectangle(
                new Box(
                        Math.floor(Math.min(x0, x1)),
                        Math.floor(Math.min(y0, y1)),
                        Math.floor(Math.max(x0, x1)) + 1,
                        Math.floor(Math.max(y0, y1)) + 1),
                stroke.colour());
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        graphics.setFill(colour(colour));
        graphics.fillPolygon(x, y, x.length);
    }

    @Override
    public void rectangle(Box box, int colour) {
        graphics.setFill(colour(colour));
        graphics.fillRect(box.left(), box.top(), box.width(), box.height());
    }

    @Override
    public void circle(double x, double y, double radius, int colour) {
        graphics.setFill(colour(colour));
        graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    @Override
    public void text(String markup, double x, double y, double size, int colour, Mark.Align align, boolean upward) {
        graphics.save();
        graphics.translate(Math.rint(x), Math.rint(y));
        graphics.rotate(upward ? -90 : 0);
        graphics.setFill(colour(colour));
        graphics.setTextAlign(TextAlignment.LEFT);
        graphics.setTextBaseline(VPos.BASELINE);
        double along = -lead(markup, size, align);
        for (Markup.Run run : Markup.runs(markup)) {
            graphics.setFont(Typography.font(run.size(size), run.italic()));
            graphics.fillText(run.text(), along, run.drop(size));
            along += plainWidth(run.text(), run.size(size));
        }
        graphics.restore();
    }

    @Override
    public double plainWidth(String text, double size) {
        return Typography.width(text, size);
    }
}
