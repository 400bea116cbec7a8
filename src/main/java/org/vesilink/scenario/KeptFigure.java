package org.vesilink.scenario;

import org.vesilink.support.InputException;

/**
 * A figure that a scenario file keeps for a paper.
 *
 * @param release the one that made it
 * @param content a JSON object with its own scenario, its view and its table. It stays text until it is drawn, so that a damaged figure
 *     harms no other, and is saved again as it was found
 */
public record KeptFigure(String name, String caption, String release, String content) {
    /** Refuses a name that is empty, too long or not on one line. */
    public KeptFigure named(String value) {
        if (value.isBlank()) {
            throw new InputException("A kept figure needs a name.");
        }
        Names.requireLabel("the figure's name", value);
        return new KeptFigure(value.strip(), caption, release, content);
    }

    public KeptFigure withCaption(String value) {
        return new KeptFigure(name, value.strip(), release, content);
    }
}
