package org.vesilink.api;

/** One point of a BER study. */
public interface ErrorRate {
    String scheme();

    /** In mol/m³. */
    double bufferMolarity();

    /** In bit/s. */
    double rate();

    double ber();

    /** The lower end of a Monte Carlo estimate's 95% interval; an exact BER is its own. */
    double low();

    /** The upper end. */
    double high();

    /** How much an exact BER depends on the study's sequences. It is NaN for one sequence, a sampled BER or a spread. */
    default double standardError() {
        return Double.NaN;
    }

    /** With a spread, the 10th percentile over the transmitters, and {@link #ber} is their median. Otherwise the BER itself. */
    default double ber10() {
        return ber();
    }

    /** The 90th percentile. */
    default double ber90() {
        return ber();
    }
}
