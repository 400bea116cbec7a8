package org.vesilink.figure;

import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Unit;
import org.vesilink.support.KeyedEnum;
import org.vesilink.support.Markup;

/** One thing that a mark stands for. Tags of different kinds never match, so a scheme may have any name. The label is markup. */
public record Tag(Kind kind, String label) {

    /** Marks the fill and the edges of a batch's band, after the tags of its curve. */
    public static final Tag BAND = role("10th to 90th percentile");

    public enum Kind implements KeyedEnum {
        SCHEME,
        BUFFER,
        ROLE,
        VALUE,
        DATA,
        /** A design that the scenario is compared with. */
        DESIGN,
        /** The scenario itself, in a comparison. */
        OWN_DESIGN,
        /** Where the sliders stand. It guides the user of the window, and exports leave it out. */
        SLIDER_POSITION
    }

    public static Tag sliderPosition(String label) {
        return new Tag(Kind.SLIDER_POSITION, label);
    }

    public static Tag role(String label) {
        return new Tag(Kind.ROLE, label);
    }

    public static Tag of(Scheme scheme) {
        return new Tag(Kind.SCHEME, Markup.literal(scheme.label()));
    }

    public static Tag buffer(double molarity) {
        return new Tag(Kind.BUFFER, Unit.MILLIMOLAR.show(molarity, 4));
    }
}
