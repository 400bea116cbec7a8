package org.vesilink.ui.session;

/** How a result stands to the present inputs. */
public enum Freshness {
    CURRENT,
    /** A newer result is on its way. */
    UPDATING,
    /** The inputs have moved on, and no newer result is coming. */
    OUTDATED;

    /** This, but no better than updating while something else that it is shown with is not there yet. */
    public Freshness unless(boolean waiting) {
        return waiting && this == CURRENT ? UPDATING : this;
    }
}
