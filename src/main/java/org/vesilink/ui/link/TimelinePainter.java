package org.vesilink.ui.link;

import java.util.Arrays;
import java.util.List;
import org.vesilink.detection.Detection;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.PlotPainter;
import org.vesilink.figure.paint.Surface;
import org.vesilink.question.PlayQuestion;
import org.vesilink.support.Numbers;

/** Draws the strips under a scene: the sent bits, the protons, each bit's count, and the bits read so far. It shows {@code bits} bits from {@code first} on. */
record TimelinePainter(Surface surface, Look look, Box box, PlayQuestion.Run run, int first, int bits) {
    /** The least width of a bit, in type sizes. */
    private static final double PITCH = 1.5;

    private static final double BIT_ROW = 1.55;

    /** The strips' left and right ends, between which the cursor travels. */
    static Box span(Box box, Look look) {
        return new Box(box.left() + 8.5 * look.em(), box.top(), box.right() - 9.2 * look.em(), box.bottom());
    }

    /** The strips' part of a row's height. The scene has the rest. */
    static double height(double row, Look look) {
        return Math.max(6.5 * look.em(), Math.min(0.52 * row, 0.3 * row + 6 * look.em()));
    }

    /** How many bits of a transmission of this length have room. */
    static int bitsInView(Box box, Look look, int length) {
        return (int) Numbers.clamp(span(box, look).width() / (PITCH * look.em()), 1, length);
    }

    /** Draws the state after {@code done} whole bits. */
    void paint(int done) {
        double em = look.em();
        Box span = span(box, look);
        double chart = (span.height() - (2 * BIT_ROW + 0.3) * em) / 2;
        Box sent = new Box(span.left(), span.top(), span.right(), span.top() + BIT_ROW * em);
        Box protons = new Box(span.left(), sent.bottom(), span.right(), sent.bottom() + chart);
        Box counts =
                new Box(span.left(), protons.bottom() + 0.3 * em, span.right(), protons.bottom() + 0.3 * em + chart);
        Box read = new Box(span.left(), counts.bottom(), span.right(), span.bottom());
        Detection detected = run.detected();
        strip(inView(run.protons()), protons, "Protons (µM)");
        strip(inView(revealed(done)), counts, "Count");
        caption(bits == detected.counts().length ? "Sent" : "Sent " + (first + 1) + "–" + (first + bits), sent);
        caption("Read", read);
        for (int bit = first; bit < first + bits; bit++) {
            double x = span.left() + (bit - first + 0.5) * span.width() / bits;
            write(detected.sent().isOne(bit) ? "1" : "0", x, sent, Ink.TEXT, Mark.Align.MIDDLE);
            if (bit < done && detected.isWrong(bit)) {
                surface.circle(x, read.top() + read.height() / 2, 0.7 * em, look.colour(Ink.ALERT));
            }
            if (bit < done) {
                write(
                        detected.readsOne(bit) ? "1" : "0",
                        x,
                        read,
                        detected.isWrong(bit) ? Ink.PAPER : bit < detected.known() ? Ink.MUTED : Ink.TEXT,
                        Mark.Align.MIDDLE);
            }
        }
        int errors = detected.errors(done);
        write(
                errors + (errors == 1 ? " error" : " errors"),
                span.right() + 0.5 * em,
                read,
                errors == 0 ? Ink.MUTED : Ink.ALERT,
                Mark.Align.START);
        levelTag(run.protons(), protons, "Proton threshold");
        levelTag(
                run.counts(),
                counts,
                (detected.thresholds().size() > 1 ? "Counts k: " : "Count threshold ") + detected.thresholdText());
    }

    private Panel inView(Panel panel) {
        double length = run.detected().counts().length;
        return panel.withAxes(
                panel.x().between(panel.x().valueAt(first / length), panel.x().valueAt((first + bits) / length)),
                panel.y());
    }

    /** The counts chart without the bits that are still to come. */
    private Panel revealed(int done) {
        Panel all = run.counts();
        List<Mark> marks = all.marks().stream()
                .filter(mark -> !(mark instanceof Mark.Bar bar) || bar.right() <= done)
                .map(mark -> {
                    if (!(mark instanceof Mark.Dots dots)) {
                        return mark;
                    }
                    int shown =
                            (int) Arrays.stream(dots.x()).filter(x -> x < done).count();
                    return new Mark.Dots(
                            dots.series(),
                            dots.ink(),
                            dots.glyph(),
                            Arrays.copyOf(dots.x(), shown),
                            Arrays.copyOf(dots.y(), shown));
                })
                .toList();
        return new Panel(all.topic(), all.x(), all.y(), marks, List.of());
    }

    private void strip(Panel panel, Box area, String name) {
        PlotPainter.paint(surface, look, panel, area);
        surface.line(
                area.left(), area.bottom(), area.right(), area.bottom(), new Surface.Stroke(look.colour(Ink.MUTED), 1));
        caption(name, area);
        surface.text(
                Numbers.format(panel.y().max(), 3),
                area.left() - 0.4 * look.em(),
                area.top() + 0.7 * look.em(),
                0.8 * look.em(),
                look.colour(Ink.MUTED),
                Mark.Align.END,
                false);
        surface.text(
                "0",
                area.left() - 0.4 * look.em(),
                area.bottom(),
                0.8 * look.em(),
                look.colour(Ink.MUTED),
                Mark.Align.END,
                false);
    }

    private void levelTag(Panel panel, Box area, String text) {
        panel.marks(Mark.Level.class).findFirst().ifPresent(level -> {
            double y = area.bottom() - area.height() * Numbers.clamp(panel.y().fraction(level.y()), 0.15, 0.9);
            surface.text(
                    text,
                    area.right() + 0.4 * look.em(),
                    y + 0.3 * look.em(),
                    0.88 * look.em(),
                    look.colour(Ink.MUTED),
                    Mark.Align.START,
                    false);
        });
    }

    private void caption(String text, Box row) {
        write(text, box.left() + 0.8 * look.em(), row, Ink.MUTED, Mark.Align.START);
    }

    private void write(String text, double x, Box row, Ink ink, Mark.Align align) {
        surface.text(
                text, x, row.top() + row.height() / 2 + 0.36 * look.em(), look.em(), look.colour(ink), align, false);
    }
}
