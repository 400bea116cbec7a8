package org.vesilink.ui.session;

import java.util.Locale;
import org.vesilink.support.Keyed;

/** The window's tabs. */
public enum Page implements Keyed {
    OVERVIEW("Overview"),
    ERROR_RATE("Error rate"),
    TIMING("Timing"),
    LINK("Link"),
    MESSAGE("Message"),
    DESIGN("Design"),
    PAPER("Paper figures"),
    CHAIN("Chain"),
    DATA("Data");

    private final String label;

    Page(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
