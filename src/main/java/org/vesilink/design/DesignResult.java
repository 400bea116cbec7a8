package org.vesilink.design;

import java.util.Optional;
import org.vesilink.detection.Interval;
import org.vesilink.parameter.Unit;
import org.vesilink.support.Numbers;

/**
 * A design as it does on some sequences.
 *
 * @param rate the scenario's, or with a target the highest that meets it
 * @param interval present if the BER is sampled
 */
public record DesignResult(Design design, double rate, double ber, Optional<Interval> interval, TargetStatus status) {
    public boolean reached() {
        return status == TargetStatus.REACHED;
    }

    /** The rate that meets the target; NaN if none does. */
    public double rateOrNaN() {
        return reached() ? rate : Double.NaN;
    }

    /** The BER's 95% interval; an exact value is its own. */
    public Interval bounds() {
        return interval.orElse(new Interval(ber, ber));
    }

    DesignResult withStatus(TargetStatus value) {
        return new DesignResult(design, rate, ber, interval, value);
    }

    /** The highest rate for people to read. One that rests on a sampled BER is marked as an estimate. */
    public String rateText() {
        return switch (status) {
            case REACHED ->
                interval.isEmpty() ? Unit.BIT_PER_SECOND.show(rate, 3) : "about " + Unit.BIT_PER_SECOND.show(rate, 2);
            case NOT_REACHED -> "target not reached";
            case TOO_FEW_TRIALS -> "too few trials to tell";
        };
    }

    /** The BER for people to read, with its interval if it is sampled. */
    public String berText() {
        if (interval.isEmpty()) {
            return "BER " + Numbers.pretty(ber, 3);
        }
        if (ber == 0) {
            return "BER below " + Numbers.pretty(bounds().high(), 2) + " (no error in the sample)";
        }
        return "sampled BER " + Numbers.pretty(ber, 2) + " (95%: " + Numbers.pretty(bounds().low(), 2) + " to "
                + Numbers.pretty(bounds().high(), 2) + ")";
    }
}
