package org.vesilink.detection;

import java.io.Reader;
import java.util.List;
import java.util.function.Function;

/** Has a count threshold for after a bit that it read as 0 and one for after a 1: the best for the bits that truly follow each. */
record FeedbackReceiver(double[] edges) implements Receiver {
    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public Function<Counts, Reader> setUp(Examples examples) {
        List<Counts> study = examples.study();
        List<Integer> thresholds = List.of(thresholdAfter(false, study), thresholdAfter(true, study));
        return counts -> new ThresholdReader(counts, thresholds);
    }

    private static int thresholdAfter(boolean one, List<Counts> study) {
        CountPool following = new CountPool(study, (counts, bit) -> counts.followsOne(bit) == one);
        // If no bit truly needs this threshold, it is used only after an error, and is then the best for all bits.
        return (following.isEmpty() ? CountPool.ofAll(study) : following).bestThreshold();
    }
}
