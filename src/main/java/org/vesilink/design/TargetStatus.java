package org.vesilink.design;

/** What is known about a target BER. */
public enum TargetStatus {
    REACHED,
    NOT_REACHED,
    /** The BER is sampled, and the sample is too small to tell. */
    TOO_FEW_TRIALS
}
