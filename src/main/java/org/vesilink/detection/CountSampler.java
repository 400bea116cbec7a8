package org.vesilink.detection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws a noisy count for each slot of a sequence, over and over. */
final class CountSampler {
    /** Counts less likely than e^−20 are in no table. */
    private static final double DEPTH = 20;

    /** The tables of one sequence hold at most this many probabilities. The slots beyond are drawn without one, more slowly. */
    private static final int MOST_TABLE_ENTRIES = 250_000;

    /** Below this mean, it is quicker to count up from 0 than to find the probability of the mean. */
    private static final double SMALL_MEAN = 20;

    /** From this variance on, a count is drawn as a skewed normal one, whose cost does not grow. Its tail at 4σ is right to 1%. */
    private static final double LARGE_VARIANCE = 2000;

    private final Counts counts;
    private final UniformRandomProvider random;
    private final ContinuousSampler normal;
    private final DiscreteSampler[] tables;
    private final int[] lowest;
    private final int[] drawn;

    CountSampler(Counts counts, UniformRandomProvider random) {
        this(counts, random, MOST_TABLE_ENTRIES);
    }

    /** One transmission's counts, for which no table is worth making. */
    static int[] once(Counts counts, UniformRandomProvider random) {
        return new CountSampler(counts, random, 0).next();
    }

    private CountSampler(Counts counts, UniformRandomProvider random, int mostEntries) {
        this.counts = counts;
        this.random = random;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        drawn = new int[counts.means().length];
        List<DiscreteSampler> made = new ArrayList<>();
        for (int entries = 0; made.size() < drawn.length && entries < mostEntries; ) {
            double[] probabilities = counts.probabilities(made.size(), DEPTH);
            made.add(GuideTableDiscreteSampler.of(random, probabilities));
            entries += probabilities.length;
        }
        tables = made.toArray(DiscreteSampler[]::new);
        lowest = Arrays.stream(counts.means(), 0, tables.length)
                .mapToInt(mean -> CountHistogram.lowest(mean, DEPTH))
                .toArray();
    }

    /** One transmission's counts. The array is filled again by the next call. */
    int[] next() {
        for (int slot = 0; slot < tables.length; slot++) {
            drawn[slot] = lowest[slot] + tables[slot].sample();
        }
        for (int slot = tables.length; slot < drawn.length; slot++) {
            double variance = counts.means()[slot] * (1 - counts.chance(slot));
            drawn[slot] = variance < LARGE_VARIANCE ? byInversion(slot) : skewedNormal(slot, variance);
        }
        return drawn;
    }

    /** The Cornish–Fisher expansion, up to the skewness. Commons RNG has no quick binomial sampler. */
    private int skewedNormal(int slot, double variance) {
        double z = normal.sample();
        double skewTerm = (1 - 2 * counts.chance(slot)) * (z * z - 1) / 6;
        return (int) Math.round(counts.means()[slot] + Math.sqrt(variance) * z + skewTerm);
    }

    /** Inversion, with the counts taken in turn below and above the mean, so that the steps go by the standard deviation. */
    private int byInversion(int slot) {
        double odds = counts.odds(slot);
        double lead = counts.lead(slot, odds);
        int centre = counts.means()[slot] < SMALL_MEAN ? 0 : (int) counts.means()[slot];
        double above = centre == 0
                ? Math.exp(counts.logNone(slot))
                : counts.distribution(slot).probability(centre);
        double below = above;
        double rest = random.nextDouble() - above;
        for (int step = 1; rest > 0 && (above > 0 || step <= centre); step++) {
            above *= Math.max(0, lead - (centre + step - 1) * odds) / (centre + step);
            rest -= above;
            if (rest <= 0) {
                return centre + step;
            }
            if (step <= centre) {
                below *= (centre - step + 1) / (lead - (centre - step) * odds);
                rest -= below;
                if (rest <= 0) {
                    return centre - step;
                }
            }
        }
        return centre;
    }
}
