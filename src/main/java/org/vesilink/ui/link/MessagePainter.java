package org.vesilink.ui.link;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Pen;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Surface;
import org.vesilink.modulation.Scheme;
import org.vesilink.question.MessageQuestion;
import org.vesilink.scenario.Comparisons;
import org.vesilink.study.message.ReceivedText;
import org.vesilink.support.Markup;

/** Draws a text as it was sent, and under it as each scheme delivered it. It goes down the page, so each picture needs a new one. */
final class MessagePainter {
    /** In type sizes. */
    private static final double MARGIN = 0.8;

    private static final double LETTER = 1.9;
    private static final double LINE = 2.4;

    /** A longer word may be broken at the end of a line. */
    private static final int LONGEST_PIECE = 16;

    private final Surface surface;
    private final Look look;
    private final double em;
    private final double width;
    private double top;

    MessagePainter(Surface surface, Look look, double width) {
        this.surface = surface;
        this.look = look;
        this.width = width;
        em = look.em();
    }

    /** Returns the height used. */
    double paint(MessageViewModel.Outcome outcome) {
        String sent = outcome.own().text();
        row("Sent", ReceivedText.decode(sent, ReceivedText.encode(sent), new BitSet()));
        deliveries(outcome.designs().isEmpty() ? "" : Comparisons.ownName(outcome.scenario()) + ", ", outcome.own());
        outcome.designs().forEach(design -> deliveries(design.design().name() + ", ", design.result()));
        Footnote footnote = Footnote.of(outcome.summary(), outcome.scenario(), surface, look, width);
        footnote.paint(surface, top + 0.5 * em);
        return top + 0.5 * em + footnote.height();
    }

    private void deliveries(String design, MessageQuestion.Sent sent) {
        for (Scheme scheme : sent.link().schemes()) {
            String name = design + Markup.literal(scheme.label());
            sent.deliveries().stream()
                    .filter(got -> got.scheme().equals(scheme))
                    .findFirst()
                    .ifPresentOrElse(got -> rounds(name, got), () -> row(name + ": unavailable", List.of()));
        }
    }

    private void rounds(String name, ReceivedText got) {
        List<List<ReceivedText.Letter>> rounds = new ArrayList<>(got.earlierRounds());
        rounds.add(got.letters());
        for (int round = 0; round < rounds.size(); round++) {
            List<ReceivedText.Letter> letters = rounds.get(round);
            long wrong = letters.stream().filter(ReceivedText.Letter::wrong).count();
            row(
                    name + (rounds.size() > 1 ? ", round " + (round + 1) : "") + ": " + wrong + " of " + letters.size()
                            + " characters wrong",
                    letters);
        }
    }

    private void row(String caption, List<ReceivedText.Letter> letters) {
        top += 1.9 * em;
        surface.text(caption, MARGIN * em, top, em, look.colour(Ink.MUTED), Mark.Align.START, false);
        top += 0.9 * LINE * em;
        double x = MARGIN * em;
        for (ReceivedText.Letter piece : pieces(letters)) {
            double length = surface.plainWidth(piece.text(), LETTER * em);
            if (x + length > width - MARGIN * em) {
                x = MARGIN * em;
                top += LINE * em;
            }
            Ink ink = piece.wrong() ? Ink.ALERT : piece.corrected() ? Ink.MEM : Ink.TEXT;
            if (!piece.text().isBlank()) {
                surface.text(
                        Markup.literal(piece.text()), x, top, LETTER * em, look.colour(ink), Mark.Align.START, false);
            }
            if (piece.wrong()) {
                surface.line(x, top + 0.3 * em, x + length, top + 0.3 * em, look.stroke(Pen.solid(ink)));
            }
            x += length;
        }
        top += 0.4 * em;
    }

    /** Joins letters that look alike, so that an SVG has words to edit. Spaces stay apart, as a viewer would drop some. */
    private static List<ReceivedText.Letter> pieces(List<ReceivedText.Letter> letters) {
        List<ReceivedText.Letter> pieces = new ArrayList<>();
        for (ReceivedText.Letter read : letters) {
            // The files' font lacks Unicode's sign for an unreadable character.
            ReceivedText.Letter letter =
                    new ReceivedText.Letter(read.text().replace('\uFFFD', '□'), read.wrong(), read.corrected());
            int last = pieces.size() - 1;
            if (last >= 0 && continues(pieces.get(last), letter)) {
                pieces.set(
                        last,
                        new ReceivedText.Letter(
                                pieces.get(last).text() + letter.text(), letter.wrong(), letter.corrected()));
            } else {
                pieces.add(letter);
            }
        }
        return pieces;
    }

    private static boolean continues(ReceivedText.Letter piece, ReceivedText.Letter letter) {
        return piece.wrong() == letter.wrong()
                && piece.corrected() == letter.corrected()
                && !piece.text().isBlank()
                && !letter.text().isBlank()
                && piece.text().length() < LONGEST_PIECE;
    }
}
