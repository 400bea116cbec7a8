package org.vesilink.parameter;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.vesilink.support.Numbers;

/** A unit that a value may be typed or shown in. */
public enum Unit {
    NONE(Dimension.NUMBER, 0, ""),
    MOL_PER_M3(Dimension.CONCENTRATION, 0, "mol/m³", "mol/m3"),
    MOLAR(Dimension.CONCENTRATION, 3, "M", "mol/L"),
    MILLIMOLAR(Dimension.CONCENTRATION, 0, "mM", "mmol/L"),
    MICROMOLAR(Dimension.CONCENTRATION, -3, "µM", "umol/L"),
    NANOMOLAR(Dimension.CONCENTRATION, -6, "nM", "nmol/L"),
    PH(Dimension.CONCENTRATION, 0, "pH"),
    METRE(Dimension.LENGTH, 0, "m"),
    CENTIMETRE(Dimension.LENGTH, -2, "cm"),
    MILLIMETRE(Dimension.LENGTH, -3, "mm"),
    MICROMETRE(Dimension.LENGTH, -6, "µm"),
    NANOMETRE(Dimension.LENGTH, -9, "nm"),
    SECOND(Dimension.TIME, 0, "s", "sec"),
    MILLISECOND(Dimension.TIME, -3, "ms"),
    MICROSECOND(Dimension.TIME, -6, "µs"),
    M2_PER_S(Dimension.DIFFUSIVITY, 0, "m²/s"),
    CM2_PER_S(Dimension.DIFFUSIVITY, -4, "cm²/s"),
    UM2_PER_S(Dimension.DIFFUSIVITY, -12, "µm²/s"),
    M_PER_S(Dimension.SPEED, 0, "m/s"),
    CM_PER_S(Dimension.SPEED, -2, "cm/s"),
    UM_PER_S(Dimension.SPEED, -6, "µm/s"),
    NM_PER_S(Dimension.SPEED, -9, "nm/s"),
    PM_PER_S(Dimension.SPEED, -12, "pm/s"),
    PER_SECOND(Dimension.FREQUENCY, 0, "/s", "1/s", "s-1", "Hz", "molecules/s", "H+/s"),
    BIT_PER_SECOND(Dimension.FREQUENCY, 0, "bit/s", "bits/s", "bps"),
    PERCENT(Dimension.NUMBER, -2, "%");

    private enum Dimension {
        NUMBER,
        CONCENTRATION,
        LENGTH,
        TIME,
        DIFFUSIVITY,
        SPEED,
        FREQUENCY
    }

    private final Dimension dimension;
    private final int powerOfTen;
    private final List<String> spellings;

    Unit(Dimension dimension, int powerOfTen, String... spellings) {
        this.dimension = dimension;
        this.powerOfTen = powerOfTen;
        this.spellings = List.of(spellings);
    }

    public String symbol() {
        return spellings.get(0);
    }

    /** The SI unit of the same dimension, which files use. */
    public Unit si() {
        return siblings().get(0);
    }

    List<Unit> siblings() {
        return Arrays.stream(values())
                .filter(unit -> unit.dimension == dimension)
                .toList();
    }

    /** Letter case is forgiven only where the spelling is no other unit: "mm" is never read as "mM". */
    Optional<Unit> sibling(String spelling) {
        String wanted = ascii(spelling);
        Predicate<Unit> exact = unit -> unit.spellings.stream().anyMatch(s -> ascii(s).equals(wanted));
        Predicate<Unit> loose = unit -> unit.spellings.stream().anyMatch(s -> ascii(s).equalsIgnoreCase(wanted));
        return siblings().stream()
                .filter(Arrays.stream(values()).anyMatch(exact) ? exact : loose)
                .findFirst();
    }

    private static String ascii(String spelling) {
        // A terminal in the C locale hands µ over as replacement characters.
        return Normalizer.normalize(spelling, Normalizer.Form.NFKC)
                .replaceAll("μ|\uFFFD+", "u")
                .replace('−', '-')
                .replaceAll("[\\s^]", "");
    }

    /** Scales in decimal, so that "2 µm" is the very same double as 2e-6. */
    double toSi(BigDecimal value) {
        return this == PH
                ? Math.pow(10, 3 - value.doubleValue())
                : value.scaleByPowerOfTen(powerOfTen).doubleValue();
    }

    public double toSi(double value) {
        return Double.isFinite(value) ? toSi(BigDecimal.valueOf(value)) : value;
    }

    public double fromSi(double si) {
        if (this == PH) {
            return 3 - Math.log10(si);
        }
        return Double.isFinite(si)
                ? BigDecimal.valueOf(si).scaleByPowerOfTen(-powerOfTen).doubleValue()
                : si;
    }

    /** An SI value in this unit, with the symbol: "2 µm", "pH 6.4". */
    public String show(double si, int digits) {
        return attach(Numbers.format(fromSi(si), digits));
    }

    String attach(String number) {
        return this == PH ? "pH " + number : (number + " " + symbol()).strip();
    }

    /** A duration in s, ms or µs, whichever reads best. */
    public static String showTime(double seconds) {
        return (seconds >= 0.1 || seconds == 0 ? SECOND : seconds >= 1e-4 ? MILLISECOND : MICROSECOND).show(seconds, 4);
    }
}
