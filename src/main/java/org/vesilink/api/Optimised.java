package org.vesilink.api;

/** The design that the optimiser found, as it does on the link's own sequences. */
public interface Optimised extends ErrorRate {
    /** The design, complete: its BER study gives this result. */
    Link link();
}
