package org.vesilink.parameter;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.vesilink.parameter.UnitText.Dimension;
import org.vesilink.support.Numbers;

/** A unit that values are shown in. Typed text may use others too. */
public enum Unit {
    NONE(Dimension.NUMBER, 0, ""),
    MOL_PER_M3(Dimension.CONCENTRATION, 0, "mol/m³"),
    MOLAR(Dimension.CONCENTRATION, 3, "M"),
    MILLIMOLAR(Dimension.CONCENTRATION, 0, "mM"),
    MICROMOLAR(Dimension.CONCENTRATION, -3, "µM"),
    NANOMOLAR(Dimension.CONCENTRATION, -6, "nM"),
    PH(Dimension.CONCENTRATION, 0, "pH"),
    METRE(Dimension.LENGTH, 0, "m"),
    CENTIMETRE(Dimension.LENGTH, -2, "cm"),
    MILLIMETRE(Dimension.LENGTH, -3, "mm"),
    MICROMETRE(Dimension.LENGTH, -6, "µm"),
    NANOMETRE(Dimension.LENGTH, -9, "nm"),
    SECOND(Dimension.TIME, 0, "s"),
    MILLISECOND(Dimension.TIME, -3, "ms"),
    MICROSECOND(Dimension.TIME, -6, "µs"),
    M2_PER_S(Dimension.DIFFUSIVITY, 0, "m²/s"),
    CM2_PER_S(Dimension.DIFFUSIVITY, -4, "cm²/s"),
    UM2_PER_S(Dimension.DIFFUSIVITY, -12, "µm²/s"),
    M_PER_S(Dimension.SPEED, 0, "m/s"),
    CM_PER_S(Dimension.SPEED, -2, "cm/s"),
    UM_PER_S(Dimension.SPEED, -6, "µm/s"),
    PM_PER_S(Dimension.SPEED, -12, "pm/s"),
    PER_SECOND(Dimension.FREQUENCY, 0, "/s"),
    BIT_PER_SECOND(Dimension.FREQUENCY, 0, "bit/s"),
    PERCENT(Dimension.NUMBER, -2, "%");

    public static final double AVOGADRO = 6.02214076e23;

    private final Dimension dimension;
    private final int powerOfTen;
    private final String symbol;

    Unit(Dimension dimension, int powerOfTen, String symbol) {
        this.dimension = dimension;
        this.powerOfTen = powerOfTen;
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }

    Dimension dimension() {
        return dimension;
    }

    /** The SI unit of the same dimension, which files use. */
    public Unit si() {
        return siblings().get(0);
    }

    /** The units of the same dimension. */
    public List<Unit> siblings() {
        return Arrays.stream(values())
                .filter(unit -> unit.dimension.equals(dimension))
                .toList();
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
        if (seconds >= 0.1 || seconds == 0) {
            return SECOND.show(seconds, 4);
        }
        return (seconds >= 1e-4 ? MILLISECOND : MICROSECOND).show(seconds, 4);
    }
}
