package org.vesilink.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.vesilink.io.data.Headers.Heading;
import org.vesilink.support.Cancellation;
import org.vesilink.support.InputException;

/** Turns a block's cells into columns of numbers. A column that cannot be read keeps the reason, and spoils no other. */
final class ColumnReader {
    private final Block block;
    private final Grid grid;
    private final ReadingChoices choices;
    private final DecimalMarks marks;
    /** Why the cells may be in the wrong columns, which spoils all of them. */
    private final Optional<String> misaligned;

    ColumnReader(Block block, ReadingChoices choices) {
        this.block = block;
        this.choices = choices;
        grid = block.grid();
        marks = new DecimalMarks(block, choices.decimal());
        misaligned = missingAmongSpaces().or(this::splitAtDecimalCommas);
    }

    DataTable table(boolean doubtful) {
        Set<String> taken = new HashSet<>();
        List<Column> columns = new ArrayList<>();
        List<Column> labels = new ArrayList<>();
        for (int i = 0; i < block.series().size(); i++) {
            Cancellation.check();
            Heading heading = block.series().get(i).heading();
            String stem = heading.name().isEmpty() ? "Column " + (i + 1) : heading.name();
            Column column = column(i, taken.add(stem) ? stem : stem + " #" + (i + 1));
            if (!heading.name().isEmpty() || column.isNumeric()) {
                columns.add(column);
            } else if (column.cells().first(Cell.TEXT) >= 0) {
                labels.add(column);
            }
        }
        if (columns.isEmpty()) {
            columns.add(
                    unreadable(0, "Column 1", grid.at(block.rows()[0]) + ": the numbers are too large to be read."));
        }
        List<Integer> headerLines = block.header().stream().map(row -> row + 1).toList();
        return withStatedUnits(new DataTable(
                grid,
                block.lines(),
                headerLines,
                block.direction(),
                List.copyOf(columns),
                List.copyOf(labels),
                doubtful));
    }

    private Column column(int index, String name) {
        if (misaligned.isPresent()) {
            return unreadable(index, name, misaligned.get());
        }
        try {
            return read(index, name);
        } catch (InputException e) {
            return unreadable(index, name, e.getMessage());
        }
    }

    private Column unreadable(int index, String name, String fault) {
        Block.Series series = block.series().get(index);
        return new Column(
                name,
                series.heading().unit(),
                gaps(series.cells().length()),
                new double[0],
                series.cells(),
                DecimalMark.POINT,
                Optional.of(fault),
                List.of());
    }

    private static double[] gaps(int length) {
        double[] values = new double[length];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private Column read(int index, String name) {
        Heading heading = block.series().get(index).heading();
        CellStrip own = block.series().get(index).cells();
        CellStrip cells = withDateOrClock(index).orElse(own);
        List<String> warnings = new ArrayList<>();
        DecimalMark decimal = marks.of(index, warnings::add);
        Times times = new Times(clockFormat(heading));
        double[] values = gaps(cells.length());
        double[] errors = gaps(own.first(Cell.WITH_ERROR) < 0 ? 0 : cells.length());
        for (int i = 0; i < values.length; i++) {
            Cell kind = own.kind(i);
            if (kind == Cell.NUMBER) {
                values[i] = NumberText.parse(own.text(i), decimal);
            } else if (kind == Cell.WITH_ERROR) {
                Cell.Parts parts = Cell.parts(own.text(i)).orElseThrow();
                values[i] = NumberText.parse(parts.value(), decimal);
                errors[i] = NumberText.parse(parts.error(), decimal);
            } else if (kind == Cell.TIME) {
                values[i] = next(times, cells, i);
            }
        }
        int firstTime = own.first(Cell.TIME);
        if (firstTime >= 0) {
            requireNoBareNumber(own, values);
            // Beside its date, a clock time stays as written.
            String written = own.text(firstTime);
            if (!Times.hasDate(written) && Times.hasDate(cells.text(firstTime))) {
                double first = new Times(Optional.of(ClockFormat.HOURS_MINUTES)).next(written);
                Arrays.setAll(values, i -> values[i] + first);
            }
        }
        if (times.metSwappableDates()) {
            warnings.add("The day and the month of dates such as " + own.quoted(firstTime)
                    + " could be swapped; the order that keeps the rows closest is used.");
        }
        int word = own.first(Cell.TEXT) >= 0 ? own.first(Cell.TEXT) : own.first(Cell.GAP);
        if (word >= 0 && Arrays.stream(values).anyMatch(Double::isFinite)) {
            warnings.add(own.quoted(word) + " is no number, so it and any like it in " + InputException.quote(name)
                    + " are gaps.");
        }
        String unit = firstTime >= 0 ? "s" : unitOfNumbers(own, heading, warnings);
        return new Column(name, unit, values, errors, cells, decimal, Optional.empty(), List.copyOf(warnings));
    }

    /** The heading's, unless the cells show per cent. */
    private static String unitOfNumbers(CellStrip cells, Heading heading, List<String> warnings) {
        OptionalInt perCent = IntStream.range(0, cells.length())
                .filter(i -> cells.kind(i) == Cell.NUMBER && cells.text(i).endsWith("%"))
                .findFirst();
        if (perCent.isEmpty()) {
            return heading.unit();
        }
        IntStream.range(0, cells.length())
                .filter(i -> cells.kind(i) == Cell.NUMBER
                        && !cells.text(i).endsWith("%")
                        && !NumberText.isZero(cells.text(i)))
                .findFirst()
                .ifPresent(i -> warnings.add(cells.quoted(i) + " has no per cent sign, but is read as per cent, like "
                        + cells.quoted(perCent.getAsInt()) + "."));
        return "%";
    }

    private static double next(Times times, CellStrip cells, int index) {
        try {
            return times.next(cells.text(index));
        } catch (InputException e) {
            throw e.at(cells.place(index));
        }
    }

    private static void requireNoBareNumber(CellStrip cells, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (cells.kind(i) == Cell.NUMBER && values[i] != 0) {
                throw new InputException(cells.quoted(i)
                        + " is ambiguous: it is a bare number among times. Correct it, or leave it out (--rows).");
            }
        }
    }

    /** A column of dates and a column of clock times beside it are one time, and either is read as both. */
    private Optional<CellStrip> withDateOrClock(int index) {
        CellStrip own = block.series().get(index).cells();
        for (int other : new int[] {index - 1, index + 1}) {
            if (holdsClocks(index) && holdsDates(other)) {
                return Optional.of(
                        own.readAs(i -> moment(block.series().get(other).cells(), own, i)));
            }
            if (holdsDates(index) && holdsClocks(other)) {
                return Optional.of(
                        own.readAs(i -> moment(own, block.series().get(other).cells(), i)));
            }
        }
        return Optional.empty();
    }

    private static String moment(CellStrip dates, CellStrip clocks, int index) {
        return (dates.text(index) + " " + clocks.text(index)).strip();
    }

    private boolean holdsDates(int index) {
        return Times.isDate(firstTime(index));
    }

    private boolean holdsClocks(int index) {
        String first = firstTime(index);
        if (!Times.isClock(first) || Times.hasDate(first)) {
            return false;
        }
        Heading heading = block.series().get(index).heading();
        boolean minutes =
                Times.hasTwoParts(first) && clockFormat(heading).equals(Optional.of(ClockFormat.MINUTES_SECONDS));
        return !minutes && !heading.name().matches("(?i).*(elapsed|duration).*");
    }

    /** The format that the user chose, or else the one that the heading names. */
    private Optional<ClockFormat> clockFormat(Heading heading) {
        return choices.clock().or(() -> ClockFormat.find(heading.name() + " " + heading.unit()));
    }

    private String firstTime(int index) {
        if (index < 0 || index >= block.series().size()) {
            return "";
        }
        CellStrip cells = block.series().get(index).cells();
        int first = cells.first(Cell.TIME);
        return first < 0 ? "" : cells.text(first);
    }

    /** Gives x, and y if there is only one, the unit that a line above the table states, where the header has none. */
    private DataTable withStatedUnits(DataTable table) {
        Optional<Preamble.Stated> xUnit = Preamble.xUnit(grid, block.top());
        Optional<Preamble.Stated> yUnit =
                table.columns().size() == 2 ? Preamble.yUnit(grid, block.top()) : Optional.empty();
        if (table.columns().size() < 2 || (xUnit.isEmpty() && yUnit.isEmpty())) {
            return table;
        }
        String x = table.time().name();
        return table.with(table.columns().stream()
                .map(column -> (column.name().equals(x) ? xUnit : yUnit)
                        .filter(stated -> column.unitAsX().isEmpty())
                        .map(stated -> withUnit(column, stated))
                        .orElse(column))
                .toList());
    }

    private Column withUnit(Column column, Preamble.Stated stated) {
        List<String> warnings = new ArrayList<>(column.warnings());
        warnings.add("The unit of " + InputException.quote(column.name()) + ", " + stated.unit() + ", is taken from "
                + grid.at(stated.row()) + ".");
        return new Column(
                column.name(),
                stated.unit(),
                column.values(),
                column.errors(),
                column.cells(),
                column.decimal(),
                column.fault(),
                List.copyOf(warnings));
    }

    private Optional<String> missingAmongSpaces() {
        if (!grid.isSpaced() || block.direction() == Direction.ACROSS) {
            return Optional.empty();
        }
        CellStrip last = block.series().get(block.series().size() - 1).cells();
        return IntStream.range(0, last.length())
                .filter(i -> last.kind(i) == Cell.EMPTY)
                .mapToObj(
                        i -> last.place(i)
                                + " has fewer values than other lines, and spaces do not show which is missing; write NaN in its place, leave the line out (--rows), or give another --separator.")
                .findFirst();
    }

    /** No cell has a decimal mark, and there are more columns than names, or cells such as "05". */
    private Optional<String> splitAtDecimalCommas() {
        boolean settled = choices.separator().isPresent() || choices.decimal().isPresent();
        if (settled || grid.origin().separator() != Separator.COMMA || block.direction() == Direction.ACROSS) {
            return Optional.empty();
        }
        boolean leadingZero = false;
        int width = 0;
        for (int row : block.rows()) {
            String[] cells = grid.row(row);
            width = Math.max(width, grid.kind(row, cells.length - 1) == Cell.NUMBER ? cells.length : 0);
            for (int column = 0; column < cells.length; column++) {
                String cell = cells[column];
                if (cell.contains(".") || cell.contains(",")) {
                    return Optional.empty();
                }
                leadingZero = leadingZero
                        || (column > 0 && cell.startsWith("0") && cell.length() > 1 && cell.matches("0\\d+"));
            }
        }
        int names = block.header().stream().mapToInt(grid::length).max().orElse(0);
        return leadingZero || (names > 1 && width > names)
                ? Optional.of(
                        grid.at(block.rows()[0])
                                + ": this is ambiguous, as commas seem both to part the columns and to mark decimals. If they only part the columns, give the separator (--separator) as comma; otherwise save it with semicolons or tabs.")
                : Optional.empty();
    }
}
