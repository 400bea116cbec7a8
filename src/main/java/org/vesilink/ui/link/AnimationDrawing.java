package org.vesilink.ui.link;

import java.util.List;
import java.util.stream.Stream;
import org.vesilink.figure.Glyph;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Pen;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.KeyPainter;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Surface;
import org.vesilink.io.export.Picture;
import org.vesilink.question.PlayQuestion;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Numbers;

/** The animation at one instant, on a slide: each row's scene and strips, the keys, and the disclaimer. */
record AnimationDrawing(List<PlayQuestion.Run> runs, double time, Scenario scenario, String disclaimer)
        implements Picture.Drawing {
    /** In type sizes. */
    private static final double KEYS_HEIGHT = 2;

    @Override
    public double paint(Surface surface, Look look, Box slide) {
        Footnote footnote = Footnote.of(disclaimer, scenario, surface, look, slide.width());
        double bottom = slide.bottom() - footnote.height() - KEYS_HEIGHT * look.em();
        double top = 0.6 * look.em();
        double height = (bottom - top) / runs.size();
        for (int row = 0; row < runs.size(); row++) {
            paint(
                    surface,
                    look,
                    runs.get(row),
                    new Box(0, top + row * height, slide.right(), top + (row + 1) * height));
        }
        keys(surface, look, bottom + 0.6 * KEYS_HEIGHT * look.em());
        footnote.paint(surface, slide.bottom() - footnote.height());
        return slide.height();
    }

    private void paint(Surface surface, Look look, PlayQuestion.Run run, Box row) {
        double split = row.bottom() - TimelinePainter.height(row.height(), look);
        double now = Math.min(time, run.sent().duration());
        new ScenePainter(surface, look, new Box(0, row.top(), row.right(), split), run.sent(), run.particles(), now)
                .paint(run.name());

        Box strips = new Box(0, split, row.right(), row.bottom());
        int length = run.sent().sent().length();
        double position = now / run.sent().modulator().bitDuration();
        // The division may fall just short of a bit's end.
        int done = (int) (position + 1e-9);
        int bits = TimelinePainter.bitsInView(strips, look, length);
        int first = (int) Numbers.clamp(done - bits / 2, 0, length - bits);
        new TimelinePainter(surface, look, strips, run, first, bits).paint(done);
        Box span = TimelinePainter.span(strips, look);
        double cursor = span.left() + span.width() * (position - first) / bits;
        surface.line(cursor, strips.top(), cursor, strips.bottom(), look.hairline(Ink.TEXT));
    }

    private void keys(Surface surface, Look look, double y) {
        Key cargo = Key.glyph(
                "Cargo", Pen.of(runs.get(0).particles().trace().scheme()).ink(), Glyph.DOT);
        double x = 0.8 * look.em();
        for (Key key :
                Stream.concat(ScenePainter.LEGEND.stream(), Stream.of(cargo)).toList()) {
            KeyPainter.swatch(surface, look, key, x, y);
            x += KeyPainter.swatchWidth(key, look) + 0.3 * look.em();
            surface.text(
                    key.label(), x, y + 0.35 * look.em(), look.em(), look.colour(Ink.TEXT), Mark.Align.START, false);
            x += surface.width(key.label(), look.em()) + 1.3 * look.em();
        }
    }
}
