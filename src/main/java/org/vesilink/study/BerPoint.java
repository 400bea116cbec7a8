package org.vesilink.study;

import java.util.Optional;
import org.vesilink.detection.Interval;
import org.vesilink.modulation.Scheme;

/**
 * One scheme's error rate at one buffer (mol/m³) and rate (bit/s).
 *
 * @param interval present for a Monte Carlo estimate
 * @param exhausted whether the cargo ran out in any sequence
 */
public record BerPoint(
        Scheme scheme, double bufferMolarity, double rate, double ber, Optional<Interval> interval, boolean exhausted) {
    /** An estimate's interval; an exact value is its own. */
    public Interval bounds() {
        return interval.orElse(new Interval(ber, ber));
    }
}
