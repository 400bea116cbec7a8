package org.vesilink.io.data;

import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.vesilink.support.InputException;

/** Where the cells of a table's column lie in the grid: down a column, along a row, or one in each plate. */
public final class CellStrip {
    private final Grid grid;
    private final int length;
    private final IntUnaryOperator rows;
    private final IntUnaryOperator columns;
    private final @Nullable IntFunction<String> texts;

    /** @param texts what is read instead of the cells' own texts */
    private CellStrip(
            Grid grid,
            int length,
            IntUnaryOperator rows,
            IntUnaryOperator columns,
            @Nullable IntFunction<String> texts) {
        this.grid = grid;
        this.length = length;
        this.rows = rows;
        this.columns = columns;
        this.texts = texts;
    }

    static CellStrip of(Grid grid, int length, IntUnaryOperator rows, IntUnaryOperator columns) {
        return new CellStrip(grid, length, rows, columns, null);
    }

    public int length() {
        return length;
    }

    /** The line, from 1, of the value with this index. */
    public int line(int index) {
        return rows.applyAsInt(index) + 1;
    }

    /** The grid's column, from 1, of the value with this index. */
    public int column(int index) {
        return columns.applyAsInt(index) + 1;
    }

    /** Whether one of the values comes from this cell. The cells are in reading order, so this is a binary search. */
    public boolean contains(int line, int column) {
        int low = 0;
        int high = length - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            int order = line(middle) == line
                    ? Integer.compare(column(middle), column)
                    : Integer.compare(line(middle), line);
            if (order == 0) {
                return true;
            }
            if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return false;
    }

    String text(int index) {
        return texts == null ? grid.text(rows.applyAsInt(index), columns.applyAsInt(index)) : texts.apply(index);
    }

    /** The cell as the user sees it. */
    String shown(int index) {
        return grid.cell(line(index), column(index));
    }

    Cell kind(int index) {
        return texts == null
                ? grid.kind(rows.applyAsInt(index), columns.applyAsInt(index))
                : Cell.of(texts.apply(index));
    }

    /** The index of the first cell of this kind, or −1. */
    int first(Cell kind) {
        for (int index = 0; index < length; index++) {
            if (kind(index) == kind) {
                return index;
            }
        }
        return -1;
    }

    String place(int index) {
        return grid.at(rows.applyAsInt(index));
    }

    String quoted(int index) {
        return InputException.quote(shown(index)) + " in " + place(index);
    }

    CellStrip readAs(IntFunction<String> others) {
        return new CellStrip(grid, length, rows, columns, others);
    }

    CellStrip keep(int[] indices) {
        return new CellStrip(
                grid,
                indices.length,
                i -> rows.applyAsInt(indices[i]),
                i -> columns.applyAsInt(indices[i]),
                texts == null ? null : i -> text(indices[i]));
    }
}
