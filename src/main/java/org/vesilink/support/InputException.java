package org.vesilink.support;

import java.util.Objects;

/** Bad input. The message is written for the user: it names the field, the value and what is allowed. */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 40;

    public InputException(String message) {
        super(message);
    }

    /** The usual form: "field: value is not allowed; use allowed". */
    public static InputException notAllowed(String field, String value, String allowed) {
        return new InputException(field + ": " + value + " is not allowed; use " + allowed + ".");
    }

    public static InputException tooLarge(int mostMegabytes) {
        return new InputException("the file is too large; the size limit is " + mostMegabytes + " MB.");
    }

    /** Quotes a user's text, shortened and kept to one line. */
    public static String quote(String text) {
        String line = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return '"' + line.replaceAll("\\p{Cntrl}", " ") + '"';
    }

    /** The same fault, with the place where it was met in front. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage());
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
