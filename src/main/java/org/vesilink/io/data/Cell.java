package org.vesilink.io.data;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a cell's text is. */
enum Cell {
    EMPTY,
    NUMBER,
    /** A number and its error: 6.39 ± 0.01. */
    WITH_ERROR,
    /** A date, a clock time or a duration. */
    TIME,
    /** A word that stands in for a number. */
    GAP,
    TEXT;

    static final String PLUS_MINUS = "(?:±|\\+/?[-−])";

    private static final int LONGEST = 100;
    private static final Pattern GAPS = Pattern.compile(
            "(?i)[-–—?*.]+|n/?a|n\\.[ad]\\.|nan|null|none|[-+]?inf(inity)?|over(flow)?|ovrflw|ovf|under|sat|err(or)?|invalid|missing|#.*[!?]|#n/a|#+|#?sat(urated)?|[<>] ?[-\\d.,]+");
    private static final Pattern GROUPED = Pattern.compile("[-+−]?\\d{1,3}(([,.' ’])\\d{3})(\\2\\d{3})*([.,]\\d+)?");
    private static final Pattern VALUE_AND_ERROR = Pattern.compile("\\(?(.+?)\\s*\\(?" + PLUS_MINUS + "\\s*(.+?)\\)?");

    /** The two numbers of a cell {@link #WITH_ERROR}. */
    record Parts(String value, String error) {}

    static Cell of(String text) {
        if (text.isEmpty()) {
            return EMPTY;
        }
        if (isNumber(text)) {
            return NUMBER;
        }
        if (text.length() > LONGEST) {
            return TEXT;
        }
        if (Times.isOne(text)) {
            return TIME;
        }
        if (parts(text).isPresent()) {
            return WITH_ERROR;
        }
        return GAPS.matcher(text).matches() ? GAP : TEXT;
    }

    static Optional<Parts> parts(String text) {
        if (text.indexOf('±') < 0 && text.indexOf('+') < 0) {
            return Optional.empty();
        }
        Matcher parts = VALUE_AND_ERROR.matcher(text);
        return parts.matches() && isNumber(parts.group(1)) && isNumber(parts.group(2))
                ? Optional.of(new Parts(parts.group(1), parts.group(2)))
                : Optional.empty();
    }

    boolean isValue() {
        return this == NUMBER || this == WITH_ERROR || this == TIME;
    }

    private static boolean isNumber(String text) {
        return isPlainNumber(withoutPerCent(text))
                || (text.length() <= LONGEST
                        && !Character.isLetter(text.charAt(0))
                        && text.indexOf(':') < 0
                        && GROUPED.matcher(text).matches());
    }

    /** The number 40% is 40. Its column gets the unit. */
    static String withoutPerCent(String text) {
        return text.endsWith("%") ? text.substring(0, text.length() - 1).stripTrailing() : text;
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
