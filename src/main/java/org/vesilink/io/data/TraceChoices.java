package org.vesilink.io.data;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a trace. An empty field is guessed, and null given to a {@code with} method empties it. A column is given by its name, or by its number from 1.
 *
 * @param table its number from 1
 * @param where conditions of the form COLUMN=VALUE, all of which a row must meet
 * @param xUnit a unit, or a {@link ClockFormat}
 * @param step the time between rows, such as "30 s", where there is no time column
 * @param start the moment that becomes 0, as the file writes it
 */
public record TraceChoices(
        Optional<Integer> table,
        Optional<String> x,
        Optional<String> y,
        Optional<String> error,
        List<String> where,
        Optional<String> xUnit,
        Optional<String> yUnit,
        Optional<String> step,
        Optional<String> start) {
    /** Everything is guessed. */
    public static final TraceChoices NONE = new TraceChoices(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    public TraceChoices withTable(@Nullable Integer value) {
        return new TraceChoices(Optional.ofNullable(value), x, y, error, where, xUnit, yUnit, step, start);
    }

    public TraceChoices withX(@Nullable String value) {
        return new TraceChoices(table, Optional.ofNullable(value), y, error, where, xUnit, yUnit, step, start);
    }

    public TraceChoices withY(@Nullable String value) {
        return new TraceChoices(table, x, Optional.ofNullable(value), error, where, xUnit, yUnit, step, start);
    }

    public TraceChoices withError(@Nullable String value) {
        return new TraceChoices(table, x, y, Optional.ofNullable(value), where, xUnit, yUnit, step, start);
    }

    public TraceChoices withWhere(List<String> value) {
        return new TraceChoices(table, x, y, error, List.copyOf(value), xUnit, yUnit, step, start);
    }

    public TraceChoices withXUnit(@Nullable String value) {
        return new TraceChoices(table, x, y, error, where, Optional.ofNullable(value), yUnit, step, start);
    }

    public TraceChoices withYUnit(@Nullable String value) {
        return new TraceChoices(table, x, y, error, where, xUnit, Optional.ofNullable(value), step, start);
    }

    public TraceChoices withStep(@Nullable String value) {
        return new TraceChoices(table, x, y, error, where, xUnit, yUnit, Optional.ofNullable(value), start);
    }

    public TraceChoices withStart(@Nullable String value) {
        return new TraceChoices(table, x, y, error, where, xUnit, yUnit, step, Optional.ofNullable(value));
    }
}
