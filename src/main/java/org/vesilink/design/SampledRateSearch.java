package org.vesilink.design;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.vesilink.detection.Interval;
import org.vesilink.link.Performance;
import org.vesilink.support.Numbers;

/**
 * The highest rate at which a sampled BER meets a target. Picking the highest rate that passed would pick a lucky draw. So the search
 * starts from a smooth estimate, each sample only corrects the rate along the estimate's slope, and the rate returned has not been tried.
 *
 * @param estimate the smooth estimate of the BER at a rate
 * @param sample the sampled BER at a rate; empty where the link cannot run
 */
record SampledRateSearch(DoubleUnaryOperator estimate, DoubleFunction<Optional<Performance>> sample, double target) {
    /** The search aims this factor below the target, so that a fresh sample meets it too. */
    private static final double MARGIN = 1.2;

    private static final int MOST_CORRECTIONS = 8;

    /** In natural logarithms: the largest change of the rate in one correction, and how near the BER must come to the aim. */
    private static final double LONGEST_STEP = 0.2;

    private static final double TOLERANCE = 0.25;

    RateSearch.Found search() {
        RateSearch.Found start = RateSearch.highest(estimate, target);
        double slope = logLogSlope(start.rate());
        double rate = start.rate();
        double highestPassed = 0;
        boolean undecided = false;
        for (int i = 0; i < MOST_CORRECTIONS; i++) {
            Optional<Performance> sampled = sample.apply(rate);
            double ber = sampled.map(Performance::ber).orElse(1.0);
            Interval interval = sampled.flatMap(Performance::interval).orElse(new Interval(ber, ber));
            if (interval.high() <= target) {
                highestPassed = Math.max(highestPassed, rate);
            }
            undecided |= interval.low() <= target;
            boolean noRateCanPass = ber == 0 && interval.high() > target;
            boolean estimateConfirmed = i == 0 && !start.reached() && interval.low() > target;
            if (noRateCanPass || estimateConfirmed) {
                break;
            }
            // Where errors are too rare to count, the interval's top is all that is known.
            double excess = Math.log(Math.max(ber * MARGIN, interval.high()) / target);
            double step = Numbers.clamp(-excess / slope, -LONGEST_STEP, LONGEST_STEP);
            rate = Numbers.round(Numbers.clamp(rate * Math.exp(step), RateSearch.LOWEST, RateSearch.HIGHEST), 4);
            if (Math.abs(excess) < TOLERANCE) {
                return new RateSearch.Found(rate, TargetStatus.REACHED);
            }
        }
        if (highestPassed > 0) {
            return new RateSearch.Found(highestPassed, TargetStatus.REACHED);
        }
        return undecided
                ? new RateSearch.Found(rate, TargetStatus.TOO_FEW_TRIALS)
                : new RateSearch.Found(start.rate(), TargetStatus.NOT_REACHED);
    }

    private double logLogSlope(double rate) {
        double slope = Math.log(estimate.applyAsDouble(rate) / estimate.applyAsDouble(rate / 1.02)) / Math.log(1.02);
        return Double.isNaN(slope) ? 10 : Numbers.clamp(slope, 2, 60);
    }
}
