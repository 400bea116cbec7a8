package org.vesilink.detection;

import java.io.Reader;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Has a count threshold for after a bit that it read as 0 and one for after a 1: the best for the bits that truly follow each. */
record FeedbackReceiver(double[] edges) implements Receiver {
    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public Function<Counts, Reader> setUp(Examples examples) {
        List<Integer> thresholds = Stream.of(false, true)
                .map(one -> {
                    Counts following = Counts.pooled(examples.study(), (counts, bit) -> counts.followsOne(bit) == one);
                    // A threshold that no bit truly needs is met only after an error, and is then the best for all.
                    return Decision.best(
                                    following.bits().length() > 0
                                            ? following
                                            : Counts.pooled(examples.study(), (counts, bit) -> true))
                            .threshold();
                })
                .toList();
        return counts -> new ThresholdReader(counts, thresholds);
    }
}
