package org.vesilink.api;

import java.util.List;
import java.util.Map;

/** The answer to a question. Like the other interfaces here, it is for reading and not for implementing. */
public interface Result<T> {
    /** A scheme that cannot run is left out, with a warning. */
    List<T> values();

    List<String> warnings();

    /**
     * The same answer for each design that the link is compared with, by the design's name and in their order. A design that cannot run is left
     * out, with a warning. The optimiser and a sweep of two parameters compare none.
     */
    default Map<String, Result<T>> compared() {
        return Map.of();
    }

    /** The figure that the window shows for this question, with all compared designs. It is computed anew, as it needs more than the values. */
    default Drawing figure() {
        throw new UnsupportedOperationException("Only VesiLink's own results have a figure.");
    }
}
