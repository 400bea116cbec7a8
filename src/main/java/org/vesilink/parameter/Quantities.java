package org.vesilink.parameter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;

/** Reads a number as people type or paste it: "1,5", "2 µm", "pH 6.4", "3·10⁻⁶", "inf". The locale plays no part. */
public final class Quantities {
    private static final int LONGEST = 400;
    private static final double LARGEST = 1e100;

    /** Thousands set apart in a way that no decimal mark could be mistaken for. */
    private static final String GROUPED =
            "[1-9]\\d{0,2}(?:(?:[ _']\\d{3})+(?:[.,]\\d+)?|(?:,\\d{3})+\\.\\d+|(?:\\.\\d{3})+,\\d+|(?:,\\d{3}){2,}|(?:\\.\\d{3}){2,})(?!\\d)";

    private static final String RAISED = " ?(?:\\^|\\*\\*) ?\\(?";

    /** Text from a PDF loses the raising of an exponent; after "× 10", a sign still gives it away. */
    private static final Pattern QUANTITY = Pattern.compile(
            "(?i)(?<ph>p(?:H|K_?[ad]?) ?=? ?)?(?<sign>[-+]?)(?:10" + RAISED + "(?<power>[-+]?\\d{1,4})\\)?"
                    + "|(?<digits>" + GROUPED + "|\\d+[.,]?\\d*|[.,]\\d+)(?:(?:e| ?[x*·] ?10(?:" + RAISED
                    + "|(?=[-+])))(?<exponent>[-+]?\\d{1,4})\\)?)?)"
                    + " ?(?<unit>[^\\d.,].*|(?<= )1 ?/.*|1/s)?");

    private static final Set<String> INFINITY = Set.of("inf", "+inf", "infinity", "infinite", "∞");

    /** A number, and the text of its unit. */
    private record Written(BigDecimal number, String unit) {}

    private Quantities() {}

    /** @param doubtful the marks that, alone before three digits, could set apart thousands as well as decimals */
    private static Optional<Written> read(String field, String text, String doubtful) {
        Matcher parts = QUANTITY.matcher(text.length() > LONGEST ? "" : PastedText.plain(field, text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        String digits = Objects.requireNonNullElse(parts.group("digits"), "1");
        String exponent = parts.group("power") == null ? parts.group("exponent") : parts.group("power");
        if (exponent == null && !doubtful.isEmpty() && digits.matches("[1-9]\\d{0,2}[" + doubtful + "]\\d{3}")) {
            throw new InputException(
                    field + ": " + InputException.quote(text) + " is ambiguous; write " + digits.replaceAll("[.,]", "")
                            + " or " + Numbers.format(new BigDecimal(digits.replace(',', '.'))) + ".");
        }
        // Only the last mark can be the decimal one, and not if the same mark has come before.
        String plain = digits.replaceAll("[ _']", "");
        plain = plain.matches("\\d+([.,])\\d+(\\1\\d+)+")
                ? plain.replaceAll("[.,]", "")
                : plain.replaceAll("[.,](?=.*[.,])", "").replace(',', '.');
        return Optional.of(new Written(
                new BigDecimal(parts.group("sign") + plain + (exponent == null ? "" : "e" + exponent)),
                (parts.group("ph") == null ? "" : Unit.PH.symbol())
                        + Objects.requireNonNullElse(parts.group("unit"), "")));
    }

    /**
     * Returns the SI value, or nothing if the text is no number.
     *
     * @param bare the unit of a number that has none
     */
    public static OptionalDouble parse(String field, String text, Unit bare) {
        if (text.length() <= LONGEST
                && INFINITY.contains(PastedText.plain(field, text).toLowerCase(Locale.ROOT))) {
            return OptionalDouble.of(Double.POSITIVE_INFINITY);
        }
        return read(field, text, ",").stream()
                .mapToDouble(written -> {
                    if (written.unit.isEmpty()) {
                        return bare.toSi(written.number);
                    }
                    if (written.unit.equalsIgnoreCase(Unit.PH.symbol()) && bare.si() == Unit.PH.si()) {
                        return Unit.PH.toSi(written.number);
                    }
                    return UnitText.scale(written.unit, bare.dimension())
                            .orElseThrow(() -> InputException.notAllowed(
                                    field, "the unit in " + InputException.quote(text), unitsOf(bare)))
                            .multiply(written.number, MathContext.DECIMAL128)
                            .doubleValue();
                })
                .findFirst();
    }

    /** The unit that a number is written with; empty if it has none or is no number. */
    public static String unitOf(String text) {
        return read("", text, "").map(Written::unit).orElse("");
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

    /** Reads a value that has no range of its own, such as the end of an axis. */
    public static double parseAny(String field, String text, Unit unit) {
        double value = parse(field, text, unit).orElse(Double.NaN);
        if (Double.isNaN(value)) {
            throw InputException.notAllowed(field, InputException.quote(text), "a number");
        }
        return parse(field, text, unit, -LARGEST, LARGEST);
    }

    /** Reads a whole number. "50 000" and "5e4" are both fine; "50.000" could be fifty or fifty thousand. */
    public static long parseWhole(String field, String text, long min, long max) {
        String range = max == Long.MAX_VALUE ? " of up to 18 digits" : " from " + min + " to " + max;
        return read(field, text.replaceAll("(?<=\\d)[\\h_](?=\\d{3})", ""), ".,")
                .filter(written -> written.unit.isEmpty())
                .map(Written::number)
                .filter(number -> number.stripTrailingZeros().scale() <= 0
                        && number.compareTo(BigDecimal.valueOf(min)) >= 0
                        && number.compareTo(BigDecimal.valueOf(max)) <= 0)
                .orElseThrow(
                        () -> InputException.notAllowed(field, InputException.quote(text), "a whole number" + range))
                .longValue();
    }

    /** Splits a list typed on one line. It is refused if a comma in it could be a decimal one as well as a separator. */
    public static List<String> split(String field, String text) {
        String line = text.replaceAll("\\h", " ").strip();
        if (line.contains(";")) {
            return List.of(line.split(" *; *", 0));
        }
        if (line.matches(".*\\d,\\d.*") && !line.matches(".*(\\d\\.\\d|\\d,\\d+,\\d).*")) {
            throw new InputException(field + ": " + InputException.quote(text) + " is ambiguous; write "
                    + line.replaceAll("(?<=\\d),(?=\\d)", ".") + " for decimals, or " + line.replaceAll(", ?", "; ")
                    + " for a list.");
        }
        return List.of(line.split(" *, *|(?<![x×*·⋅H]) +(?!000)(?=[\\d.])(?!1/)", 0));
    }

    static String range(Unit unit, double min, double max) {
        double a = unit.fromSi(min);
        double b = unit.fromSi(max);
        double highest = Math.max(a, b);
        // "inf" can be typed everywhere, but Java on Windows gets an argument's ∞ as "?" or "8".
        String end = Double.isInfinite(highest) ? "inf" : Numbers.format(highest, 6);
        return unit.attach(Numbers.format(Math.min(a, b), 6) + " to " + end);
    }

    /** How many of {@code unit}'s SI unit a written unit is, if it measures the same. */
    public static OptionalDouble size(String written, Unit unit) {
        try {
            return written.isBlank() || written.length() > 30
                    ? OptionalDouble.empty()
                    : parse("", "1 " + written, unit.si());
        } catch (InputException otherKind) {
            return OptionalDouble.empty();
        }
    }
}
