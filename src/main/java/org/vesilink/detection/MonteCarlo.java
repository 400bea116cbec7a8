package org.vesilink.detection;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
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
            long[] tally = multinomial(counts.probabilities(bit, DEPTH), trials, random);
            double[] sums = counts.bits().isOne(bit) ? drawn.ones() : drawn.zeros();
            for (int i = 0; i < tally.length; i++) {
                sums[lowest - drawn.first() + i] += tally[i];
            }
        }
        return new Errors(
                drawn.best(1).errorRate(), drawn.errorsAt(Decision.best(counts).threshold()));
    }

    /**
     * How often each outcome comes up in some trials. Commons RNG has no multinomial, and no quick binomial. But independent Poisson counts are
     * multinomial given their total, so they are drawn for a little under the trials, and single draws make up the rest.
     */
    static long[] multinomial(double[] probabilities, int trials, UniformRandomProvider random) {
        long[] tally = new long[probabilities.length];
        double bulk = trials < 30 * probabilities.length ? 0 : trials - 2 * Math.sqrt(trials);
        long drawn = bulk == 0 ? 0 : Long.MAX_VALUE;
        while (drawn > trials) {
            drawn = 0;
            for (int i = 0; i < tally.length; i++) {
                tally[i] = bulk * probabilities[i] > 0
                        ? PoissonSampler.of(random, bulk * probabilities[i]).sample()
                        : 0;
                drawn += tally[i];
            }
        }
        DiscreteSampler single = GuideTableDiscreteSampler.of(random, probabilities, 2);
        for (; drawn < trials; drawn++) {
            tally[single.sample()]++;
        }
        return tally;
    }
}
