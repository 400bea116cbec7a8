package org.vesilink.parameter;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;

/** Reads a number as people type it: "1,5", "2 µm", "pH 6.4", "3×10^-6", "inf". The locale plays no part. */
public final class Quantities {
    private static final int LONGEST = 400;
    private static final Pattern QUANTITY = Pattern.compile(
            "(?i)(pH *)?([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+))(?:(?:e| *[x×*·] *10\\^)([-+]?\\d{1,4}))? *([^\\d.,].*|1/s)?");
    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final Set<String> INFINITY = Set.of("inf", "+inf", "infinity", "infinite", "∞");

    private Quantities() {}

    /**
     * Returns the SI value, or nothing if the text is no number.
     *
     * @param bare the unit of a number that has none
     */
    public static OptionalDouble parse(String field, String text, Unit bare) {
        String clean = text.replaceAll("\\h", " ").replace('−', '-').strip();
        if (INFINITY.contains(clean.toLowerCase(Locale.ROOT))) {
            return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
        Matcher parts = QUANTITY.matcher(clean);
        if (clean.length() > LONGEST || !parts.matches()) {
            return OptionalDouble.empty();
        }
        String digits = parts.group(2);
        if (parts.group(3) == null && THOUSANDS_OR_DECIMALS.matcher(digits).matches()) {
            throw new InputException(field + ": " + InputException.quote(text) + " is ambiguous; write "
                    + digits.replace(",", "") + " or " + digits.replace(',', '.') + ".");
        }
        BigDecimal number =
                new BigDecimal(digits.replace(',', '.') + (parts.group(3) == null ? "" : "e" + parts.group(3)));
        String symbol = Objects.requireNonNullElse(parts.group(1), "") + Objects.requireNonNullElse(parts.group(4), "");
        if (symbol.isEmpty()) {
            return OptionalDouble.of(bare.toSi(number));
        }
        Unit unit = bare.sibling(symbol)
                .orElseThrow(() ->
                        InputException.notAllowed(field, "the unit in " + InputException.quote(text), unitsOf(bare)));
        return OptionalDouble.of(unit.toSi(number));
    }

    private static String unitsOf(Unit unit) {
        return unit.si() == Unit.NONE
                ? "a plain number"
                : "one of " + unit.siblings().stream().map(Unit::symbol).collect(Collectors.joining(", "));
    }

    /** Reads a value that must lie from {@code min} to {@code max}. */
    public static double parse(String field, String text, Unit unit, double min, double max) {
        double value = parse(field, text, unit).orElse(Double.NaN);
        if (!(value >= min && value <= max)) {
            throw InputException.notAllowed(field, InputException.quote(text), range(unit, min, max));
        }
        return value;
    }

    /** Reads a whole number; "50 000" and "5e4" are both fine. */
    public static long parseWhole(String field, String text, long min, long max) {
        try {
            String digits =
                    text.replaceAll("(?<=\\d)[\\h_](?=\\d{3})|^\\h+|\\h+$", "").replaceAll(",0{1,2}$", "");
            long value = new BigDecimal(digits.length() > LONGEST ? "" : digits).longValueExact();
            if (value >= min && value <= max) {
                return value;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw notWhole(field, text, min, max);
        }
        throw notWhole(field, text, min, max);
    }

    private static InputException notWhole(String field, String text, long min, long max) {
        String range = max == Long.MAX_VALUE ? " of up to 18 digits" : " from " + min + " to " + max;
        return InputException.notAllowed(field, InputException.quote(text), "a whole number" + range);
    }

    static String range(Unit unit, double min, double max) {
        double a = unit.fromSi(min);
        double b = unit.fromSi(max);
        return unit.attach(Numbers.format(Math.min(a, b), 6) + " to " + Numbers.format(Math.max(a, b), 6));
    }
}
