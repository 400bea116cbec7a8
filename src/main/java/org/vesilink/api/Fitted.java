package org.vesilink.api;

import java.util.List;
import java.util.Map;

/** A finished fit. */
public interface Fitted {
    /** With the fitted values, and the data. */
    Link link();

    List<FittedValue> estimates();

    /** The residual of each set of data, in its own unit, by its name. */
    Map<String, Double> rms();
}
