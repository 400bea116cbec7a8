package org.vesilink.api;

/** The design that the optimiser found, as it does on the link's own sequences. */
public interface Optimised extends ErrorRate {
    /** The design, complete: its BER study gives this result. */
    Link link();

    /** The share of the transmitters that meets the target, among vesicles that the search has not seen. Without a spread it is 1. */
    default double yieldShare() {
        return 1;
    }
}
