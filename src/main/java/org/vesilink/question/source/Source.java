package org.vesilink.question.source;

import java.util.List;
import java.util.function.Supplier;
import org.vesilink.scenario.Scenario;

/** Where a question gets its results. A question is written once, and the source decides whether it waits for them. */
public interface Source {
    Purpose purpose();

    /** A refusal is thrown by a source that waits, and is the part's failure otherwise. */
    <R> Part<R> get(Computation<R> computation, Subject subject);

    /**
     * The window asks again after every change. This gives it the very same object for the same inputs, so that an unchanged chart
     * is not drawn again.
     *
     * @param place tells this value from all others in an answer
     */
    default <V> V remember(Object place, List<Object> inputs, Supplier<V> make) {
        return make.get();
    }

    /** The scenario as legends should name it. */
    default Scenario forLegend(Scenario scenario) {
        return scenario;
    }
}
