package org.vesilink.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vesilink.scenario.Limits;
import org.vesilink.support.Cancellation;
import org.vesilink.support.InputException;

/** Finds the tables in a grid: runs of rows with numbers, among preambles, remarks and footers. */
final class TableFinder {
    /** A run with fewer rows than this, each under a label, is a list of settings or of means. */
    private static final int FEW = 5;

    private final Grid grid;
    private final Consumer<String> warnings;

    TableFinder(Grid grid, Consumer<String> warnings) {
        this.grid = grid;
        this.warnings = warnings;
    }

    List<DataTable> tables() {
        List<List<Integer>> runs = runs(2);
        runs = runs.isEmpty() ? runs(1) : runs;
        long largest = runs.stream().mapToLong(this::size).max().orElse(0);
        List<List<Integer>> likely =
                runs.stream().filter(run -> isLikelyTable(run, largest)).toList();
        List<DataTable> tables = new ArrayList<>();
        for (List<Integer> run : likely.isEmpty() ? runs : likely) {
            tables.add(isAcross(run) ? across(run) : down(run));
        }
        return List.copyOf(tables);
    }

    private boolean isLikelyTable(List<Integer> run, long largestSize) {
        if (isAcross(run)) {
            return true;
        }
        if (isLabelled(run)) {
            return run.size() >= FEW && size(run) * 20 > largestSize;
        }
        return run.size() > 2 || hasHeader(run);
    }

    private boolean hasHeader(List<Integer> run) {
        int first = run.get(0);
        return Headers.names(grid.row(first - 1), grid.row(first).length);
    }

    private long size(List<Integer> run) {
        return (long) run.size() * grid.row(run.get(0)).length;
    }

    private static int values(String[] row) {
        int count = 0;
        for (String cell : row) {
            count += Cell.of(cell).isValue() ? 1 : 0;
        }
        return count;
    }

    private static int firstValue(String[] row) {
        return IntStream.range(0, row.length)
                .filter(i -> Cell.of(row[i]).isValue())
                .findFirst()
                .orElse(-1);
    }

    private Cell kind(int row, int column) {
        return Cell.of(Grid.cell(grid.row(row), column));
    }

    /** A header may have numbers, such as wavelengths, but has a name over the first of the next row's, and no header of its own. */
    private boolean startsRun(int row, int least) {
        int own = firstValue(grid.row(row));
        if (own < 0) {
            return false;
        }
        int next = firstValue(grid.row(row + 1));
        boolean header = next >= 0
                && (kind(row, next) == Cell.TEXT || (next == 0 && kind(row, 0) == Cell.EMPTY))
                && !isUnderHeader(row);
        if (header || isComment(grid.row(row))) {
            return false;
        }
        if (values(grid.row(row)) >= least) {
            return true;
        }
        // A first row with gaps counts too, if it is between a header and a full row.
        boolean bothStartInFirstColumn = own == 0 && next == 0;
        return bothStartInFirstColumn && values(grid.row(row + 1)) >= least && Headers.names(grid.row(row - 1), 2);
    }

    private List<List<Integer>> runs(int least) {
        List<List<Integer>> runs = new ArrayList<>();
        int row = 0;
        while (row < grid.rows().size()) {
            List<Integer> run = startsRun(row, least) ? run(row) : List.of(row);
            if (run.size() > 1) {
                runs.add(run);
            }
            row = run.get(run.size() - 1) + 1;
        }
        return runs;
    }

    /** A run goes on past blank lines and a remark, unless its first column starts over. */
    private List<Integer> run(int first) {
        int key = key(first);
        List<Integer> run = new ArrayList<>(List.of(first));
        int remark = -1;
        for (int row = first + 1; row < grid.rows().size(); row++) {
            Cancellation.check();
            String[] cells = grid.row(row);
            int last = run.get(run.size() - 1);
            if (isDataRow(row, first, key)) {
                if (row > last + 1 && !continuesRun(first, last, row, key)) {
                    break;
                }
                if (remark >= 0) {
                    warnings.accept(grid.at(remark) + " is no row of numbers, and is skipped.");
                }
                remark = -1;
                run.add(row);
            } else if (cells.length > 0 && !isComment(cells)) {
                if (remark >= 0) {
                    break;
                }
                remark = row;
            }
        }
        return run;
    }

    /** It has a value in the key column; or a gap there, other values, and no label that the first row lacks. */
    private boolean isDataRow(int row, int first, int key) {
        Cell keyCell = kind(row, key);
        if (keyCell.isValue() && !isComment(grid.row(row))) {
            return true;
        }
        boolean unexpectedLabel = kind(row, 0) == Cell.TEXT && kind(first, 0) != Cell.TEXT;
        return keyCell != Cell.TEXT && values(grid.row(row)) > 0 && !unexpectedLabel;
    }

    /** Whether a row after an interruption belongs to the run from {@code first} to {@code last}. */
    private boolean continuesRun(int first, int last, int row, int key) {
        boolean enoughValues = values(grid.row(row)) >= Math.min(2, values(grid.row(last)));
        if (!enoughValues || kind(first, 0) == Cell.TEXT) {
            return false;
        }
        boolean doubleSpaced =
                last == first && grid.row(row - 1).length == 0 && grid.row(row).length == grid.row(first).length;
        return doubleSpaced || change(last, row, key) * change(first, last, key) > 0;
    }

    private double change(int fromRow, int toRow, int column) {
        double to = ColumnReader.roughly(Grid.cell(grid.row(toRow), column));
        double from = ColumnReader.roughly(Grid.cell(grid.row(fromRow), column));
        return to - from;
    }

    private boolean isLabelled(List<Integer> run) {
        return key(run.get(0)) > 0
                && run.stream()
                        .skip(1)
                        .allMatch(row -> !label(row, key(run.get(0))).isEmpty());
    }

    private String label(int row, int key) {
        return Arrays.stream(grid.row(row))
                .limit(key)
                .filter(cell -> !cell.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Whether time runs across the columns. */
    private boolean isAcross(List<Integer> run) {
        String[] top = grid.row(run.get(0));
        int key = firstValue(top);
        boolean rises = top.length - key > 2
                && IntStream.range(key + 1, top.length)
                        .allMatch(i -> ColumnReader.roughly(top[i]) > ColumnReader.roughly(top[i - 1]));
        boolean wide = top.length > 3 * run.size() && top.length > 8 && !hasHeader(run);
        return rises && (wide || hasTimeLabel(run, key));
    }

    private boolean hasTimeLabel(List<Integer> run, int key) {
        return isLabelled(run)
                && run.stream()
                        .limit(3)
                        .map(row -> Headers.split(label(row, key)).name())
                        .anyMatch(Column::namesTime);
    }

    private DataTable across(List<Integer> run) {
        int key = firstValue(grid.row(run.get(0)));
        int length = run.stream().mapToInt(row -> grid.row(row).length).max().orElseThrow() - key;
        Limits.require("the number of cells", (double) length * run.size(), DataFile.MOST_CELLS);
        return new ColumnReader(
                        grid.separator(),
                        length,
                        (column, i) -> Grid.cell(grid.row(run.get(column)), key + i),
                        (column, i) -> grid.at(run.get(column)),
                        warnings)
                .table(run.stream().map(row -> Headers.split(label(row, key))).toList());
    }

    private DataTable down(List<Integer> run) {
        int width = run.stream().mapToInt(row -> grid.row(row).length).max().orElseThrow();
        Limits.require("the number of cells", (double) width * run.size(), DataFile.MOST_CELLS);
        String[] previous = grid.row(run.get(0) - 1);
        boolean blankOrRule = previous.length == 0 || String.join("", previous).matches("[-=_ ]+");
        int above = run.get(0) - (blankOrRule ? 2 : 1);
        requireAligned(run, width, grid.row(above));
        return new ColumnReader(
                        grid.separator(),
                        run.size(),
                        (column, i) -> Grid.cell(grid.row(run.get(i)), column),
                        (column, i) -> grid.at(run.get(i)),
                        warnings)
                .table(Headers.read(grid, above, width));
    }

    private void requireAligned(List<Integer> run, int width, String[] header) {
        for (int row : run) {
            if (grid.separator() == ' ' && grid.row(row).length < width) {
                throw new InputException(
                        grid.at(row)
                                + " has fewer values than other lines, and spaces do not show which is missing; write NaN in its place.");
            }
        }
        if (grid.separator() == ',' && seemsSplitAtDecimalCommas(run, width, header)) {
            throw new InputException(
                    grid.at(run.get(0))
                            + ": this is ambiguous, as commas seem both to part the columns and to mark decimals. Save it with semicolons or tabs between the columns.");
        }
    }

    /** No cell has a decimal mark, and there are more columns than names, or cells such as "05". */
    private boolean seemsSplitAtDecimalCommas(List<Integer> run, int width, String[] header) {
        boolean leadingZero = false;
        for (int row : run) {
            String[] cells = grid.row(row);
            for (int column = 0; column < cells.length; column++) {
                String cell = cells[column];
                if (cell.contains(".") || cell.contains(",")) {
                    return false;
                }
                leadingZero = leadingZero || (column > 0 && cell.startsWith("0") && cell.matches("0\\d+"));
            }
        }
        boolean moreColumnsThanNames =
                Headers.names(header, header.length) && header.length > 1 && width > header.length;
        return leadingZero || moreColumnsThanNames;
    }

    /** The first column with numbers, though the first row may have a gap there. */
    private int key(int first) {
        return IntStream.of(first, first + 1)
                .map(row -> firstValue(grid.row(row)))
                .filter(column -> column >= 0)
                .min()
                .orElseThrow();
    }

    private boolean isUnderHeader(int row) {
        String[] above = grid.row(row - 1);
        return above.length == grid.row(row).length
                && Arrays.stream(above).allMatch(cell -> Cell.of(cell) == Cell.TEXT)
                && !Column.namesTime(Headers.split(grid.row(row)[0]).name());
    }

    private static boolean isComment(String[] row) {
        return row[0].startsWith("#") && Cell.of(row[0]) != Cell.GAP;
    }
}
