package org.vesilink.fitting;

import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Calibration;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;

/**
 * A fitted value with its 95% interval, in SI units. An open end is NaN.
 *
 * @param set in a fit of several sets, the one that a scale, offset or delay belongs to; otherwise empty
 */
public record Estimate(Keyed variable, String set, double value, double low, double high) {
    private static final double MAX_DETERMINED_RATIO = 10;

    public Estimate(Keyed variable, double value, double low, double high) {
        this(variable, "", value, low, high);
    }

    public String label() {
        return set.isEmpty() ? variable.label() : variable.label() + " of " + set;
    }

    /** Whether both ends are closed and within a factor of 10. An offset or a delay may be 0, so its ends need only be closed. */
    public boolean isDetermined() {
        boolean closed = low <= high;
        if (variable == Calibration.Term.OFFSET || variable == Calibration.Term.DELAY) {
            return closed;
        }
        boolean sameSign = low * high > 0;
        return closed && sameSign && Math.max(high / low, low / high) <= MAX_DETERMINED_RATIO;
    }

    /** A number in the unit that people use for this value. */
    public String show(double si) {
        if (variable instanceof Parameter parameter) {
            return parameter.range().unit().show(si, 4);
        }
        return Numbers.format(si, 4) + (variable == Calibration.Term.DELAY ? " s" : "");
    }

    /** The interval in words. A higher concentration is a lower pH, so there the ends are swapped. */
    public String interval() {
        boolean shownAsPh =
                variable instanceof Parameter parameter && parameter.range().unit() == Unit.PH;
        String range = shownAsPh ? describeRange(high, low) : describeRange(low, high);
        return isDetermined() ? range : "not determined: " + range;
    }

    private String describeRange(double from, double to) {
        if (Double.isNaN(from)) {
            return Double.isNaN(to) ? "any value" : "at most " + show(to);
        }
        return Double.isNaN(to) ? "at least " + show(from) : show(from) + " to " + show(to);
    }
}
