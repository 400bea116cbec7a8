package org.vesilink.question.table;

/** Who reads a table. */
public enum Audience {
    /** JSON and CSV: stable keys, and SI units. */
    PROGRAM,
    /** The commands' text table. */
    TERMINAL,
    /** The window's table, in the units of its controls. */
    WINDOW
}
