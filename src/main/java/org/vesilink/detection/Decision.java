package org.vesilink.detection;

/**
 * The best rule for one sequence.
 *
 * @param threshold k: a count of at least k is read as 1
 * @param errorRate the mean error probability of a bit under that rule
 */
public record Decision(int threshold, double errorRate) {
    /** The exact optimum over all thresholds. */
    public static Decision best(Counts counts) {
        return SmallCounts.histogram(counts)
                .orElseGet(() -> CountHistogram.forDecision(counts))
                .best(counts.bits().length());
    }
}
