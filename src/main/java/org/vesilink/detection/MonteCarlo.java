package org.vesilink.detection;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.vesilink.support.Cancellation;

/** The paper's estimate: draw every bit's count many times, then search for the threshold with the fewest errors. */
public final class MonteCarlo {
    /** Counts less likely than e^−40 are never drawn. */
    private static final double DEPTH = 40;

    private MonteCarlo() {}

    /**
     * The wrong decisions in some trials.
     *
     * @param searched at the threshold that the line search finds. It is fitted to these very draws, so with few errors it errs low
     * @param unbiased at the threshold that is best in expectation
     */
    public record Errors(double searched, double unbiased) {}

    /** Transmits one sequence {@code trials} times. */
    public static Errors errors(Counts counts, int trials, UniformRandomProvider random) {
        CountHistogram drawn = CountHistogram.empty(counts, DEPTH);
        for (int bit = 0; bit < counts.means().length; bit++) {
            Cancellation.check();
            int lowest = CountHistogram.lowest(counts.means()[bit], DEPTH);
            double[] probabilities = counts.probabilities(bit, DEPTH);
            DiscreteSampler sampler = GuideTableDiscreteSampler.of(random, probabilities, 16);
            int[] tally = new int[probabilities.length];
            for (int trial = 0; trial < trials; trial++) {
                tally[sampler.sample()]++;
            }
            double[] sums = counts.bits().isOne(bit) ? drawn.ones() : drawn.zeros();
            for (int i = 0; i < tally.length; i++) {
                sums[lowest - drawn.first() + i] += tally[i];
            }
        }
        return new Errors(
                drawn.best(1).errorRate(), drawn.errorsAt(Decision.best(counts).threshold()));
    }
}
