package org.vesilink.detection;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The Poisson likelihood of a bit's counts on each branch of the sequence receiver's trellis, but for a factor that all branches share. Those
 * of small counts are kept, as an exponential for each branch would cost more than all the rest. Threads can share it.
 */
final class BranchLikelihoods {
    private static final int KEPT_COUNTS = 512;

    /** No branch is less likely than e to the minus this, against the best one, so that products stay in the range of a double. */
    private static final double DEPTH = 400;

    /** More molecules in a bit would reach that depth on every branch, so their log-likelihoods are scaled down to those of this many. */
    private static final double MOST_MOLECULES = 1000;

    /** By part of the bit, and then by branch. */
    private final double[][] means;

    private final double[][] logMeans;
    private final double scale;
    private final AtomicReferenceArray<double @Nullable []> kept;

    /** @param learnt the mean count for each part of a bit and each pattern */
    BranchLikelihoods(double[][] learnt, int branches) {
        this(learnt, branches, 1);
    }

    private BranchLikelihoods(double[][] learnt, int branches, double power) {
        means = new double[learnt.length][branches];
        logMeans = new double[learnt.length][branches];
        double[] totals = new double[branches];
        for (int part = 0; part < learnt.length; part++) {
            for (int branch = 0; branch < branches; branch++) {
                // Without memory, the branches repeat the patterns.
                means[part][branch] = learnt[part][branch % learnt[part].length];
                logMeans[part][branch] = Math.log(means[part][branch]);
                totals[branch] += means[part][branch];
            }
        }
        scale = power * Math.min(1, MOST_MOLECULES / Arrays.stream(totals).max().orElseThrow());
        kept = new AtomicReferenceArray<>(learnt.length * KEPT_COUNTS);
    }

    /** The learnt likelihoods raised to a power. Below 1, that makes the model less sure of itself. */
    BranchLikelihoods raisedTo(double power) {
        return new BranchLikelihoods(means, means[0].length, power);
    }

    /** Fills in each branch's likelihood of one bit's counts. */
    void of(int[] counts, int bit, double[] likelihoods) {
        int first = bit * means.length;
        System.arraycopy(ofPart(0, counts[first]), 0, likelihoods, 0, likelihoods.length);
        for (int part = 1; part < means.length; part++) {
            double[] factors = ofPart(part, counts[first + part]);
            for (int branch = 0; branch < likelihoods.length; branch++) {
                likelihoods[branch] *= factors[branch];
            }
        }
    }

    private double[] ofPart(int part, int count) {
        if (count >= KEPT_COUNTS) {
            return computed(part, count);
        }
        double[] known = kept.get(part * KEPT_COUNTS + count);
        if (known == null) {
            known = computed(part, count);
            kept.set(part * KEPT_COUNTS + count, known);
        }
        return known;
    }

    private double[] computed(int part, int count) {
        double[] values = new double[means[part].length];
        Arrays.setAll(values, branch -> scale * (count * logMeans[part][branch] - means[part][branch]));
        double best = Arrays.stream(values).max().orElseThrow();
        Arrays.setAll(values, branch -> Math.exp(Math.max(values[branch] - best, -DEPTH / means.length)));
        return values;
    }
}
