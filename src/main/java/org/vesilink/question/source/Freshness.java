package org.vesilink.question.source;

/** How a result stands to the present inputs. */
public enum Freshness {
    CURRENT,
    /** A newer result is on its way. */
    UPDATING,
    /** The inputs have moved on, and no newer result is coming. */
    OUTDATED
}
