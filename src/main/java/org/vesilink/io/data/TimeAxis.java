package org.vesilink.io.data;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.support.InputException;

/**
 * The x of a trace, with the user's unit, step and start applied.
 *
 * @param values in seconds if {@code inSeconds}, and otherwise in {@code unit}
 * @param unit as chosen or guessed
 */
record TimeAxis(double[] values, String unit, boolean inSeconds) {
    /** So many seconds are no duration, but a Unix time: a date after 2001. */
    private static final double UNIX_TIME = 1e9;

    /** The years 2000 and 2100, as a spreadsheet counts days. */
    private static final double FIRST_SERIAL_DAY = 36_526;

    private static final double LAST_SERIAL_DAY = 73_051;

    /** For rows that are a fixed step apart. */
    static TimeAxis stepped(CellStrip rows, String step, Optional<String> start, Consumer<String> warnings) {
        double size = seconds("--step", step);
        if (size <= 0) {
            throw InputException.notAllowed("--step", InputException.quote(step), "a time above 0, such as 30s");
        }
        int usual = IntStream.range(1, rows.length())
                .map(i -> rows.line(i) - rows.line(i - 1))
                .min()
                .orElse(0);
        IntStream.range(1, rows.length())
                .filter(i -> rows.line(i) - rows.line(i - 1) > usual)
                .findFirst()
                .ifPresent(i -> warnings.accept("The lines that are skipped after " + rows.place(i - 1)
                        + ", and any later ones, do not count as steps."));
        double zero = start.map(text -> seconds("--start", text)).orElse(0.0);
        return new TimeAxis(
                IntStream.range(0, rows.length())
                        .mapToDouble(i -> i * size - zero)
                        .toArray(),
                "s",
                true);
    }

    static TimeAxis of(Column column, TraceChoices choices, Consumer<String> warnings) {
        int first = column.cells().first(Cell.TIME);
        if (first >= 0) {
            return ofTimes(column, first, choices, warnings);
        }
        String unit = unitOfNumbers(column, choices);
        OptionalDouble size = TimeUnits.seconds(unit);
        double factor = size.orElse(1);
        double[] values =
                Arrays.stream(column.values()).map(value -> factor * value).toArray();
        double earliest =
                Arrays.stream(values).filter(Double::isFinite).findFirst().orElse(0);
        if (unit.isEmpty()
                && column.name().matches("(?i).*(date|timestamp).*")
                && earliest > FIRST_SERIAL_DAY
                && earliest < LAST_SERIAL_DAY) {
            warnings.accept(column.cells().quoted(column.cells().first(Cell.NUMBER))
                    + " could be a spreadsheet's count of days; if so, give --x-unit d, and that number as --start.");
        }
        double zero = 0;
        if (choices.start().isPresent()) {
            String start = choices.start().get().strip();
            zero = Cell.of(start) == Cell.NUMBER ? factor * NumberText.roughly(start) : seconds("--start", start);
        } else if (column.isCalledTime() && earliest >= UNIX_TIME) {
            zero = earliest;
            warnings.accept(InputException.quote(column.name())
                    + " is taken as a Unix time, and counts from the first row; --start gives another moment.");
        }
        return new TimeAxis(shifted(values, zero), unit, size.isPresent());
    }

    static String unitOfNumbers(Column column, TraceChoices choices) {
        String unit = choices.xUnit().orElseGet(column::unitAsX).strip();
        if (choices.xUnit().flatMap(ClockFormat::find).isPresent()) {
            throw new InputException("--x-unit: " + InputException.quote(column.name())
                    + " has plain numbers, and no times such as 1:30; use a unit such as s or min.");
        }
        return unit;
    }

    private static TimeAxis ofTimes(Column column, int first, TraceChoices choices, Consumer<String> warnings) {
        String firstText = column.cells().text(first);
        Optional<ClockFormat> format = choices.xUnit().flatMap(ClockFormat::find);
        boolean unitCounts = format.isPresent() && Times.hasTwoParts(firstText);
        if (!unitCounts && choices.xUnit().filter(unit -> !unit.equals("s")).isPresent()) {
            warnings.accept("--x-unit has no effect, as times such as "
                    + column.cells().quoted(first) + " give their own unit.");
        }
        double[] values = column.values();
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double zero = 0;
        if (choices.start().isPresent()) {
            zero = start(column, first, choices.start().get().strip());
        } else if (Times.hasDate(firstText)
                || (Times.isClock(firstText) && values[first] > range.getMax() - range.getMin())) {
            zero = values[first];
            warnings.accept("The time counts from " + column.cells().quoted(first)
                    + "; --start gives another moment for the first bit.");
        }
        return new TimeAxis(shifted(values, zero), unitCounts ? choices.xUnit().orElseThrow() : "s", true);
    }

    /** The value that a moment would have in the column. */
    private static double start(Column column, int first, String start) {
        CellStrip cells = column.cells();
        String firstText = cells.text(first);
        double firstValue = column.values()[first];
        if (!Times.isClock(start) && !Times.isDate(start)) {
            return seconds("--start", start) + (Times.hasDate(firstText) ? firstValue : 0);
        }
        if (Times.hasDate(start) && !Times.hasDate(firstText)) {
            throw InputException.notAllowed(
                    "--start", InputException.quote(start), "a time like " + cells.quoted(first) + ", without a date");
        }
        Times times = new Times(Optional.of(formatOf(column)));
        try {
            double from = times.next(firstText);
            double offset = times.next(start) - from;
            // 23:59 is just before a first row at 0:01, unless the trace lasts that long.
            boolean dayBefore = !Times.hasDate(start)
                    && offset > 0.75 * Times.DAY
                    && Arrays.stream(column.values()).noneMatch(value -> value >= firstValue + offset);
            return firstValue + offset - (dayBefore ? Times.DAY : 0);
        } catch (InputException e) {
            throw e.at("--start");
        }
    }

    /** How the column's times in two parts were read. Beside whole clock times, 14:02 is hours and minutes. */
    private static ClockFormat formatOf(Column column) {
        CellStrip cells = column.cells();
        boolean minutes = IntStream.range(0, cells.length())
                .filter(i -> column.values()[i] > 0)
                .limit(1)
                .anyMatch(i -> Times.hasTwoParts(cells.text(i))
                        && new Times(Optional.of(ClockFormat.MINUTES_SECONDS)).next(cells.text(i))
                                == column.values()[i]);
        return minutes ? ClockFormat.MINUTES_SECONDS : ClockFormat.HOURS_MINUTES;
    }

    private static double seconds(String field, String text) {
        try {
            double value = Cell.of(text) == Cell.TIME && !Times.hasDate(text) && !Times.hasTwoParts(text)
                    ? new Times(Optional.empty()).next(text)
                    : Quantities.parse(field, text, Unit.SECOND).orElse(Double.NaN);
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (InputException otherUnit) {
            // The refusal below says what is allowed.
        }
        throw InputException.notAllowed(field, InputException.quote(text), "a time such as 30s or 0:01:30");
    }

    private static double[] shifted(double[] values, double zero) {
        return Arrays.stream(values).map(value -> value - zero).toArray();
    }
}
