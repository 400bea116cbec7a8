package org.vesilink.modulation;

/** What the LED does within one bit. It switches at most once. */
public enum Pulse {
    /** Off throughout. */
    DARK(false),
    /** On throughout. */
    LIT(true),
    /** On, then off for the guard interval. */
    GUARDED(true),
    /** On, then off for the last T_d. */
    DELOADING(true),
    /** Off, then on for the last T_l. */
    LOADING(false);

    private final boolean startsLit;

    Pulse(boolean startsLit) {
        this.startsLit = startsLit;
    }

    public boolean startsLit() {
        return startsLit;
    }
}
