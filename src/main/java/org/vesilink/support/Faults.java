package org.vesilink.support;

import java.util.Objects;
import java.util.concurrent.CancellationException;

/** Turns a failure into a line for the user. */
public final class Faults {
    private Faults() {}

    /** With {@code -Dvesilink.debug=true}, also prints the stack trace of a failure that is neither bad input nor a cancellation. */
    public static String describe(Throwable fault) {
        if (Boolean.getBoolean("vesilink.debug")
                && !(fault instanceof InputException || fault instanceof CancellationException)) {
            fault.printStackTrace();
        }
        if (fault instanceof OutOfMemoryError) {
            return "Not enough memory; ask for less, or give Java more with -Xmx.";
        }
        return Objects.requireNonNullElse(
                fault.getMessage(), "Internal error: " + fault.getClass().getSimpleName());
    }
}
