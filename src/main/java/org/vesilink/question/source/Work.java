package org.vesilink.question.source;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Progress;
import org.vesilink.support.RecentResults;

/**
 * What a running computation is given.
 *
 * @param soFar takes unfinished results, from any thread
 * @param makeWay waits until more urgent work is done
 * @param memory the results of earlier parts
 */
public record Work<R>(
        Progress progress, Consumer<R> soFar, Purpose purpose, Runnable makeWay, RecentResults<Inputs, Object> memory) {

    /** In the window, shows a rough result before a slow one. */
    public void preview(Supplier<R> rough) {
        if (purpose == Purpose.WINDOW) {
            soFar.accept(rough.get());
            makeWay.run();
        }
    }

    /** Runs another computation as a part of this one, unless its result is remembered. */
    @SuppressWarnings("unchecked") // The computation is in the key, so the result has its type.
    public <P> P part(Computation<P> part, Scenario link, Progress stage, Consumer<P> partSoFar) {
        return (P) memory.get(
                part.inputs(link),
                unknown -> part.compute(link, new Work<>(stage, partSoFar, purpose, makeWay, memory)));
    }
}
