package org.vesilink.io.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.vesilink.io.data.Headers.Heading;
import org.vesilink.support.Cancellation;

/** Finds a plate that is printed once for each time, and makes a column of each well. The time stands beside the plate's first row, or above it. */
final class PlateBlocks {
    private static final int MOST_ROWS = 26;
    /** How many lines may stand between two plates. */
    private static final int REACH = 8;
    /** "Time: 30 s", "Time (min) 5", "t = 0:00:30" or "Cycle 2 (0 h 5 min)". */
    private static final List<Pattern> CAPTIONS = List.of(
            Pattern.compile("(?<name>\\D{1,40}?)[\\s:=]+(?<time>\\d.{0,30})"),
            Pattern.compile("(?<name>).{0,60}\\((?<time>\\d[^()]{0,30})\\)"),
            Pattern.compile("(?<name>)(?<time>\\d.{0,30})"));

    private final Grid grid;

    /** A plate's time, and the cell that it comes from. */
    private record Stamp(int row, int column, String time, Heading heading) {}

    /** One print of the plate: its rows from {@code top} on, and its wells from the column {@code left} on. */
    private record Plate(Stamp stamp, int top, int height, int left) {
        int end() {
            return top + height;
        }
    }

    PlateBlocks(Grid grid) {
        this.grid = grid;
    }

    /** The block whose first plate begins in this row, if there are at least two alike at rising times. */
    Optional<Block> at(int row, int floor) {
        List<Plate> plates = new ArrayList<>();
        Optional<Plate> next = printAt(row, floor);
        while (next.isPresent()) {
            Cancellation.check();
            Plate last = next.get();
            plates.add(last);
            next = IntStream.range(last.end(), last.end() + REACH)
                    .mapToObj(each -> printAt(each, last.end()))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .filter(plate -> plate.height == last.height
                            && plate.left == last.left
                            && NumberText.change(last.stamp.time, plate.stamp.time) > 0);
        }
        if (plates.size() < 2) {
            return Optional.empty();
        }
        Plate first = plates.get(0);
        int above = grid.above(first.top);
        // A table that gives its time only in every few rows has none of these signs.
        boolean plain = isLettered(first.top, first.left)
                || (above >= floor && numbersWells(above, first.left))
                || (plates.get(1).top > first.end() && grid.length(first.top) > first.left + 1);
        return plain ? Optional.of(block(plates, floor)) : Optional.empty();
    }

    /** The plate that begins in this row, or whose caption or numbers of wells stand in it. */
    private Optional<Plate> printAt(int row, int floor) {
        if (grid.values(row) == 0) {
            return Optional.empty();
        }
        return IntStream.rangeClosed(row + 1, row + 3)
                .filter(top -> isLettered(top, firstEntry(top)))
                .mapToObj(top -> plateAt(top, floor))
                .flatMap(Optional::stream)
                .filter(plate -> plate.stamp.row <= row)
                .findFirst()
                .or(() -> plateAt(row, floor));
    }

    private Optional<Plate> plateAt(int top, int floor) {
        int first = grid.firstValue(top);
        if (first < 0) {
            return Optional.empty();
        }
        if (grid.kind(top + 1, first) == Cell.EMPTY && grid.values(top + 1) > 0 && grid.firstValue(top + 1) > first) {
            int height = 1
                    + (int) IntStream.range(top + 1, top + MOST_ROWS)
                            .takeWhile(row -> grid.label(row, first + 1).isEmpty() && grid.length(row) > 0)
                            .count();
            int left = IntStream.range(top + 1, top + height)
                    .map(this::firstEntry)
                    .min()
                    .orElse(first + 1);
            return height < 2
                    ? Optional.empty()
                    : Optional.of(new Plate(
                            new Stamp(top, first, grid.text(top, first), Headers.split("")), top, height, left));
        }
        int left = firstEntry(top);
        if (!isLettered(top, left)) {
            return Optional.empty();
        }
        int height = (int) IntStream.range(0, MOST_ROWS)
                .takeWhile(i -> grid.text(top + i, left - 1).equals(letter(i)))
                .count();
        return IntStream.iterate(top - 1, row -> row >= Math.max(floor, top - REACH), row -> row - 1)
                .mapToObj(this::caption)
                .flatMap(Optional::stream)
                .findFirst()
                .map(stamp -> new Plate(stamp, top, height, left));
    }

    /** The first column with a value or a word for a gap. */
    private int firstEntry(int row) {
        return IntStream.range(0, grid.length(row))
                .filter(column -> grid.kind(row, column).isValue() || grid.kind(row, column) == Cell.GAP)
                .findFirst()
                .orElse(grid.length(row));
    }

    private Optional<Stamp> caption(int row) {
        // Further cells of the line may give the temperature.
        for (int cells = Math.min(grid.length(row), 4); cells > 0; cells--) {
            for (Pattern pattern : CAPTIONS) {
                Matcher parts = pattern.matcher(grid.label(row, cells));
                if (!parts.matches()) {
                    continue;
                }
                Heading heading = Headers.split(parts.group("name"));
                Cell kind = Cell.of(parts.group("time"));
                if (heading.isTime() ? kind.isValue() : heading.name().isEmpty() && kind == Cell.TIME) {
                    return Optional.of(new Stamp(row, cells - 1, parts.group("time"), heading));
                }
            }
        }
        return Optional.empty();
    }

    private boolean isLettered(int top, int left) {
        return left > 0
                && grid.text(top, left - 1).equals("A")
                && grid.text(top + 1, left - 1).equals("B");
    }

    private boolean numbersWells(int row, int left) {
        return NumberText.change(grid.text(row, left), grid.text(row, left + 1)) == 1
                && grid.text(row, left).matches("\\d\\d?");
    }

    private static String letter(int index) {
        return String.valueOf((char) ('A' + index));
    }

    private Block block(List<Plate> plates, int floor) {
        Plate first = plates.get(0);
        int count = plates.size();
        int above = grid.above(first.top);
        boolean numbered = above >= floor && numbersWells(above, first.left);
        boolean beside = first.stamp.row == first.top;
        boolean named = numbered || (beside && above >= floor && grid.kind(above, first.stamp.column) == Cell.TEXT);
        int[] rows = plates.stream()
                .flatMapToInt(plate -> IntStream.concat(
                        IntStream.of(plate.stamp.row, plate.top - 1)
                                .filter(row -> row == plate.stamp.row
                                        || (plate.top != first.top && numbersWells(row, plate.left))),
                        IntStream.range(plate.top, plate.end())))
                .distinct()
                .sorted()
                .toArray();
        int width = plates.stream()
                .flatMapToInt(plate -> IntStream.range(plate.top, plate.end()))
                .map(grid::length)
                .max()
                .orElseThrow();
        Block.requireRoom(width * first.height, count);

        List<Block.Series> series = new ArrayList<>();
        Heading time = beside && named ? Headers.split(grid.text(above, first.stamp.column)) : first.stamp.heading;
        series.add(new Block.Series(
                time.name().isEmpty() ? Headers.split("Time") : time,
                CellStrip.of(grid, count, i -> plates.get(i).stamp.row, i -> plates.get(i).stamp.column)
                        .readAs(i -> plates.get(i).stamp.time)));
        for (int column = first.stamp.column + 1; beside && column < first.left; column++) {
            series.add(
                    new Block.Series(Headers.split(named ? grid.text(above, column) : ""), cells(plates, 0, column)));
        }

        for (int row = 0; row < first.height; row++) {
            for (int column = first.left; column < width; column++) {
                CellStrip cells = cells(plates, row, column);
                if (IntStream.range(0, count).anyMatch(i -> cells.kind(i) != Cell.EMPTY)) {
                    // The numbers start again where the plate is printed once more, at another wavelength.
                    String number = numbered ? grid.text(above, column) : Integer.toString(column - first.left + 1);
                    String well = number.matches("\\d\\d?") ? letter(row) + Integer.parseInt(number) : "";
                    series.add(new Block.Series(new Heading(well, ""), cells));
                }
            }
        }
        return new Block(grid, Direction.DOWN, named ? List.of(above) : List.of(), rows, first.left, series);
    }

    private CellStrip cells(List<Plate> plates, int row, int column) {
        return CellStrip.of(grid, plates.size(), i -> plates.get(i).top + row, i -> column);
    }
}
