package org.vesilink.cli;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vesilink.io.SafeFiles;
import org.vesilink.io.data.DataFile;
import org.vesilink.io.data.DecimalMark;
import org.vesilink.io.data.Direction;
import org.vesilink.io.data.LineRange;
import org.vesilink.io.data.ReadingChoices;
import org.vesilink.io.data.Separator;
import org.vesilink.io.data.TraceChoices;
import org.vesilink.parameter.Quantities;
import org.vesilink.support.InputException;
import picocli.CommandLine.Option;

/** The options that overrule the guesses about a file of measured data. */
final class ReadingOptions {
    @Option(names = "--sheet", paramLabel = "NAME", description = "Reads only this sheet of a workbook.")
    private @Nullable String sheet;

    @Option(
            names = "--rows",
            paramLabel = "FROM-TO",
            description = "Reads only these lines, counted from 1, the header included.")
    private @Nullable String rows;

    @Option(names = "--across", description = "The time runs across the columns.")
    private boolean across;

    @Option(names = "--down", description = "The time runs down the rows.")
    private boolean down;

    @Option(
            names = "--separator",
            paramLabel = "NAME",
            description = "tab, semicolon, bar, comma or space; or the character.")
    private @Nullable String separator;

    @Option(names = "--decimal", paramLabel = "MARK", description = "The decimal mark: point or comma.")
    private @Nullable String decimal;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The text's encoding, such as UTF-8 or Shift_JIS.")
    private @Nullable String encoding;

    @Option(
            names = "--table",
            paramLabel = "N",
            description = "Which of the file's tables, from 1. Default: the first that has the columns.")
    private @Nullable String table;

    @Option(
            names = "--x",
            paramLabel = "COLUMN",
            description = "The time, by name or number. Default: the nearest time column to the left of y.")
    private @Nullable String x;

    @Option(
            names = "--error",
            paramLabel = "COLUMN",
            description = "The standard deviations of the values. Give one for each --y.")
    private List<String> errors = new ArrayList<>();

    @Option(names = "--where", paramLabel = "COLUMN=VALUE", description = "Keeps the rows of one sample.")
    private List<String> where = new ArrayList<>();

    @Option(names = "--x-unit", paramLabel = "UNIT", description = "The unit of the time, or mm:ss or hh:mm.")
    private @Nullable String xUnit;

    @Option(names = "--y-unit", paramLabel = "UNIT", description = "The unit of the values.")
    private @Nullable String yUnit;

    @Option(
            names = "--step",
            paramLabel = "TIME",
            description = "The time between rows, where there is no time column. The first row is at 0.")
    private @Nullable String step;

    @Option(
            names = "--start",
            paramLabel = "TIME",
            description = "The moment, as the file writes it, at which the first bit begins.")
    private @Nullable String start;

    boolean isGiven() {
        return !file().equals(ReadingChoices.NONE) || !trace().equals(TraceChoices.NONE) || !errors.isEmpty();
    }

    DataFile read(Path file, InputStream standardInput) {
        ReadingChoices choices = file().suitedTo(trace());
        if (!ScenarioOptions.isStandard(file)) {
            return DataFile.read(file, choices);
        }
        String name = "standard input";
        return DataFile.read(name, SafeFiles.read(name, standardInput, DataFile.MOST_MEGABYTES), choices);
    }

    private ReadingChoices file() {
        Direction direction = direction();
        return ReadingChoices.NONE
                .withSheet(sheet)
                .withRows(rows == null ? null : LineRange.parse("--rows", rows))
                .withDirection(direction)
                .withSeparator(separator == null ? null : Separator.parse("--separator", separator))
                .withDecimal(decimal == null ? null : DecimalMark.parse("--decimal", decimal))
                .withEncoding(encoding == null ? null : charset(encoding));
    }

    private @Nullable Direction direction() {
        if (across && down) {
            throw new InputException("--across and --down contradict each other; give one.");
        }
        if (across) {
            return Direction.ACROSS;
        }
        return down ? Direction.DOWN : null;
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(
                    name.strip().replaceFirst("(?i)^latin-", "latin").replaceFirst("(?i)-sig$", ""));
        } catch (IllegalArgumentException unknown) {
            throw InputException.notAllowed(
                    "--encoding",
                    InputException.quote(name),
                    "a name such as UTF-8, UTF-16, windows-1252 or Shift_JIS");
        }
    }

    /** All choices about a trace but its values and their errors. */
    TraceChoices trace() {
        return TraceChoices.NONE
                .withTable(table == null ? null : (int) Quantities.parseWhole("--table", table, 1, 1_000_000))
                .withX(x)
                .withWhere(where)
                .withXUnit(xUnit)
                .withYUnit(yUnit)
                .withStep(step)
                .withStart(start);
    }

    /** One for each column of values. A single column of errors serves all of them. */
    List<TraceChoices> traces(List<String> y) {
        if (errors.size() > y.size() || (errors.size() > 1 && errors.size() < y.size())) {
            throw new InputException("Give one --error for each --y, or one for all of them.");
        }
        return IntStream.range(0, y.size())
                .mapToObj(
                        i -> trace().withY(y.get(i)).withError(errors.isEmpty() ? null : errors.get(i % errors.size())))
                .toList();
    }
}
