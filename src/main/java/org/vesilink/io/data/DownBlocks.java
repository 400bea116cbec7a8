package org.vesilink.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vesilink.io.data.Headers.Header;
import org.vesilink.support.Cancellation;

/** Finds tables whose time runs down: runs of rows with numbers, which go on past blank lines and remarks. */
final class DownBlocks {
    private static final int LOOK_AHEAD = 24;
    private static final int MOST_REMARKS = 200;
    /** More rows of numbers than this, in other columns, are another table and no remarks. */
    private static final int MOST_REMARKS_WITH_NUMBERS = 2;

    private final Grid grid;
    private final boolean rowsAreChosen;
    private final AcrossBlocks across;

    /**
     * How a run began.
     *
     * @param key the first column in which its rows have values
     */
    private record Start(int row, int key, Header header, int timeColumn) {}

    DownBlocks(Grid grid, boolean rowsAreChosen, AcrossBlocks across) {
        this.grid = grid;
        this.rowsAreChosen = rowsAreChosen;
        this.across = across;
    }

    /** The block that begins in this row, if one does. It lies within the rows from {@code floor} to before {@code end}. */
    Optional<Block> at(int first, int least, int floor, int end) {
        if (!startsRun(first, least)) {
            return Optional.empty();
        }
        int fullWidth = Math.max(
                grid.length(first), grid.values(first + 1) > 0 && !grid.isSpaced() ? grid.length(first + 1) : 0);
        Header early = Headers.read(grid, first, fullWidth, floor);
        Start start = new Start(first, key(first), early, early.timeColumn());
        int[] run = run(start, end);
        int[] filled = rowsAreChosen ? run : withoutPadding(run, start);
        int[] rows = withoutCutLastLine(filled);
        int width = Arrays.stream(rows).map(this::width).max().orElseThrow();
        Header header = Headers.read(grid, first, width, floor);
        // A long remark beside one row must not cost the table its header.
        header = header.rows().isEmpty() && !early.rows().isEmpty() ? early : header;
        int columns = Math.max(width, header.headings().size());
        Block.requireRoom(columns, rows.length);
        List<Block.Series> series = new ArrayList<>();
        for (int i = 0; i < columns; i++) {
            int column = i;
            series.add(new Block.Series(
                    i < header.headings().size() ? header.headings().get(i) : Headers.split(""),
                    CellStrip.of(grid, rows.length, index -> rows[index], index -> column)));
        }
        int last = filled.length < run.length ? run[run.length - 1] : rows[rows.length - 1];
        return Optional.of(new Block(grid, Direction.DOWN, header.rows(), rows, start.key, series, last + 1));
    }

    /** Where spaces separate the cells, words after the last value are a remark. */
    private int width(int row) {
        int width = grid.length(row);
        while (grid.isSpaced() && width > 1 && grid.kind(row, width - 1) == Cell.TEXT) {
            width--;
        }
        return width;
    }

    /** A plate reader that is stopped early still writes all planned rows, with no readings and a time that does not go on. */
    private int[] withoutPadding(int[] rows, Start start) {
        int time = start.timeColumn >= 0 ? start.timeColumn : start.key;
        if (start.timeColumn < 0 && grid.kind(start.row, time) != Cell.TIME) {
            return rows;
        }
        int count = rows.length;
        while (count > 1 && hasNoReading(rows[count - 1], time) && isStalled(rows[count - 2], rows[count - 1], time)) {
            count--;
        }
        boolean hasRun = change(start.row, rows[count - 1], time) > 0 && grid.length(rows[count - 1]) > time + 1;
        return hasRun ? Arrays.copyOf(rows, count) : rows;
    }

    private boolean hasNoReading(int row, int time) {
        return IntStream.range(time + 1, grid.length(row))
                .noneMatch(column -> grid.kind(row, column).isValue() && !NumberText.isZero(grid.text(row, column)));
    }

    private boolean isStalled(int before, int row, int time) {
        return NumberText.isZero(grid.text(row, time)) || grid.text(row, time).equals(grid.text(before, time));
    }

    /** A logger that is stopped leaves half a line, which spaces cannot assign to columns. */
    private int[] withoutCutLastLine(int[] rows) {
        int last = rows.length - 1;
        return grid.isSpaced() && last > 1 && grid.length(rows[last]) < width(rows[last - 1])
                ? Arrays.copyOf(rows, last)
                : rows;
    }

    private boolean startsRun(int row, int least) {
        if (grid.isComment(row) || isHeaderWithNumbers(row)) {
            return false;
        }
        int values = grid.values(row);
        if (values >= least) {
            return true;
        }
        int above = grid.above(row);
        if (values == 0) {
            boolean couldBeUnits = Arrays.stream(grid.row(row)).allMatch("-"::equals);
            return isAllGaps(row)
                    && !couldBeUnits
                    && grid.length(row) >= least
                    && Headers.names(grid, above, grid.length(row));
        }
        // A trace may begin with gaps.
        boolean underTime = grid.values(above) == 0
                && TimeUnits.namesTime(
                        Headers.split(grid.text(above, grid.firstValue(row))).name());
        if (grid.texts(row) > 0) {
            return underTime && grid.length(above) >= grid.length(row);
        }
        return grid.count(row, kind -> kind == Cell.GAP) > 0
                || (grid.length(above) >= 2 && Headers.names(grid, above, grid.length(above)));
    }

    private boolean isAllGaps(int row) {
        return grid.length(row) > 0 && grid.values(row) == 0 && grid.texts(row) == 0 && !grid.isRule(row);
    }

    /** A header may have numbers, such as wavelengths, but has a name over the first of the next row's, and no header of its own. */
    private boolean isHeaderWithNumbers(int row) {
        int own = grid.firstValue(row);
        int below = grid.below(row);
        int next = grid.firstValue(below);
        if (own < 0
                || next < 0
                || !(grid.kind(row, next) == Cell.TEXT || (next == 0 && grid.kind(row, 0) == Cell.EMPTY))) {
            return false;
        }
        boolean settingsBesideTrace =
                own > next + 1 && grid.kind(row, own - 1) == Cell.EMPTY && grid.kind(below, own - 1) == Cell.EMPTY;
        boolean underHeader = grid.length(row - 1) == grid.length(row)
                && grid.texts(row - 1) == grid.length(row)
                && !TimeUnits.namesTime(Headers.split(grid.text(row, 0)).name());
        boolean besideNextRow = own >= grid.length(below) && grid.texts(below) == 0;
        return !settingsBesideTrace && (!underHeader || besideNextRow);
    }

    /** The first column with values, though the first row may have a gap there. A list of settings beside the table does not count. */
    private int key(int first) {
        int[] rows = IntStream.range(first, first + LOOK_AHEAD)
                .takeWhile(row -> grid.values(row) > 0 || isAllGaps(row))
                .toArray();
        int leftmost = Arrays.stream(rows)
                .map(grid::firstValue)
                .filter(column -> column >= 0)
                .limit(2)
                .min()
                .orElse(0);
        if (grid.kind(first, 0) != Cell.TEXT) {
            return leftmost;
        }
        long[] counts = IntStream.range(0, grid.length(first))
                .mapToLong(column -> Arrays.stream(rows)
                        .filter(row -> grid.kind(row, column).isValue())
                        .count())
                .toArray();
        long most = Arrays.stream(counts).max().orElse(0);
        return IntStream.range(leftmost, counts.length)
                .filter(column -> counts[column] >= 0.9 * most)
                .findFirst()
                .orElse(leftmost);
    }

    private int[] run(Start start, int end) {
        IntStream.Builder rows = IntStream.builder().add(start.row);
        int last = start.row;
        int remarks = 0;
        int remarksWithNumbers = 0;
        for (int row = last + 1;
                row < end && remarks <= MOST_REMARKS && remarksWithNumbers <= MOST_REMARKS_WITH_NUMBERS;
                row++) {
            Cancellation.check();
            if (isDataRow(row, start)) {
                if (beginsOtherTable(row, last, start) || (row > last + 1 && !continues(start, last, row))) {
                    break;
                }
                rows.add(row);
                last = row;
                remarks = 0;
                remarksWithNumbers = 0;
            } else if (grid.length(row) > 0) {
                remarks++;
                remarksWithNumbers += grid.values(row) >= 2 && !grid.isComment(row) && !grid.isSpaced() ? 1 : 0;
            }
        }
        return rows.build().toArray();
    }

    /** It has a value in the key column; or a gap there, and no label that the first row lacks. */
    private boolean isDataRow(int row, Start start) {
        Cell key = grid.kind(row, start.key);
        if (key.isValue()) {
            boolean sentence = grid.isSpaced()
                    && grid.texts(row) >= grid.texts(start.row) + 2
                    && grid.values(row) < grid.values(start.row);
            return !grid.isComment(row) && !sentence;
        }
        boolean unexpectedLabel = grid.kind(row, 0) == Cell.TEXT && grid.kind(start.row, 0) != Cell.TEXT;
        return key != Cell.TEXT && !unexpectedLabel && (grid.values(row) > 0 || (key == Cell.GAP && isAllGaps(row)));
    }

    /** Settings under labels may stand directly over a table whose first line has a label and numbers too. */
    private boolean beginsOtherTable(int row, int last, Start start) {
        return start.key > 0
                && ((grid.kind(row + 1, 0).isValue() && isHeaderWithNumbers(row))
                        || (grid.length(row) != grid.length(last) && across.startsAt(row)));
    }

    /** Whether a row after an interruption belongs to the run that has reached {@code last}. */
    private boolean continues(Start start, int last, int row) {
        int[] between = IntStream.range(last + 1, row)
                .filter(each -> grid.length(each) > 0)
                .toArray();
        boolean repeatsHeader = Arrays.stream(between).anyMatch(each -> repeatsHeader(start, each));
        if (between.length > 0 && hasNewHeader(start, last, row, between)) {
            return false;
        }
        boolean sameWidth = grid.length(row) == grid.length(last);
        boolean named = !start.header.rows().isEmpty();
        if (rowsAreChosen && !repeatsHeader) {
            return true;
        }
        if (grid.kind(start.row, 0) == Cell.TEXT && !named) {
            // Without a header, labelled rows are a trace only if the label stays.
            return grid.text(row, 0).equals(grid.text(last, 0)) && sameWidth;
        }
        if (!repeatsHeader && sameWidth && (grid.length(row) == 1 || (named && hasNewLabel(start, last, row)))) {
            return true;
        }
        int order = orderColumn(start, last);
        if (last == start.row) {
            return (sameWidth && between.length == 0) || ((named || sameWidth) && change(last, row, order) > 0);
        }
        boolean enoughValues = grid.values(row) >= Math.min(2, grid.values(last)) || sameWidth || named;
        boolean rising = order == start.timeColumn || grid.kind(last, order) == Cell.TIME;
        double step = change(last, row, order);
        if (enoughValues && ((rising && step > 0) || step * change(start.row, last, order) > 0)) {
            return true;
        }
        // A blank line after each line is no interruption.
        return between.length == 0 && row == last + 2 && grid.length(last - 1) == 0 && grid.length(start.row + 1) == 0;
    }

    private boolean hasNewLabel(Start start, int last, int row) {
        return IntStream.range(0, grid.length(row))
                .anyMatch(column -> grid.kind(start.row, column) == Cell.TEXT
                        && grid.kind(row, column) == Cell.TEXT
                        && !grid.text(row, column).equals(grid.text(last, column)));
    }

    private boolean repeatsHeader(Start start, int row) {
        List<Integer> header = start.header.rows();
        return header.stream()
                .anyMatch(own -> Arrays.equals(grid.row(own), grid.row(row))
                        && (header.size() == 1 || Headers.namesTime(grid, own)));
    }

    /**
     * A line of words is a header and no remark if it names the time or the same first column; if the time is out of step, after a blank line or after only a few rows; or if the rows before it were settings, with a label where the next row has a number.
     */
    private boolean hasNewHeader(Start start, int last, int row, int[] between) {
        int time = start.timeColumn;
        boolean inStep =
                time >= 0 && Math.abs(change(last, row, time) / change(grid.above(last), last, time) - 1) < 0.01;
        boolean afterBlank = between[0] > last + 1 && grid.length(start.row + 1) > 0 && !inStep;
        boolean afterSettings = IntStream.range(0, start.key)
                .anyMatch(column -> grid.kind(start.row, column) == Cell.TEXT
                        && grid.kind(last, column) == Cell.TEXT
                        && grid.kind(row, column).isValue());
        boolean namesAll = grid.texts(between[between.length - 1]) >= Math.max(3, grid.values(row));
        boolean afterFewRows = last - start.row < BlockFinder.FEW && namesAll && !inStep;
        List<Integer> own = start.header.rows();
        return Arrays.stream(between)
                .skip(Math.max(0, between.length - 2))
                .filter(each -> Headers.names(grid, each, grid.length(row)))
                .filter(each -> own.stream().noneMatch(header -> Arrays.equals(grid.row(header), grid.row(each))))
                .anyMatch(each -> afterSettings
                        || ((afterBlank || afterFewRows) && !grid.isSpaced())
                        || Headers.namesTime(grid, each)
                        || (!own.isEmpty() && grid.text(each, start.key).equals(grid.text(own.get(0), start.key))));
    }

    /** The column that shows whether the run starts over: the time, or else the first whose values have changed. */
    private int orderColumn(Start start, int last) {
        IntStream candidates =
                IntStream.concat(IntStream.of(start.timeColumn), IntStream.range(start.key, grid.length(last)));
        return candidates
                .filter(column ->
                        column >= 0 && grid.kind(last, column).isValue() && !Times.isDate(grid.text(last, column)))
                .filter(column -> last == start.row || !grid.text(last, column).equals(grid.text(start.row, column)))
                .findFirst()
                .orElse(start.key);
    }

    private double change(int fromRow, int toRow, int column) {
        return NumberText.change(grid.text(fromRow, column), grid.text(toRow, column));
    }
}
