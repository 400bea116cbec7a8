package org.vesilink.parameter;

import org.vesilink.support.Numbers;

/**
 * The numbers a parameter takes, in SI units, and the part of them that its slider covers.
 *
 * @param unit the unit that people use for it
 */
public record Range(Unit unit, double min, double max, double sliderMin, double sliderMax, Taper taper) {
    /** The share of a slider's travel that stands for exactly 0 or ∞. */
    private static final double DETENT = 0.04;

    /** How values spread along the slider. */
    public enum Taper {
        LINEAR,
        LOG,
        ZERO_THEN_LOG,
        LOG_THEN_INFINITY
    }

    public boolean contains(double si) {
        return si >= min && si <= max;
    }

    public boolean logarithmic() {
        return taper != Taper.LINEAR;
    }

    /** The value at a slider position from 0 to 1, rounded to three digits of the shown unit. */
    public double valueAt(double position) {
        if (taper == Taper.ZERO_THEN_LOG && position < DETENT / 2) {
            return 0;
        }
        if (taper == Taper.LOG_THEN_INFINITY && position > 1 - DETENT / 2) {
            return Double.POSITIVE_INFINITY;
        }
        double share = Numbers.clamp((position - start()) / travel(), 0, 1);
        double si = logarithmic()
                ? sliderMin * Math.pow(sliderMax / sliderMin, share)
                : sliderMin + share * (sliderMax - sliderMin);
        return unit.toSi(Numbers.round(unit.fromSi(si), 3));
    }

    /** The slider position nearest to a value. */
    public double positionOf(double si) {
        if (si == 0 || Double.isInfinite(si)) {
            return si == 0 ? 0 : 1;
        }
        double share = logarithmic()
                ? Math.log(si / sliderMin) / Math.log(sliderMax / sliderMin)
                : (si - sliderMin) / (sliderMax - sliderMin);
        return start() + travel() * Numbers.clamp(share, 0, 1);
    }

    private double start() {
        return taper == Taper.ZERO_THEN_LOG ? DETENT : 0;
    }

    private double travel() {
        return taper == Taper.LINEAR || taper == Taper.LOG ? 1 : 1 - DETENT;
    }

    /** "0 to 1000 mM". */
    public String describe() {
        return Quantities.range(unit, min, max);
    }
}
