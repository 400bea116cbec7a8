package org.vesilink.design;

import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Numbers;

/** A metric, and the error rate that {@link Metric#MAX_RATE} must keep to. */
public record Goal(Metric metric, double targetBer) {
    public static final double USUAL_TARGET = 1e-3;

    public static double parseTarget(String field, String text) {
        return Quantities.parse(field, text, Unit.NONE, 1e-100, 0.4);
    }

    /** The metric in words, with the target where it has one. */
    public String label() {
        return metric.label() + (metric == Metric.MAX_RATE ? " at BER " + Numbers.format(targetBer, 3) : "");
    }
}
