package org.vesilink.io.data;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a time in two parts, such as 1:30, means. */
public enum ClockFormat {
    MINUTES_SECONDS("(m+|min) ?: ?s"),
    HOURS_MINUTES("h+ ?: ?m");

    private final Pattern pattern;

    ClockFormat(String pattern) {
        this.pattern = Pattern.compile("(?i)(?<![a-z:])" + pattern);
    }

    /** The one that a header or a unit names, as mm:ss or hh:mm. */
    public static Optional<ClockFormat> find(String text) {
        return Arrays.stream(values())
                .filter(format -> format.pattern.matcher(text).find())
                .findFirst();
    }
}
