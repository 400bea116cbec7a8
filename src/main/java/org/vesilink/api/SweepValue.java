package org.vesilink.api;

/** One scheme's metric at one point of a sweep. */
public interface SweepValue {
    String scheme();

    double x();

    /** NaN in a sweep of one parameter. */
    double y();

    double value();
}
