package org.vesilink.io.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds tables whose time runs across: a row of rising times, and under it a row for each well. */
final class AcrossBlocks {
    private static final Pattern CORNER = Pattern.compile("(?i)|wells?( id)?|samples?|name|label");
    private static final int MOST_REMARKS = 20;

    /** The largest plate, with a blank line after each well. */
    private static final int MOST_UNUSED_ROWS = 2 * 1536;

    private final Grid grid;
    private final Optional<Direction> chosen;

    AcrossBlocks(Grid grid, Optional<Direction> chosen) {
        this.grid = grid;
        this.chosen = chosen;
    }

    boolean startsAt(int row) {
        int key = grid.firstValue(row);
        if (chosen.isPresent()) {
            return chosen.get() == Direction.ACROSS && grid.values(row) >= 2 && !grid.isComment(row);
        }
        if (key < 1 || grid.values(row) < 3) {
            return false;
        }
        int second = nextSeries(row);
        if (!hasLabel(second, key) || grid.label(second, key).equals(grid.label(row, key))) {
            return false;
        }
        // Rows such as the cycle and the temperature may stand over the time, and are as long as it is.
        boolean rises = rises(row, key);
        boolean timeIsNamed = IntStream.iterate(row, this::nextSeries)
                .limit(MOST_REMARKS)
                .takeWhile(each -> grid.length(each) == grid.length(row) || (rises && each <= nextSeries(second)))
                .anyMatch(each -> hasTimeLabel(each, key) && rises(each, key));
        if (timeIsNamed || !rises) {
            return timeIsNamed;
        }
        boolean countsColumns =
                grid.text(row, key).equals("1") && grid.text(row, key + 1).equals("2");
        boolean underHeader = grid.values(row - 1) == 0 && Headers.names(grid, row - 1, grid.length(row));
        return grid.count(row, kind -> kind == Cell.TIME) == grid.length(row) - key
                || (CORNER.matcher(grid.label(row, key)).matches() && !countsColumns && !underHeader);
    }

    /** Where the values begin. The first times may be gaps, and must not become part of the names. */
    private int firstColumn(int top) {
        int key = grid.firstValue(top);
        int second = nextSeries(top);
        while (key > 1
                && grid.kind(second, key - 1).isValue()
                && !grid.label(top, key - 1).isEmpty()
                && !Headers.split(grid.text(top, key - 1)).isTime()) {
            key--;
        }
        return key;
    }

    /** The next row with several values, past blank lines, remarks and unused wells. */
    private int nextSeries(int row) {
        int key = grid.firstValue(row);
        return IntStream.rangeClosed(row + 1, row + MOST_UNUSED_ROWS)
                .filter(each -> !isUnused(each, key))
                .limit(MOST_REMARKS)
                .filter(each -> grid.values(each) >= 2 && !grid.isComment(each))
                .findFirst()
                .orElse(grid.below(row));
    }

    /** Whether it has at most a label and gaps, like a well that was not read. Any number of these may interrupt a table. */
    private boolean isUnused(int row, int key) {
        return IntStream.range(Math.max(0, key), grid.length(row))
                .mapToObj(column -> grid.kind(row, column))
                .allMatch(kind -> kind == Cell.EMPTY || kind == Cell.GAP);
    }

    /** The block that begins in this row, if one does. */
    Optional<Block> at(int first) {
        if (!startsAt(first)) {
            return Optional.empty();
        }
        int key = firstColumn(first);
        IntStream.Builder rows = IntStream.builder().add(first);
        boolean hasTime = hasTimeLabel(first, key);
        int last = first;
        int remarks = 0;
        boolean interrupted = false;
        for (int row = first + 1; row < grid.lineCount() && remarks <= MOST_REMARKS; row++) {
            int each = row;
            long entries = IntStream.range(key, grid.length(row))
                    .mapToObj(column -> grid.kind(each, column))
                    .filter(kind -> kind.isValue() || kind == Cell.GAP)
                    .count();
            boolean enough = row == last + 1 ? entries > 0 : entries >= 2 && 2 * entries >= grid.values(first);
            if (!enough || grid.isComment(row) || grid.isRule(row)) {
                remarks += isUnused(row, key) ? 0 : 1;
                interrupted = interrupted || grid.length(row) > 0;
                continue;
            }
            boolean time = hasTimeLabel(row, key) && rises(row, key);
            boolean startsOver = (time && hasTime && row > last + 1)
                    || (key > 0 && grid.label(row, key).equals(grid.label(first, key)));
            if (startsOver || (interrupted && key > 0 && !hasLabel(row, key))) {
                break;
            }
            rows.add(row);
            hasTime = hasTime || time;
            last = row;
            remarks = 0;
            interrupted = false;
        }
        return Optional.of(block(rows.build().toArray(), key));
    }

    /** A few long rows without a header, the first of them rising, run across even if nothing is called the time. */
    Block turnIfWide(Block down) {
        int top = down.rows()[0];
        int key = grid.firstValue(top);
        boolean wide = grid.length(top) > 3 * down.rows().length
                && grid.length(top) > 8
                && down.header().isEmpty();
        return chosen.isEmpty() && wide && key >= 0 && rises(top, key) ? block(down.rows(), key) : down;
    }

    private Block block(int[] rows, int key) {
        int length =
                Arrays.stream(rows).map(row -> unpaddedLength(row, key)).max().orElseThrow() - key;
        Block.requireRoom(rows.length, length);
        List<Block.Series> series = Arrays.stream(rows)
                .mapToObj(row -> new Block.Series(
                        Headers.split(name(row, key)), CellStrip.of(grid, length, index -> row, index -> key + index)))
                .toList();
        return new Block(grid, Direction.ACROSS, List.of(), rows, key, series);
    }

    /** A run that is stopped early leaves times of 0 with no readings under them. */
    private int unpaddedLength(int row, int key) {
        int length = grid.length(row);
        while (length > key + 1
                && NumberText.isZero(grid.text(row, length - 1))
                && !grid.kind(nextSeries(row), length - 1).isValue()
                && hasTimeLabel(row, key)) {
            length--;
        }
        return length;
    }

    /** A well's letter and number may stand in two cells. In a row such as "Well, t", only the last cell is the row's name. */
    private String name(int row, int key) {
        String label = grid.label(row, key);
        String last = key > 0 ? grid.text(row, key - 1) : "";
        boolean lastIsTime = !TimeUnits.namesTime(Headers.split(label).name())
                && TimeUnits.namesTime(Headers.split(last).name());
        return lastIsTime ? last : label.replaceFirst("^([A-P]) (\\d\\d?)\\b", "$1$2");
    }

    private boolean hasLabel(int row, int key) {
        return IntStream.range(0, key).anyMatch(column -> grid.kind(row, column) == Cell.TEXT)
                && !grid.kind(row, 0).isValue();
    }

    private boolean hasTimeLabel(int row, int key) {
        return Headers.split(name(row, key)).isTime();
    }

    /** Whether the row's values rise. Words may follow them, over columns of means and the like. */
    private boolean rises(int row, int key) {
        int[] columns = IntStream.range(key, unpaddedLength(row, key))
                .filter(column -> grid.kind(row, column).isValue())
                .toArray();
        return columns.length > 2
                && IntStream.range(1, columns.length)
                        .allMatch(i ->
                                NumberText.change(grid.text(row, columns[i - 1]), grid.text(row, columns[i])) > 0);
    }
}
