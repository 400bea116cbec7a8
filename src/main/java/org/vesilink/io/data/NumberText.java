package org.vesilink.io.data;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.vesilink.support.InputException;

/** The number in a cell's text. */
final class NumberText {
    /** A whole number of so many digits, and a power of ten up to it, are exact as doubles. Their quotient is then correctly rounded. */
    private static final int EXACT_DIGITS = 15;

    private NumberText() {}

    /** Any other mark sets thousands apart. NaN if it is no finite number. */
    static double parse(String text, DecimalMark decimal) {
        char mark = decimal == DecimalMark.COMMA ? ',' : '.';
        boolean negative = text.startsWith("-");
        double quick = text.length() <= EXACT_DIGITS ? ofDigits(negative ? text.substring(1) : text, mark) : Double.NaN;
        if (Double.isNaN(quick)) {
            return inAnyForm(Cell.withoutPerCent(text), mark);
        }
        return negative ? -quick : quick;
    }

    /** NaN unless it has only digits and one mark. Most cells do, and Double.parseDouble is slow. */
    private static double ofDigits(String text, char mark) {
        long digits = 0;
        long divisor = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                divisor *= 10;
            } else if (c == mark && divisor == 0 && text.length() > 1) {
                divisor = 1;
            } else {
                return Double.NaN;
            }
        }
        return text.isEmpty() ? Double.NaN : (double) digits / Math.max(1, divisor);
    }

    private static double inAnyForm(String text, char mark) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                plain.append(c);
            } else if (c == mark) {
                plain.append('.');
            } else if (".,' ’".indexOf(c) < 0) {
                plain.append(c == '−' ? '-' : c);
            }
        }
        try {
            double value = Double.parseDouble(plain.toString());
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Whether a number or a time has no other digit than 0. */
    static boolean isZero(String text) {
        return text.contains("0")
                && text.replaceFirst("[eE][-+]?\\d+$", "").chars().noneMatch(c -> c >= '1' && c <= '9');
    }

    /** With its last mark as the decimal one, which is enough to tell whether values rise. */
    static double roughly(String text) {
        return parse(text, text.lastIndexOf(',') > text.lastIndexOf('.') ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    /** Roughly the step from one cell to another, be they numbers or times; otherwise NaN. */
    static double change(String from, String to) {
        Times times = new Times(Optional.of(ClockFormat.HOURS_MINUTES));
        ToDoubleFunction<String> value = text -> Cell.of(text) == Cell.TIME ? times.next(text) : roughly(text);
        try {
            double before = value.applyAsDouble(from);
            return value.applyAsDouble(to) - before;
        } catch (InputException noDate) {
            return Double.NaN;
        }
    }
}
