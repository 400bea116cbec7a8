package org.vesilink.fitting;

import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Calibration;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;

/** A fitted value with its 95% interval, in SI units. An open end is NaN. */
public record Estimate(Keyed variable, double value, double low, double high) {
    /** An offset or a delay may well be 0, so no factor applies to it. */
    public boolean isDetermined() {
        boolean shift = variable == Calibration.Term.OFFSET || variable == Calibration.Term.DELAY;
        return low <= high && (shift || (low * high > 0 && Math.max(high / low, low / high) <= 10));
    }

    /** A number in the unit that people use for this value. */
    public String show(double si) {
        return variable instanceof Parameter parameter
                ? parameter.range().unit().show(si, 4)
                : Numbers.format(si, 4) + (variable == Calibration.Term.DELAY ? " s" : "");
    }

    public String interval() {
        boolean reversed =
                variable instanceof Parameter parameter && parameter.range().unit() == Unit.PH;
        String from = Double.isNaN(reversed ? high : low) ? "" : show(reversed ? high : low);
        String to = Double.isNaN(reversed ? low : high) ? "" : show(reversed ? low : high);
        String range = from.isEmpty()
                ? to.isEmpty() ? "any value" : "at most " + to
                : to.isEmpty() ? "at least " + from : from + " to " + to;
        return isDetermined() ? range : "not determined: " + range;
    }
}
