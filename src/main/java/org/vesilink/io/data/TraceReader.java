package org.vesilink.io.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;

/** Chooses a table, its rows and its columns, and takes a trace from them. */
final class TraceReader {
    private final DataFile file;
    private final TraceChoices choices;
    private final List<String> warnings = new ArrayList<>();

    TraceReader(DataFile file, TraceChoices choices) {
        this.file = file;
        this.choices = choices;
        if (choices.step().isPresent()
                && (choices.x().isPresent() || choices.xUnit().isPresent())) {
            throw new InputException(
                    "--step is for a table without a time column; leave out --x and --x-unit, or --step.");
        }
    }

    MeasuredTrace read() {
        DataTable whole = chooseTable();
        DataTable table = SampleLabels.keep(whole, choices.where());
        warnings.addAll(otherMeanings(table));
        Column y = readable(choices.y().map(name -> table.column("--y", name)).orElseGet(() -> guessY(table)));
        Optional<Column> x = choices.step().isPresent() ? Optional.empty() : Optional.of(readable(chooseX(table, y)));
        Optional<Column> error = choices.error().map(name -> readable(table.column("--error", name)));
        TimeAxis axis =
                x.map(column -> TimeAxis.of(column, choices, warnings::add)).orElseGet(() -> stepped(y, warnings::add));
        SampleLabels.mixed(table, x, y).ifPresent(warnings::add);
        Column values = withoutFactor(y, choices.yUnit());
        double[] errors = error.map(column -> inUnitOf(y, values, column)).orElse(values.errors());
        warnings.addAll(file.warningsOf(table.sheet()));
        return new MeasuredTrace(
                file,
                table,
                file.tables().indexOf(whole) + 1,
                x,
                y,
                error,
                y.name() + SampleLabels.suffix(choices.where()),
                axis.values(),
                axis.unit(),
                axis.inSeconds(),
                values.values(),
                values.unit(),
                errors,
                DataFile.limited(warnings.stream().distinct().toList()));
    }

    private List<String> otherMeanings(DataTable table) {
        List<String> said = new ArrayList<>();
        choices.x().flatMap(name -> table.otherMeaning("--x", name)).ifPresent(said::add);
        choices.y().flatMap(name -> table.otherMeaning("--y", name)).ifPresent(said::add);
        choices.error().flatMap(name -> table.otherMeaning("--error", name)).ifPresent(said::add);
        SampleLabels.columns(choices.where())
                .forEach(name -> table.otherMeaning("--where", name).ifPresent(said::add));
        return said;
    }

    /** The column in the chosen unit or else its own, with any factor of that unit multiplied in. */
    private Column withoutFactor(Column column, Optional<String> chosenUnit) {
        if (chosenUnit.isPresent()) {
            String unit = chosenUnit.get().strip();
            return ScaledUnit.parse(unit).map(column::scaled).orElse(column.with(unit, column.values()));
        }
        Optional<ScaledUnit> unit = ScaledUnit.of(column);
        String values = "The values of " + InputException.quote(column.title());
        if (unit.isPresent()) {
            warnings.add(values + " are multiplied by "
                    + Numbers.format(unit.get().factor()) + "; --y-unit gives another unit.");
        } else if (column.title().matches(".*(?<!\\p{L})[x×*] ?10.*")) {
            warnings.add(values + " are taken as written; --y-unit gives a unit with a factor, such as \"0.001 pH\".");
        }
        return unit.map(column::scaled).orElse(column);
    }

    /** All tables, or the chosen one, as the choices leave them. */
    List<DataTable> tables(Consumer<String> said) {
        List<DataTable> tables = choices.table().isPresent() ? List.of(chooseTable()) : file.tables();
        if (tables.stream().noneMatch(table -> SampleLabels.areIn(table, choices.where()))) {
            // This refuses, and lists what there is.
            SampleLabels.keep(tables.get(0), choices.where());
        }
        return tables.stream()
                .map(table ->
                        SampleLabels.areIn(table, choices.where()) ? SampleLabels.keep(table, choices.where()) : table)
                .map(table -> withUnitsAndTime(table, said))
                .toList();
    }

    private DataTable withUnitsAndTime(DataTable table, Consumer<String> said) {
        Column x = choices.x().flatMap(table::find).orElseGet(table::time);
        Optional<Column> y = choices.y().flatMap(table::find);
        otherMeanings(table).forEach(said);
        Column values = y.orElse(table.columns().get(table.columns().size() - 1));
        SampleLabels.mixed(table, choices.step().isEmpty() ? Optional.of(x) : Optional.empty(), values)
                .ifPresent(said);
        List<Column> columns = new ArrayList<>();
        for (Column column : table.columns()) {
            if (choices.step().isEmpty() && column.name().equals(x.name())) {
                columns.add(asTime(column, said));
            } else {
                boolean isY = y.map(each -> each.name().equals(column.name()))
                        .orElse(column.hasNumbers() && !column.isCalledTime());
                columns.add(isY ? column.with(choices.yUnit().orElse(column.unit()), column.values()) : column);
            }
        }
        if (choices.step().isPresent()) {
            // It comes last, so that the other columns keep their numbers.
            columns.add(new Column(
                    "Time by step",
                    "s",
                    stepped(x, said).values(),
                    new double[0],
                    x.cells(),
                    DecimalMark.POINT,
                    Optional.empty(),
                    List.of()));
        }
        return table.with(List.copyOf(columns));
    }

    /** The values stay as written, unless a start is given. */
    private Column asTime(Column column, Consumer<String> said) {
        if (choices.start().isPresent() && column.fault().isEmpty()) {
            TimeAxis axis = TimeAxis.of(column, choices, said);
            return column.with(axis.inSeconds() ? "s" : axis.unit(), axis.values());
        }
        return choices.xUnit()
                .filter(unit -> !column.hasTimes() && ClockFormat.find(unit).isEmpty())
                .map(unit -> column.with(unit, column.values()))
                .orElse(column);
    }

    private TimeAxis stepped(Column rows, Consumer<String> said) {
        return TimeAxis.stepped(rows.cells(), choices.step().orElseThrow().strip(), choices.start(), said);
    }

    private Column readable(Column column) {
        try {
            warnings.addAll(column.requireReadable().warnings());
            return column;
        } catch (InputException e) {
            throw e.at(file.name());
        }
    }

    private DataTable chooseTable() {
        if (choices.table().isPresent()) {
            int count = file.requireTable().tables().size();
            int number = choices.table().get();
            if (number < 1 || number > count) {
                throw InputException.notAllowed(
                        "--table", InputException.quote(Integer.toString(number)), "a whole number from 1 to " + count);
            }
            return file.tables().get(number - 1);
        }
        if (file.blocks().isEmpty()) {
            file.requireTable();
        }
        List<DataTable> preferred = file.blocks().stream()
                .sorted(Comparator.comparing((DataTable table) -> table.sheet().isHidden())
                        .thenComparing(DataTable::doubtful))
                .toList();
        List<DataTable> fitting = preferred.stream().filter(this::hasColumns).toList();
        List<DataTable> withRows = fitting.stream()
                .filter(table -> SampleLabels.areIn(table, choices.where()))
                .toList();
        List<DataTable> fallback = fitting.isEmpty() ? preferred : fitting;
        List<DataTable> candidates = withRows.isEmpty() ? fallback : withRows;
        // A block that cannot be read is taken as the one asked for, unless a longer table fits too.
        DataTable first = candidates.get(0);
        DataTable chosen = first.refusal().isEmpty()
                ? first
                : candidates.stream()
                        .filter(table -> table.refusal().isEmpty() && table.rows() > first.rows())
                        .findFirst()
                        .orElse(first);
        if (chosen.sheet().isHidden() && file.choices().sheet().isEmpty()) {
            warnings.add("The table in " + chosen.place() + " is used, though its sheet is hidden.");
        }
        int number = file.tables().indexOf(chosen) + 1;
        if (file.tables().size() > 1 && number > 0) {
            DataTable other = file.tables().get(number == file.tables().size() ? number - 2 : number);
            warnings.add("The file has " + file.tables().size() + " tables, and "
                    + (number == 1 ? "the first" : "number " + number) + " is used (" + chosen.place()
                    + "); --table chooses another, such as the one in " + other.place() + ".");
        }
        return chosen;
    }

    private boolean hasColumns(DataTable table) {
        return Stream.of(choices.x(), choices.y(), choices.error())
                .flatMap(Optional::stream)
                .allMatch(name -> table.find(name).filter(Column::isNumeric).isPresent());
    }

    /** The first column with numbers after x, or else before it, that is no time and no temperature. */
    private Column guessY(DataTable table) {
        Optional<Column> x = choices.step().isPresent()
                ? table.plainTime()
                : Optional.of(choices.x().map(name -> table.column("--x", name)).orElseGet(table::time));
        List<Column> columns = new ArrayList<>(table.columns());
        Collections.rotate(columns, -1 - x.map(columns::indexOf).orElse(-1));
        return columns.stream()
                .filter(column -> column.isNumeric()
                        && !column.isCalledTime()
                        && !column.title().matches("(?i)temp.*|.*°.*"))
                .findFirst()
                .orElse(columns.get(0));
    }

    private Column chooseX(DataTable table, Column y) {
        Column x = choices.x().map(name -> table.column("--x", name)).orElseGet(() -> table.timeFor(y));
        if (x.name().equals(y.name())) {
            readable(y);
            throw new InputException("--x and --y are both the column " + InputException.quote(x.name())
                    + "; choose two, or give the time between rows (--step).");
        }
        if (choices.x().isEmpty()
                && table.columns().size() > 2
                && table.plainTime().isEmpty()) {
            warnings.add("No column is plainly the time, so x is " + InputException.quote(x.name())
                    + "; --x chooses another, and --step does without.");
        }
        return x;
    }

    /**
     * An error in percent is relative to its value, and one without a unit is written like it.
     *
     * @param values y as the trace has it
     */
    private double[] inUnitOf(Column y, Column values, Column errors) {
        if (!errors.hasNumbers()) {
            throw new InputException("--error: " + InputException.quote(errors.name()) + " has no numbers.");
        }
        if (errors.unit().equals("%") && !y.unit().equals("%")) {
            return IntStream.range(0, y.values().length)
                    .mapToDouble(i -> Math.abs(values.values()[i]) * errors.values()[i] / 100)
                    .toArray();
        }
        if (errors.unit().isEmpty() || errors.unit().equals(y.unit())) {
            return withoutFactor(y.with(y.unit(), errors.values()), choices.yUnit())
                    .values();
        }
        Column own = withoutFactor(errors, Optional.empty());
        if (!own.unit().equals(values.unit())) {
            warnings.add("The errors in " + InputException.quote(errors.title()) + " are taken to be in the unit of "
                    + InputException.quote(values.title()) + ".");
        }
        return own.values();
    }
}
