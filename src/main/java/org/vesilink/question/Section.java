package org.vesilink.question;

import java.util.List;
import java.util.Map;
import org.vesilink.figure.Panel;
import org.vesilink.question.source.Part;
import org.vesilink.scenario.ChartEdits;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;

/**
 * Some panels of a figure, and the results that they rest on.
 *
 * @param scenario the one that an export of them carries
 * @param parts the first is the main one, and the others add to it
 */
public record Section(List<Panel> panels, Scenario scenario, List<Part<?>> parts) {

    /** The one scenario that gives all these sections, with the present chart edits. It is refused unless they are finished. */
    public static Scenario toExport(List<Section> sections, Map<ChartName, ChartEdits> charts) {
        List<Scenario> bases = sections.stream()
                .map(section -> section.scenario.withCharts(charts).exported())
                .distinct()
                .toList();
        if (bases.size() > 1) {
            throw new InputException(
                    "Some of these charts are out of date, so no one scenario gives them all. The line under the charts says why.");
        }
        for (Section section : sections) {
            if (!section.unfinished().isEmpty()) {
                throw new InputException(section.unfinished());
            }
        }
        return bases.get(0);
    }

    public Part<?> main() {
        return parts.get(0);
    }

    /** Two panels may be equal, and still be of different results. */
    @SuppressWarnings("ReferenceEquality")
    boolean has(Panel panel) {
        return panels.stream().anyMatch(own -> own == panel);
    }

    /** Why the panels are not yet all that their scenario gives; otherwise empty. */
    public String unfinished() {
        return parts.stream()
                .filter(part -> !isComplete(part))
                .findFirst()
                .map(part -> "This chart is not finished (" + part.name() + "). Let it run to its end first.")
                .orElse("");
    }

    /** A part of earlier inputs does no harm where the main one is of those too, and nor does one that has failed. */
    private boolean isComplete(Part<?> part) {
        boolean asOldAsMain = part.finished() && !main().ofPresent();
        return part.isFinal() || asOldAsMain || (!part.failure().isEmpty() && !part.equals(main()));
    }
}
