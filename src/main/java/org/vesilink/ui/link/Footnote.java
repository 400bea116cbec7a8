package org.vesilink.ui.link;

import java.util.ArrayList;
import java.util.List;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Mark;
import org.vesilink.figure.paint.Look;
import org.vesilink.figure.paint.Surface;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;

/** The small print under an exported picture. */
record Footnote(List<String> lines, Look look) {
    /** In type sizes. */
    private static final double SIZE = 0.75;

    private static final double LINE = 1.05;
    private static final double MARGIN = 0.8;

    /** Adds how the link differs from the paper's, which a reader would otherwise take it for. */
    static Footnote of(String text, Scenario scenario, Surface surface, Look look, double width) {
        String departures = String.join(", ", scenario.departures());
        String opening = scenario.designs().isEmpty() ? " With " : " " + Comparisons.ownName(scenario) + " has ";
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : (text + (departures.isEmpty() ? "" : opening + departures + ".")).split(" ", -1)) {
            if (surface.width(line + " " + word, SIZE * look.em()) > width - 2 * MARGIN * look.em()) {
                lines.add(line);
                line = "";
            }
            line = (line + " " + word).strip();
        }
        lines.add(line);
        return new Footnote(lines, look);
    }

    double height() {
        return (lines.size() * LINE + MARGIN) * look.em();
    }

    void paint(Surface surface, double top) {
        for (int i = 0; i < lines.size(); i++) {
            surface.text(
                    lines.get(i),
                    MARGIN * look.em(),
                    top + (i + 1) * LINE * look.em(),
                    SIZE * look.em(),
                    look.colour(Ink.MUTED),
                    Mark.Align.START,
                    false);
        }
    }
}
