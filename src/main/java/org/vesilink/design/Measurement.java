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
 * @param isUpperBound whether it is a sampled BER without any error, of which only an upper bound is known
 */
public record Measurement(
        double value, Optional<Interval> interval, boolean exhausted, boolean tooFewTrials, boolean isUpperBound) {
    static final Measurement NONE = of(Double.NaN);

    static Measurement of(double value) {
        return new Measurement(value, Optional.empty(), false, false, false);
    }

    static Measurement berOf(Performance performance) {
        boolean noErrors = performance.ber() == 0 && performance.interval().isPresent();
        return new Measurement(performance.ber(), performance.interval(), performance.exhausted(), false, noErrors);
    }

    static Measurement of(InformationRate rate) {
        return new Measurement(rate.value(), rate.interval(), false, false, false);
    }

    static Measurement rateOf(RateSearch.Found found) {
        return new Measurement(
                found.rateOrNaN(), Optional.empty(), false, found.status() == TargetStatus.TOO_FEW_TRIALS, false);
    }

    public boolean hasValue() {
        return Double.isFinite(value);
    }

    /** The value, or else its upper bound. */
    public double valueOrBound() {
        return isUpperBound() ? interval.orElseThrow().high() : value;
    }
}
