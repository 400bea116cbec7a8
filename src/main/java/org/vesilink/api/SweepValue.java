package org.vesilink.api;

/** One scheme's metric at one point of a sweep. */
public interface SweepValue {
    String scheme();

    double x();

    /** NaN in a sweep of one parameter. */
    double y();

    double value();

    /** The lower end of a sampled value's 95% interval. An exact value is its own. */
    default double low() {
        return value();
    }

    /** The upper end. */
    default double high() {
        return value();
    }
}
