package org.vesilink.io.data;

import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * One column of a table.
 *
 * @param unit as the header gives it; otherwise empty
 * @param values as written, with NaN for a gap or a text
 */
public record Column(String name, String unit, double[] values) {
    private static final Pattern TIME = Pattern.compile(
            "(?iu)t|.*\\b(time|zeit|temps|tiempo|elapsed|timestamp)(?![a-z]).*|s|secs?|seconds?|mins?|minutes?|hours?");

    static boolean namesTime(String name) {
        return TIME.matcher(name.strip()).matches();
    }

    /** The name with its unit. */
    public String title() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    boolean hasNumbers() {
        return Arrays.stream(values).anyMatch(Double::isFinite);
    }
}
