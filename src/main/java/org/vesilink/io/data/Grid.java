package org.vesilink.io.data;

import java.util.Arrays;
import java.util.List;
import org.vesilink.scenario.Limits;

/**
 * The cells of a text or of one sheet, stripped of spaces. Rows may differ in length.
 *
 * @param separator a space where runs of them separate the columns; a tab for a sheet
 * @param place what a row is called in a message
 */
record Grid(List<String[]> rows, char separator, String place) {
    String[] row(int row) {
        return row >= 0 && row < rows.size() ? rows.get(row) : new String[0];
    }

    static String cell(String[] row, int column) {
        return column < row.length ? row[column] : "";
    }

    /** Without the empty cells at its end. */
    static String[] trimmed(String[] cells) {
        int length = 0;
        for (int i = 0; i < cells.length; i++) {
            cells[i] = cells[i].strip();
            length = cells[i].isEmpty() ? length : i + 1;
        }
        return length == cells.length ? cells : Arrays.copyOf(cells, length);
    }

    static long counted(long before, String[] row) {
        long cells = before + row.length + 1;
        Limits.require("the number of cells and rows", (double) cells, DataFile.MOST_CELLS);
        return cells;
    }

    String at(int row) {
        return place + " " + (row + 1);
    }
}
