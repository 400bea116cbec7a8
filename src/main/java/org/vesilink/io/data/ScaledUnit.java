package org.vesilink.io.data;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A unit with a power of ten in it, as in "0.001 pH", "1/100 s", "×10^-6 M" or "pH/1000". Loggers write whole numbers this way. */
record ScaledUnit(BigDecimal factor, String base) {
    private static final String DECIMAL = "(?<decimal>0?[.,]0{0,12}(?:1|[2-9](?= ?pH)))";
    private static final String FRACTION = "1/(?<divisor>10{1,12})";
    private static final String POWER = "(?:1(?:\\.0+)?[eE]|10(?:\\^|\\*\\*|(?=-)))(?<exponent>[-+]?\\d\\d?)";
    private static final String WHOLE = "(?<whole>10{1,12})";

    /** "x1000" does not match: it may mean that the values must be multiplied, or that they have been. */
    private static final Pattern WRITTEN = Pattern.compile(
            "(?:(?:[x×*] ?)?(?:%s|%s|%s)|%s)(?![\\d.,])[ *·]*(?<base>.*)".formatted(DECIMAL, FRACTION, POWER, WHOLE));

    static Optional<ScaledUnit> parse(String unit) {
        Matcher parts = WRITTEN.matcher(withFactorFirst(unit));
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new ScaledUnit(factor(parts), parts.group("base")));
    }

    /** Turns "pH/1000" and "pH x 0.001" round, and writes a raised exponent with ^. */
    private static String withFactorFirst(String unit) {
        if (unit.equals("mpH")) {
            return "0.001 pH";
        }
        if (unit.chars().noneMatch(Character::isDigit)) {
            return unit;
        }
        return Normalizer.normalize(unit.replaceFirst("10(?=[⁻²³⁴-⁹])", "10^"), Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('μ', 'µ')
                .replaceFirst("^(\\p{L}+) ?/ ?(10+)$", "1/$2 $1")
                .replaceFirst("^(\\p{L}+?) ?([x×*] ?\\d\\S*)$", "$2 $1");
    }

    private static BigDecimal factor(Matcher parts) {
        if (parts.group("exponent") != null) {
            return BigDecimal.ONE.scaleByPowerOfTen(Integer.parseInt(parts.group("exponent")));
        }
        if (parts.group("divisor") != null) {
            return BigDecimal.ONE.divide(new BigDecimal(parts.group("divisor")));
        }
        return new BigDecimal(Objects.requireNonNullElse(parts.group("decimal"), parts.group("whole"))
                .replace(',', '.'));
    }

    /** The factor in a heading's unit. "Signal (10 mM)", "Signal (0.1 s)", "pH (0.1 M)" and "Signal (0.1% Triton)" have none: they name a condition. */
    static Optional<ScaledUnit> of(Column column) {
        boolean isPh = column.name().matches("pH\\b.*");
        return parse(column.unit())
                .filter(unit -> !column.unit().matches("10+( ?\\p{L}.*| ?%)?"))
                .filter(unit -> TimeUnits.seconds(unit.base).isEmpty())
                .filter(unit -> unit.base.isEmpty()
                        || (isPh ? unit.base.matches("(?i)pH( units?)?") : Headers.isUnit(unit.base)));
    }

    /** In decimal arithmetic, so that 6320 becomes exactly 6.32. */
    double[] applyTo(double[] values) {
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value)
                        ? factor.multiply(BigDecimal.valueOf(value)).doubleValue()
                        : value)
                .toArray();
    }
}
