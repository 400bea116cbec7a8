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
        int bits = counts.bits().length();
        return SmallCounts.histogram(counts)
                .map(histogram -> histogram.best(bits))
                .or(() -> LargeCounts.best(counts))
                .orElseGet(() -> CountHistogram.forDecision(counts).best(bits));
    }
}
