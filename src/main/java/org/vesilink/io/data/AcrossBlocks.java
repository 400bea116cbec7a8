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
        if (!hasLabel(second, key) || grid.label(second, key).equals(grid.label(row, key)) || !rises(row, key)) {
            return false;
        }
        boolean timeIsNamed = IntStream.of(row, second, nextSeries(second))
                .anyMatch(each -> hasTimeLabel(each, key) && rises(each, key));
        boolean countsColumns =
                grid.text(row, key).equals("1") && grid.text(row, key + 1).equals("2");
        boolean underHeader = grid.values(row - 1) == 0 && Headers.names(grid, row - 1, grid.length(row));
        return timeIsNamed
                || grid.count(row, kind -> kind == Cell.TIME) == grid.length(row) - key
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

    /** The next row with several values, past blank lines and remarks. */
    private int nextSeries(int row) {
        return IntStream.rangeClosed(row + 1, row + MOST_REMARKS)
                .filter(each -> grid.values(each) >= 2 && !grid.isComment(each))
                .findFirst()
                .orElse(grid.below(row));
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
        for (int row = first + 1; row < grid.lineCount() && remarks <= MOST_REMARKS; row++) {
            int each = row;
            long entries = IntStream.range(key, grid.length(row))
                    .mapToObj(column -> grid.kind(each, column))
                    .filter(kind -> kind.isValue() || kind == Cell.GAP)
                    .count();
            boolean enough = row == last + 1 ? entries > 0 : entries >= 2 && 2 * entries >= grid.values(first);
            if (!enough || grid.isComment(row) || grid.isRule(row)) {
                remarks += grid.length(row) > 0 ? 1 : 0;
                continue;
            }
            boolean time = hasTimeLabel(row, key) && rises(row, key);
            boolean startsOver = (time && hasTime && row > last + 1)
                    || (key > 0 && grid.label(row, key).equals(grid.label(first, key)));
            if (startsOver || (remarks > 0 && key > 0 && !hasLabel(row, key))) {
                break;
            }
            rows.add(row);
            hasTime = hasTime || time;
            last = row;
            remarks = 0;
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
        int length = Arrays.stream(rows).map(grid::length).max().orElseThrow() - key;
        Block.requireRoom(rows.length, length);
        List<Block.Series> series = Arrays.stream(rows)
                .mapToObj(row -> new Block.Series(
                        Headers.split(name(row, key)), CellStrip.of(grid, length, index -> row, index -> key + index)))
                .toList();
        return new Block(grid, Direction.ACROSS, List.of(), rows, key, series);
    }

    /** A well's letter and number may stand in two cells. */
    private String name(int row, int key) {
        return grid.label(row, key).replaceFirst("^([A-P]) (\\d\\d?)\\b", "$1$2");
    }

    private boolean hasLabel(int row, int key) {
        return IntStream.range(0, key).anyMatch(column -> grid.kind(row, column) == Cell.TEXT)
                && !grid.kind(row, 0).isValue();
    }

    private boolean hasTimeLabel(int row, int key) {
        return Headers.split(grid.label(row, key)).isTime();
    }

    /** Whether the row's values rise. Words may follow them, over columns of means and the like. */
    private boolean rises(int row, int key) {
        int[] columns = IntStream.range(key, grid.length(row))
                .filter(column -> grid.kind(row, column).isValue())
                .toArray();
        return columns.length > 2
                && IntStream.range(1, columns.length)
                        .allMatch(i ->
                                NumberText.change(grid.text(row, columns[i - 1]), grid.text(row, columns[i])) > 0);
    }
}
