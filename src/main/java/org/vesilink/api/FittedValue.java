package org.vesilink.api;

/** One value of a fit, in SI units. */
public interface FittedValue {
    /** A parameter's key, or "scale", "offset" or "delay". */
    String key();

    /** In a fit of several sets of data, the one that a scale, offset or delay belongs to; otherwise empty. */
    String set();

    double value();

    /** The lower end of the 95% interval; NaN if the data leave it open. */
    double low();

    /** The upper end. */
    double high();

    /** Whether the data fix the value. */
    boolean determined();
}
