package org.vesilink.io.data;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.vesilink.support.InputException;

/** The number in a cell's text. */
final class NumberText {
    private NumberText() {}

    /** Any other mark sets thousands apart. NaN if it is no finite number. */
    static double parse(String text, DecimalMark decimal) {
        char mark = decimal == DecimalMark.COMMA ? ',' : '.';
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
