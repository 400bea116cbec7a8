package org.vesilink.ui.session;

import org.vesilink.support.KeyedEnum;

/** The window's tabs. */
public enum Page implements KeyedEnum {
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
}
