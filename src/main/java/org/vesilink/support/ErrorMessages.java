package org.vesilink.support;

import java.nio.file.InvalidPathException;
import java.util.concurrent.CancellationException;

/** Turns a failure into a line for the user. */
public final class ErrorMessages {
    public static final String BEYOND_LOCALE =
            "has characters that this locale's encoding lacks; use a UTF-8 locale, such as LC_ALL=C.UTF-8";

    private ErrorMessages() {}

    /** With {@code -Dvesilink.debug=true}, also prints the stack trace of a failure that is neither bad input nor a cancellation. */
    public static String describe(Throwable fault) {
        if (Boolean.getBoolean("vesilink.debug")
                && !(fault instanceof InputException || fault instanceof CancellationException)) {
            fault.printStackTrace();
        }
        if (fault instanceof InvalidPathException path) {
            return "The name " + InputException.quote(path.getInput()) + " "
                    + (path.getInput().matches("\\p{ASCII}*")
                            ? "has a character that no file's name can have"
                            : BEYOND_LOCALE)
                    + ".";
        }
        if (fault instanceof OutOfMemoryError) {
            return "Not enough memory; ask for less, or give Java more with -Xmx.";
        }
        return fault instanceof Error || fault.getMessage() == null
                ? "Internal error: " + fault.getClass().getSimpleName()
                : fault.getMessage();
    }
}
