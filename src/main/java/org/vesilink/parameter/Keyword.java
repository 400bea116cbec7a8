package org.vesilink.parameter;

import java.util.Locale;
import org.vesilink.support.Keyed;

/** The settings that are words. */
public enum Keyword implements Value, Keyed {
    INNER("Inner radius"),
    OUTER("Outer radius"),
    SURFACE("Whole surface"),
    POINT("Point"),
    AMBIENT("Ambient"),
    PRELOADED("Preloaded"),
    AUTO("Automatic"),
    CURVATURE("Curvature"),
    MIDPOINT("Midpoint"),
    MIN("Lower bound"),
    MAX("Upper bound"),
    VESICLE("Vesicle"),
    SWITCH("Ideal switch"),
    BURST("Ideal burst"),
    ADAPTIVE("Adaptive"),
    EULER("Euler, 10 µs");

    private final String label;

    Keyword(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
