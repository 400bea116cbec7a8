package org.vesilink.io.data;

import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. An empty field is guessed, and null given to a {@code with} method empties it.
 *
 * @param sheet a name, or a number from 1
 * @param clock what a time such as 1:30 means
 */
public record ReadingChoices(
        Optional<String> sheet,
        Optional<LineRange> rows,
        Optional<Direction> direction,
        Optional<Separator> separator,
        Optional<DecimalMark> decimal,
        Optional<Charset> encoding,
        Optional<ClockFormat> clock) {
    /** Everything is guessed. */
    public static final ReadingChoices NONE = new ReadingChoices(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());

    public ReadingChoices withSheet(@Nullable String value) {
        return new ReadingChoices(Optional.ofNullable(value), rows, direction, separator, decimal, encoding, clock);
    }

    public ReadingChoices withRows(@Nullable LineRange value) {
        return new ReadingChoices(sheet, Optional.ofNullable(value), direction, separator, decimal, encoding, clock);
    }

    public ReadingChoices withDirection(@Nullable Direction value) {
        return new ReadingChoices(sheet, rows, Optional.ofNullable(value), separator, decimal, encoding, clock);
    }

    public ReadingChoices withSeparator(@Nullable Separator value) {
        return new ReadingChoices(sheet, rows, direction, Optional.ofNullable(value), decimal, encoding, clock);
    }

    public ReadingChoices withDecimal(@Nullable DecimalMark value) {
        return new ReadingChoices(sheet, rows, direction, separator, Optional.ofNullable(value), encoding, clock);
    }

    public ReadingChoices withEncoding(@Nullable Charset value) {
        return new ReadingChoices(sheet, rows, direction, separator, decimal, Optional.ofNullable(value), clock);
    }

    public ReadingChoices withClock(@Nullable ClockFormat value) {
        return new ReadingChoices(sheet, rows, direction, separator, decimal, encoding, Optional.ofNullable(value));
    }

    /** With the clock format that the trace's unit of x names, if it names one. */
    public ReadingChoices suitedTo(TraceChoices trace) {
        return trace.xUnit().flatMap(ClockFormat::find).map(this::withClock).orElse(this);
    }
}
