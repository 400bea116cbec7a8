package org.vesilink.io.data;

import java.util.regex.Pattern;

/** What a cell's text is. */
enum Cell {
    EMPTY,
    NUMBER,
    /** A clock time or a duration. */
    TIME,
    /** A word that stands in for a number. */
    GAP,
    TEXT;

    private static final Pattern GAPS = Pattern.compile(
            "(?i)[-–—?*.]+|n/?a|n\\.[ad]\\.|nan|null|none|[-+]?inf(inity)?|over(flow)?|ovrflw|under|sat|err(or)?|invalid|missing|#.*[!?]|#n/a|#+|[<>] ?[-\\d.,]+");
    private static final Pattern GROUPED = Pattern.compile("[-+−]?\\d{1,3}(([,.' ’])\\d{3})(\\2\\d{3})*([.,]\\d+)?");

    static Cell of(String text) {
        if (text.isEmpty()) {
            return EMPTY;
        }
        if (isPlainNumber(text)
                || (text.indexOf(':') < 0 && GROUPED.matcher(text).matches())) {
            return NUMBER;
        }
        if (Times.isOne(text)) {
            return TIME;
        }
        return GAPS.matcher(text).matches() ? GAP : TEXT;
    }

    boolean isValue() {
        return this == NUMBER || this == TIME;
    }

    /** By hand, as a pattern would take most of the time of reading a long file. */
    private static boolean isPlainNumber(String text) {
        int digits = 0;
        boolean point = false;
        boolean exponent = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if ((c == '.' || c == ',') && !point && !exponent) {
                point = true;
            } else if ((c == 'e' || c == 'E') && digits > 0 && !exponent) {
                exponent = true;
                digits = 0;
            } else if ("+-−".indexOf(c) < 0 || (i > 0 && Character.toLowerCase(text.charAt(i - 1)) != 'e')) {
                return false;
            }
        }
        return digits > 0;
    }
}
