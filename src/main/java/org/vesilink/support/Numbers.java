package org.vesilink.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Prints numbers the same way in every locale, and spaces them. */
public final class Numbers {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Numbers() {}

    /** Rounds to significant digits, in a form that can be typed back: 0.25, 1200, 3.1e-9. */
    public static String format(double value, int digits) {
        if (Double.isNaN(value)) {
            return "NaN";
        }
        if (Double.isInfinite(value)) {
            return value > 0 ? "∞" : "-∞";
        }
        return format(BigDecimal.valueOf(value).round(new MathContext(digits)));
    }

    public static String format(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        int exponent = stripped.precision() - stripped.scale() - 1;
        return exponent >= -3 && exponent < 7
                ? stripped.toPlainString()
                : stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** All the digits needed to read the same value back. */
    public static String exact(double value) {
        return format(value, 17);
    }

    public static double round(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** Rounds for reading only: 3.1×10⁻⁹. */
    public static String pretty(double value, int digits) {
        String text = format(value, digits).replace('-', '−');
        int e = text.indexOf('e');
        return e < 0 ? text : text.substring(0, e) + "×10" + superscript(text.substring(e + 1));
    }

    public static String superscript(String digits) {
        StringBuilder raised = new StringBuilder();
        digits.chars().forEach(c -> raised.append(c >= '0' && c <= '9' ? SUPERSCRIPTS.charAt(c - '0') : '⁻'));
        return raised.toString();
    }

    /** A whole number with its thousands set apart by spaces, which no locale misreads. */
    public static String grouped(double value) {
        return String.format(Locale.ROOT, "%,d", Math.round(value)).replace(',', ' ');
    }

    /** {@code count} values from {@code from} to {@code to}, both included, evenly or in equal ratios. */
    public static double[] spaced(double from, double to, int count, boolean logarithmic) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> between(from, to, i, count, logarithmic));
        return values;
    }

    private static double between(double from, double to, int index, int count, boolean logarithmic) {
        double share = (double) index / Math.max(1, count - 1);
        if (share == 1) {
            return to;
        }
        return logarithmic ? from * Math.pow(to / from, share) : from + (to - from) * share;
    }

    /** One of those values, for people to read: 0.3, not 0.30000000000000004. */
    public static double step(double from, double to, int index, int count, boolean logarithmic) {
        return round(between(from, to, index, count, logarithmic), 14);
    }

    public static List<Double> steps(double from, double to, int count, boolean logarithmic) {
        return IntStream.range(0, count)
                .mapToObj(i -> step(from, to, i, count, logarithmic))
                .toList();
    }

    /** Lifts to 0 a value that lies below it by no more than a numerical error. A real fault is left to be seen. */
    public static double liftRounding(double value, double error) {
        return value < 0 && value >= -error ? 0 : value;
    }

    public static double clamp(double value, double low, double high) {
        return Math.max(low, Math.min(high, value));
    }
}
