package org.vesilink.question.source;

/** How long a computation usually takes, by which the window schedules it. */
public enum Pace {
    /** It follows a slider while that moves. */
    QUICK,
    /** It starts when the slider rests. */
    LIVE,
    /** The user has asked for it and expects to wait. */
    LONG
}
