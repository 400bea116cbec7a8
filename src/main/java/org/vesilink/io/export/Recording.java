package org.vesilink.io.export;

import java.util.ArrayList;
import java.util.List;
import org.vesilink.figure.Mark;
import org.vesilink.figure.paint.Palette;
import org.vesilink.figure.paint.Surface;
import org.vesilink.support.Markup;

/** Keeps what is drawn until the page's height is known. Pages know no transparency, so it mixes such colours with the paper. */
final class Recording implements Surface {
    private final Surface page;
    private final int paper;
    private final List<Runnable> strokes = new ArrayList<>();
    private final StringBuilder texts = new StringBuilder();

    Recording(Surface page, int paper) {
        this.page = page;
        this.paper = paper;
    }

    void play() {
        strokes.forEach(Runnable::run);
    }

    /** All that was written, without markup. */
    String texts() {
        return texts.toString();
    }

    private int onPaper(int colour) {
        return Palette.mix(paper, colour, (colour >>> 24) / 255.0);
    }

    @Override
    public void polyline(double[] x, double[] y, Stroke stroke) {
        strokes.add(() -> page.polyline(x, y, new Stroke(onPaper(stroke.colour()), stroke.width(), stroke.dashes())));
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        strokes.add(() -> page.polygon(x, y, onPaper(colour)));
    }

    @Override
    public void circle(double x, double y, double radius, int colour) {
        strokes.add(() -> page.circle(x, y, radius, onPaper(colour)));
    }

    @Override
    public void text(String markup, double x, double y, double size, int colour, Mark.Align align, boolean upward) {
        Markup.runs(markup).forEach(run -> texts.append(run.text()));
        strokes.add(() -> page.text(markup, x, y, size, onPaper(colour), align, upward));
    }

    @Override
    public double plainWidth(String text, double size) {
        return page.plainWidth(text, size);
    }
}
