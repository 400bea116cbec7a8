package org.vesilink.question.source;

/** What an answer is wanted for. */
public enum Purpose {
    /** Numbers only: no figure is drawn, and hidden designs are included. */
    TABLE,
    FIGURE,
    /** A figure and a table, with rough results while the exact ones are on their way. */
    WINDOW
}
