package org.vesilink.design;

import java.util.Optional;
import org.vesilink.detection.Interval;
import org.vesilink.link.InformationRate;
import org.vesilink.link.Performance;

/**
 * One scheme's metric at one point.
 *
 * @param value NaN if there is none
 * @param interval present for a sampled BER or information rate
 * @param exhausted whether the cargo ran out in the sequences behind a BER
 * @param tooFewTrials whether the value is missing only because the sample is too small
 */
public record Measurement(double value, Optional<Interval> interval, boolean exhausted, boolean tooFewTrials) {
    static final Measurement NONE = of(Double.NaN);

    static Measurement of(double value) {
        return new Measurement(value, Optional.empty(), false, false);
    }

    static Measurement berOf(Performance performance) {
        return new Measurement(performance.ber(), performance.interval(), performance.exhausted(), false);
    }

    static Measurement of(InformationRate rate) {
        return new Measurement(rate.value(), rate.interval(), false, false);
    }

    static Measurement rateOf(RateSearch.Found found) {
        return new Measurement(
                found.rateOrNaN(), Optional.empty(), false, found.status() == TargetStatus.TOO_FEW_TRIALS);
    }

    public boolean hasValue() {
        return Double.isFinite(value);
    }

    /** Whether it is a sampled BER without any error, of which only an upper bound is known. */
    public boolean isUpperBound() {
        return value == 0 && interval.isPresent();
    }

    /** The value, or else that upper bound. */
    public double valueOrBound() {
        return isUpperBound() ? interval.orElseThrow().high() : value;
    }
}
