package org.vesilink.io.data;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.vesilink.support.InputException;

/** Lines of a text or rows of a sheet, counted from 1, with both ends included. */
public record LineRange(int from, int to) {
    private static final Pattern WRITTEN = Pattern.compile("(\\d{1,9})\\s*(?:[-–:]|\\.\\.)\\s*(\\d{1,9})?");

    public LineRange {
        if (from < 1 || to < from) {
            throw InputException.notAllowed("--rows", from + "-" + to, "lines from 1, with the lower one first");
        }
    }

    /** From "5-20", or from "5-" for all lines from the fifth. */
    public static LineRange parse(String field, String text) {
        Matcher parts = WRITTEN.matcher(text.strip());
        if (!parts.matches()) {
            throw InputException.notAllowed(field, InputException.quote(text), "FROM-TO, such as 5-20");
        }
        return new LineRange(
                Integer.parseInt(parts.group(1)),
                parts.group(2) == null ? Integer.MAX_VALUE : Integer.parseInt(parts.group(2)));
    }

    public boolean contains(int line) {
        return line >= from && line <= to;
    }
}
