package org.vesilink.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Keeps the best result of a running search, and announces each better one. All results are on the test set. Threads can share it. */
final class BestSoFar {
    private final DesignScorer scorer;
    private final BiConsumer<DesignResult, List<Optimum.Step>> listener;
    private final List<Optimum.Step> steps = new ArrayList<>();
    private DesignResult tuned;

    /** @param listener gets the best result with tuned timings, and the freedoms that have gained on it */
    BestSoFar(DesignScorer scorer, DesignResult baseline, BiConsumer<DesignResult, List<Optimum.Step>> listener) {
        this.scorer = scorer;
        this.listener = listener;
        tuned = baseline;
        listener.accept(baseline, List.of());
    }

    synchronized void offerTimings(DesignResult result) {
        if (scorer.beats(result, tuned)) {
            tuned = result;
            listener.accept(tuned, List.copyOf(steps));
        }
    }

    synchronized void offer(DesignVariable freedom, DesignResult result) {
        if (scorer.beats(result, Optimum.last(tuned, steps))) {
            steps.removeIf(step -> step.freedom() == freedom);
            steps.add(new Optimum.Step(freedom, result, Optional.empty()));
            listener.accept(tuned, List.copyOf(steps));
        }
    }
}
