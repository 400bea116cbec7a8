package org.vesilink.support;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.util.concurrent.CancellationException;

/** Turns a failure into a line for the user. */
public final class ErrorMessages {
    public static final String BEYOND_LOCALE =
            "has characters that this locale's encoding lacks; use a UTF-8 locale, such as LC_ALL=C.UTF-8";

    private ErrorMessages() {}

    /** Whether it is a fault of VesiLink, and not of the input or of the system. */
    public static boolean isInternal(Throwable fault) {
        return !(fault instanceof InputException
                || fault instanceof SystemException
                || fault instanceof CancellationException
                || fault instanceof InvalidPathException
                || fault instanceof OutOfMemoryError);
    }

    /** What a report of an internal error needs. */
    public static String details(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        return About.release() + ", Java " + Runtime.version() + ", " + System.getProperty("os.name") + "\n" + trace;
    }

    /** With {@code -Dvesilink.debug=true}, also prints the details of an internal error. */
    public static String describe(Throwable fault) {
        if (Boolean.getBoolean("vesilink.debug") && isInternal(fault)) {
            System.err.print(details(fault));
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
        return isInternal(fault)
                ? "Internal error: " + fault.getClass().getSimpleName()
                : String.valueOf(fault.getMessage());
    }
}
