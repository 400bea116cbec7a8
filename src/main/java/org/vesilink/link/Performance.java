package org.vesilink.link;

import java.util.Optional;
import org.vesilink.detection.Interval;

/**
 * One scheme's means over the sequences.
 *
 * @param ber over data bits, after decoding
 * @param interval present if the BER is sampled
 * @param moleculesPerBit for each data bit
 * @param exhausted whether the cargo ran out in any sequence
 */
public record Performance(double ber, Optional<Interval> interval, double moleculesPerBit, boolean exhausted) {}
