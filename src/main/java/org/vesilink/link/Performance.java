package org.vesilink.link;

import java.util.Optional;
import org.vesilink.detection.Interval;

/**
 * One scheme's means over the sequences.
 *
 * @param ber over data bits, after decoding
 * @param interval present if the BER is sampled
 * @param standardError of an exact BER, from how the sequences' own BERs scatter; otherwise NaN
 * @param moleculesPerBit for each data bit
 * @param population present with a spread; the BER is then its median
 */
public record Performance(
        double ber,
        Optional<Interval> interval,
        double standardError,
        double moleculesPerBit,
        CargoDemand demand,
        Optional<Population> population) {
    public static Performance of(Population population, double moleculesPerBit) {
        return new Performance(
                        0, Optional.empty(), Double.NaN, moleculesPerBit, CargoDemand.NONE, Optional.of(population))
                .atYield(0.5);
    }

    /** The share of the vesicles whose cargo runs out within a sequence. Without a spread it is 0 or 1. */
    public double runningOut() {
        return population.map(Population::runningOut).orElse(demand.runsOut() ? 1.0 : 0.0);
    }

    /** Whether it is a sampled BER without any error, of which only an upper bound is known. */
    public boolean isUpperBound() {
        return interval.isPresent() && (ber == 0 || population.isPresent());
    }

    public boolean exhausted() {
        return runningOut() > 0.5;
    }

    /** The share of transmitters whose BER is at most a target: 0 or 1 without a spread, and NaN if the trials are too few to tell. */
    public double yieldAt(double targetBer) {
        if (population.isPresent()) {
            return population.get().yieldAt(targetBer);
        }
        // An estimate that has reached its precision stands, also where the target lies within its interval.
        boolean undecided = interval.filter(bounds -> bounds.low() <= targetBer
                        && targetBer < bounds.high()
                        && bounds.high() > (1 + Sampling.PRECISION) * ber)
                .isPresent();
        if (undecided) {
            return Double.NaN;
        }
        return ber <= targetBer ? 1 : 0;
    }

    /** With the BER that a share of the transmitters meets. It has an interval only where it lies below what the trials can show. */
    public Performance atYield(double share) {
        if (population.isEmpty()) {
            return this;
        }
        double percentile = population.get().percentile(share);
        Optional<Interval> bound = Optional.of(new Interval(0, population.get().lowestShown()))
                .filter(unseen -> percentile < unseen.high());
        return new Performance(percentile, bound, Double.NaN, moleculesPerBit, demand, population);
    }
}
