package org.vesilink.parameter;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a unit as a product of powers: "mol m^-3", "µm²/s", "m2s-1". The units libraries for Java (JSR 385) do not know
 * the molar, and cannot choose between m·s⁻¹ and 1/ms for "ms-1", which takes the dimension that is wanted.
 */
final class UnitText {
    private static final int MOST_FACTORS = 4;
    private static final Pattern POWER = Pattern.compile("\\^?\\(?([-+]?[1-4])\\)?");
    private static final Map<String, Measure> SYMBOLS = symbols();

    /** The powers of metre, second and mole. */
    record Dimension(int length, int time, int amount) {
        static final Dimension NUMBER = new Dimension(0, 0, 0);
        static final Dimension LENGTH = new Dimension(1, 0, 0);
        static final Dimension TIME = new Dimension(0, 1, 0);
        static final Dimension CONCENTRATION = new Dimension(-3, 0, 1);
        static final Dimension DIFFUSIVITY = new Dimension(2, -1, 0);
        static final Dimension SPEED = new Dimension(1, -1, 0);
        static final Dimension FREQUENCY = new Dimension(0, -1, 0);
        private static final Dimension MOLES_PER_SECOND = new Dimension(0, -1, 1);
    }

    /** A multiple of a dimension's SI unit. */
    private record Measure(Dimension dimension, BigDecimal scale) {
        Measure times(Measure other, int power) {
            return new Measure(
                    new Dimension(
                            dimension.length + power * other.dimension.length,
                            dimension.time + power * other.dimension.time,
                            dimension.amount + power * other.dimension.amount),
                    scale.multiply(other.scale.pow(power, MathContext.DECIMAL128))
                            .stripTrailingZeros());
        }
    }

    private UnitText() {}

    private static Map<String, Measure> symbols() {
        Map<String, Measure> symbols = new HashMap<>();
        declare(symbols, Dimension.LENGTH, "1", "pnumcd", "m");
        declare(symbols, Dimension.LENGTH, "1e-10", "", "Å");
        declare(symbols, Dimension.LENGTH, "1e-6", "", "micron", "microns");
        declare(symbols, Dimension.TIME, "1", "num", "s", "sec");
        declare(symbols, Dimension.TIME, "1", "", "second", "seconds");
        declare(symbols, Dimension.TIME, "60", "", "min", "minute", "minutes");
        declare(symbols, Dimension.TIME, "3600", "", "h", "hr", "hour", "hours");
        declare(symbols, Dimension.CONCENTRATION, "1e3", "fpnum", "M");
        declare(symbols, new Dimension(0, 0, 1), "1", "fpnumk", "mol", "mole");
        declare(symbols, new Dimension(3, 0, 0), "1e-3", "umd", "L", "l");
        declare(symbols, Dimension.FREQUENCY, "1", "mkM", "Hz");
        declare(symbols, Dimension.FREQUENCY, "1", "k", "bps");
        declare(symbols, Dimension.NUMBER, "1", "k", "bit", "bits");
        declare(symbols, Dimension.NUMBER, "1", "", "molecule", "molecules", "proton", "protons", "H+");
        declare(symbols, Dimension.NUMBER, "1e-2", "", "%");
        return symbols;
    }

    private static void declare(
            Map<String, Measure> symbols, Dimension dimension, String scale, String prefixes, String... names) {
        Map<Character, Integer> powers =
                Map.of('f', -15, 'p', -12, 'n', -9, 'u', -6, 'm', -3, 'c', -2, 'd', -1, 'k', 3, 'M', 6);
        for (String name : names) {
            symbols.put(name, new Measure(dimension, new BigDecimal(scale)));
            powers.forEach((prefix, power) -> {
                if (prefixes.indexOf(prefix) >= 0) {
                    symbols.put(prefix + name, new Measure(dimension, new BigDecimal(scale).scaleByPowerOfTen(power)));
                }
            });
        }
    }

    /**
     * The unit's size in SI units, if the plain text has exactly one reading of the wanted dimension. Letter case is forgiven
     * only where the spelling is no other unit: "mm" is never read as "mM".
     */
    static Optional<BigDecimal> scale(String text, Dimension wanted) {
        String unit = text.replaceAll("^[(\\[](.*)[)\\]]$", "$1")
                .replaceAll("\\bper ", "/")
                .replaceFirst("^1 ?/", "/");
        Set<Measure> readings = readings(unit, false);
        if (readings.stream()
                .noneMatch(reading -> Arrays.stream(Unit.values())
                        .anyMatch(known -> known.dimension().equals(reading.dimension)))) {
            readings = readings(unit, true);
        }
        List<BigDecimal> scales = readings.stream()
                .map(reading -> reading.dimension.equals(Dimension.MOLES_PER_SECOND)
                        ? new Measure(Dimension.FREQUENCY, reading.scale.multiply(BigDecimal.valueOf(Unit.AVOGADRO)))
                        : reading)
                .filter(reading -> reading.dimension.equals(wanted))
                .map(Measure::scale)
                .toList();
        return scales.size() == 1 ? Optional.of(scales.get(0)) : Optional.empty();
    }

    private static Set<Measure> readings(String unit, boolean anyCase) {
        Set<Measure> found = new HashSet<>();
        read(unit, new Measure(Dimension.NUMBER, BigDecimal.ONE), 1, MOST_FACTORS, anyCase, found);
        return found;
    }

    private static void read(
            String rest, Measure soFar, int sign, int factorsLeft, boolean anyCase, Set<Measure> found) {
        String next = rest.replaceFirst("^[ ·*.()/]+", "");
        int nextSign = rest.substring(0, rest.length() - next.length()).contains("/") ? -1 : sign;
        if (next.isEmpty() && !rest.contains("/") && factorsLeft < MOST_FACTORS) {
            found.add(soFar);
        }
        SYMBOLS.forEach((symbol, measure) -> {
            if (factorsLeft > 0 && next.regionMatches(anyCase, 0, symbol, 0, symbol.length())) {
                Matcher power = POWER.matcher(next).region(symbol.length(), next.length());
                boolean raised = power.lookingAt();
                read(
                        next.substring(raised ? power.end() : symbol.length()),
                        soFar.times(measure, nextSign * (raised ? Integer.parseInt(power.group(1)) : 1)),
                        nextSign,
                        factorsLeft - 1,
                        anyCase,
                        found);
            }
        });
    }
}
