package org.vesilink.api;

/** One curve of an eye diagram: the arrival rate from one bit's start on, for two bit durations. */
public interface EyeCurve {
    String scheme();

    /** That bit's, as in {@link PatternErrors#pattern()}. */
    String pattern();

    /** Molecules a second, at even times that include both ends. */
    double[] receivedRate();
}
