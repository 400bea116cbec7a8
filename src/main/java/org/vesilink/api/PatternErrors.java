package org.vesilink.api;

/** The sent bits that have one pattern of neighbours, and their errors before any decoding. */
public interface PatternErrors {
    String scheme();

    /** Two bits before, the bit in brackets and one after, as in "00[1]0"; or "first 1". */
    String pattern();

    /** How many bits have it. */
    int bits();

    /** Their mean count in the window. */
    double count();

    double ber();

    /** The lower end of a sampled BER's 95% interval; an exact BER is its own. */
    double low();

    /** The upper end. */
    double high();

    /** Their part of all the scheme's errors; NaN if it has none. */
    double share();
}
