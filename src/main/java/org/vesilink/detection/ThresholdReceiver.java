package org.vesilink.detection;

import java.io.Reader;
import java.util.List;
import java.util.function.Function;

/** Reads a 1 when the window's count is at least k. */
record ThresholdReceiver(double[] edges, ReceiverSettings.CountRule rule) implements Receiver {
    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public Function<Counts, Reader> setUp(Examples examples) {
        if (rule.equals(ReceiverSettings.CountRule.PER_SEQUENCE)) {
            return counts -> new ThresholdReader(counts, Decision.best(counts.scored()));
        }
        int threshold =
                rule.fixed().orElseGet(() -> CountPool.ofAll(examples.study()).bestThreshold());
        return counts -> new ThresholdReader(counts, List.of(threshold));
    }
}
