package org.vesilink.link;

import java.util.List;
import java.util.Optional;
import org.vesilink.detection.Interval;

/**
 * One scheme's means over the sequences.
 *
 * @param ber over data bits, after decoding
 * @param interval present if the BER is sampled
 * @param moleculesPerBit for each data bit
 * @param exhausted whether the cargo ran out in any sequence
 * @param cargoUsed the largest share of the cargo that a sequence uses
 * @param population present with a spread; the BER is then its median
 */
public record Performance(
        double ber,
        Optional<Interval> interval,
        double moleculesPerBit,
        boolean exhausted,
        double cargoUsed,
        Optional<Population> population) {
    public Performance(double ber, Optional<Interval> interval, double moleculesPerBit, boolean exhausted) {
        this(ber, interval, moleculesPerBit, exhausted, Double.NaN, Optional.empty());
    }

    /** Of a batch, some of whose transmitters were measured. It counts as exhausted if most of those are. */
    static Performance of(Population population, double moleculesPerBit, List<Performance> measured) {
        boolean mostRunOut =
                2 * measured.stream().filter(Performance::exhausted).count() > measured.size();
        return new Performance(
                population.percentile(0.5),
                Optional.empty(),
                moleculesPerBit,
                mostRunOut,
                Double.NaN,
                Optional.of(population));
    }

    /** The share of transmitters whose BER is at most a target. Without a spread it is 0 or 1. */
    public double yieldAt(double targetBer) {
        return population.map(all -> all.yieldAt(targetBer)).orElse(ber <= targetBer ? 1.0 : 0.0);
    }

    /** With the BER that a share of the transmitters meets in place of the median. */
    public Performance atYield(double share) {
        return population
                .map(all -> new Performance(
                        all.percentile(share), interval, moleculesPerBit, exhausted, cargoUsed, population))
                .orElse(this);
    }
}
