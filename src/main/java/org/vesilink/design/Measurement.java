package org.vesilink.design;

import java.util.Optional;
import org.vesilink.detection.Interval;
import org.vesilink.link.Performance;

/**
 * One scheme's metric at one point.
 *
 * @param value NaN if there is none
 * @param interval present for a sampled BER or information rate
 * @param runningOut the share of the vesicles whose cargo ran out in the sequences behind it
 * @param tooFewTrials whether the value is missing only because the sample is too small
 * @param isUpperBound whether it is a sampled BER without any error, of which only an upper bound is known
 */
public record Measurement(
        double value, Optional<Interval> interval, double runningOut, boolean tooFewTrials, boolean isUpperBound) {
    static final Measurement NONE = of(Double.NaN);

    static Measurement of(double value) {
        return new Measurement(value, Optional.empty(), 0, false, false);
    }

    Measurement withCargoOf(Performance performance) {
        return new Measurement(value, interval, performance.runningOut(), tooFewTrials, isUpperBound);
    }

    public boolean exhausted() {
        return runningOut > 0.5;
    }

    public boolean hasValue() {
        return Double.isFinite(value);
    }

    /** The value, or else its upper bound. */
    public double valueOrBound() {
        return isUpperBound() ? interval.orElseThrow().high() : value;
    }
}
