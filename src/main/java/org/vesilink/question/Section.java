package org.vesilink.question;

import java.util.List;
import org.vesilink.figure.Panel;
import org.vesilink.question.source.Part;
import org.vesilink.scenario.Scenario;

/**
 * Some panels of a figure, and the results that they rest on.
 *
 * @param scenario the one that an export of them carries
 * @param parts the first is the main one, and the others add to it
 */
public record Section(List<Panel> panels, Scenario scenario, List<Part<?>> parts) {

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
