package org.vesilink.figure.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Mark;
import org.vesilink.support.Markup;

/** An axis's title in the room that it has: shortened, or if it is the user's broken into lines, and only then set smaller. */
public record AxisTitle(List<String> lines, double size) {
    public static final int MOST_LINES = 3;

    /** The distance between lines, in type sizes. */
    public static final double LEADING = 1.15;

    public static AxisTitle of(Surface surface, Axis axis, double em, double room, int mostLines) {
        String text = Stream.of(axis.title(), axis.shortTitle())
                .filter(title -> surface.width(title, em) <= room)
                .findFirst()
                .orElse(axis.unit().length() > 5 && axis.label().isEmpty() ? axis.name() : axis.shortTitle());
        int allowed = axis.label().isPresent() ? mostLines : 1;
        double length = Math.max(room, em);
        List<String> lines = wrap(surface, text, em, length);
        while (lines.size() > allowed) {
            length *= 1.05;
            lines = wrap(surface, text, em, length);
        }
        double widest = lines.stream()
                .mapToDouble(line -> surface.width(line, em))
                .max()
                .orElse(0);
        return new AxisTitle(lines, widest > room ? em * Math.max(room, em) / widest : em);
    }

    private static List<String> wrap(Surface surface, String text, double em, double length) {
        List<String> lines = new ArrayList<>();
        for (String word : Markup.words(text)) {
            int last = lines.size() - 1;
            if (last >= 0 && surface.width(lines.get(last) + " " + word, em) <= length) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    /** The room that its lines take beyond the first one's. */
    public double extra() {
        return (lines.size() - 1) * LEADING * size;
    }

    /** Centred on x and y, with the first line's baseline there. */
    public void paint(Surface surface, double x, double y, int colour, boolean upward) {
        for (int i = 0; i < lines.size(); i++) {
            double offset = i * LEADING * size;
            if (!lines.get(i).isEmpty()) {
                surface.text(
                        lines.get(i),
                        upward ? x + offset : x,
                        upward ? y : y + offset,
                        size,
                        colour,
                        Mark.Align.MIDDLE,
                        upward);
            }
        }
    }
}
