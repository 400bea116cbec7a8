package org.vesilink.io.data;

/** Which way the time runs in a table. */
public enum Direction {
    DOWN,
    ACROSS
}
