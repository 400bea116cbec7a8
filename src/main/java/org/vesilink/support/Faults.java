package org.vesilink.support;

import java.util.Objects;

/** Turns a failure into a line for the user. */
public final class Faults {
    private Faults() {}

    public static String describe(Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            return "Not enough memory; ask for less, or give Java more with -Xmx.";
        }
        return Objects.requireNonNullElse(
                fault.getMessage(), "Internal error: " + fault.getClass().getSimpleName());
    }
}
