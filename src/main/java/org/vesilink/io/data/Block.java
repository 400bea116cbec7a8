package org.vesilink.io.data;

import java.util.List;
import org.vesilink.io.data.Headers.Heading;
import org.vesilink.scenario.Limits;

/**
 * Where a table lies in its grid, before its cells are read as numbers.
 *
 * @param header the rows of its header, top first
 * @param rows its other rows, rising
 * @param key a column in which its rows have values
 * @param end the row after it, and after any rows without readings that pad it
 */
record Block(Grid grid, Direction direction, List<Integer> header, int[] rows, int key, List<Series> series, int end) {
    Block(Grid grid, Direction direction, List<Integer> header, int[] rows, int key, List<Series> series) {
        this(grid, direction, header, rows, key, series, rows[rows.length - 1] + 1);
    }

    /** The cells of one of the table's columns. */
    record Series(Heading heading, CellStrip cells) {}

    int top() {
        return header.isEmpty() ? rows[0] : Math.min(header.get(0), rows[0]);
    }

    int bottom() {
        return rows[rows.length - 1];
    }

    LineRange lines() {
        return new LineRange(top() + 1, bottom() + 1);
    }

    long size() {
        return (long) rows.length * grid.length(rows[0]);
    }

    static void requireRoom(int columns, int length) {
        Limits.require("the number of cells", (double) columns * length, DataFile.MOST_CELLS);
    }
}
