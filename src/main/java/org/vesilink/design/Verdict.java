package org.vesilink.design;

import java.util.Optional;
import org.vesilink.detection.Interval;

/**
 * A design as it does on some sequences.
 *
 * @param rate the scenario's, or with a target the highest that meets it
 * @param interval present if the BER is sampled
 * @param reached false if no rate meets the target
 */
public record Verdict(Design design, double rate, double ber, Optional<Interval> interval, boolean reached) {
    /** The rate that meets the target; NaN if none does. */
    public double rateOrNaN() {
        return reached ? rate : Double.NaN;
    }
}
