package org.vesilink.api;

import java.util.List;

/** The answer to a question. Like the other interfaces here, it is for reading and not for implementing. */
public interface Result<T> {
    /** A scheme that cannot run is left out, with a warning. */
    List<T> values();

    List<String> warnings();
}
