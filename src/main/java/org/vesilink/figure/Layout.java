package org.vesilink.figure;

import org.vesilink.scenario.LegendPlace;

/**
 * What the user has chosen for the surroundings of a panel.
 *
 * @param heading stands above the whole figure that the panel is in; may be empty
 * @param ownTitle whether the panel's title is the user's, which also a figure of one panel shows
 */
public record Layout(String heading, boolean ownTitle, LegendPlace legend) {

    public static final Layout USUAL = new Layout("", false, LegendPlace.AUTO);

    public Layout withHeading(String value) {
        return new Layout(value, ownTitle, legend);
    }

    public Layout withOwnTitle() {
        return new Layout(heading, true, legend);
    }

    public Layout withLegend(LegendPlace value) {
        return new Layout(heading, ownTitle, value);
    }
}
