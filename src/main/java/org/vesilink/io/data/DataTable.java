package org.vesilink.io.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/**
 * Columns of one length, with distinct names.
 *
 * @param lines from its header to its last row; remarks among them are passed over
 * @param headerLines counted from 1; a table that runs across has its names in its rows instead
 * @param labels columns of words that have no name, and no number among the columns
 * @param doubtful whether it looks more like a list of settings, and is only the best that its sheet has
 */
public record DataTable(
        Grid sheet,
        LineRange lines,
        List<Integer> headerLines,
        Direction direction,
        List<Column> columns,
        List<Column> labels,
        boolean doubtful) {
    public int rows() {
        return columns.get(0).values().length;
    }

    /** Its lines, as a message names them. */
    public String place() {
        return sheet.place(lines);
    }

    /** The decimal mark of its numbers, as chosen or guessed. */
    public DecimalMark decimal() {
        return columns.stream().anyMatch(column -> column.decimal() == DecimalMark.COMMA)
                ? DecimalMark.COMMA
                : DecimalMark.POINT;
    }

    /** The column that is plainly the time, or else the first that is filled with numbers. */
    public Column time() {
        return plainTime().orElseGet(() -> {
            long most = columns.stream().mapToLong(Column::numbers).max().orElse(0);
            return columns.stream()
                    .filter(column -> column.fault().isPresent() || 2 * column.numbers() > most)
                    .findFirst()
                    .orElse(columns.get(0));
        });
    }

    Optional<Column> plainTime() {
        return firstTime(columns, DataTable::runs).or(() -> firstTime(columns, Column::isNumeric));
    }

    /** The nearest time column to the left of these values, or else {@link #time}. */
    public Column timeFor(Column values) {
        List<Column> leftwards = new ArrayList<>(columns.subList(0, columns.indexOf(values)));
        Collections.reverse(leftwards);
        return firstTime(leftwards, DataTable::runs).orElseGet(this::time);
    }

    private static boolean runs(Column column) {
        return column.fault().isPresent() || column.mostlyRises();
    }

    /** One that is called the time comes before one that only has a unit of time. */
    private static Optional<Column> firstTime(List<Column> candidates, Predicate<Column> test) {
        return candidates.stream()
                .filter(Column::isCalledTime)
                .filter(test)
                .findFirst()
                .or(() -> candidates.stream()
                        .filter(column -> TimeUnits.seconds(column.unit()).isPresent())
                        .filter(test)
                        .findFirst());
    }

    /** By its name, its number from 1, or a part of its name that no other has. */
    public Optional<Column> find(String wanted) {
        String folded = Keyed.fold(wanted);
        int number = wanted.strip().matches("\\d{1,9}") ? Integer.parseInt(wanted.strip()) : 0;
        List<Predicate<Column>> matches = List.of(
                column -> column.name().equals(wanted),
                column -> number >= 1
                        && number <= columns.size()
                        && column.name().equals(columns.get(number - 1).name()),
                column -> Keyed.fold(column.name()).equals(folded)
                        || Keyed.fold(column.title()).equals(folded),
                column -> column.name().equals("Column " + number),
                // A plate reader writes the well where a unit would stand: "Blank (A01)".
                column -> wanted.matches("[A-P]\\d\\d?") && column.unit().equals(wanted),
                column -> !wanted.matches("\\d*")
                        && (" " + column.name() + " ")
                                .toLowerCase(Locale.ROOT)
                                .contains(" " + wanted.toLowerCase(Locale.ROOT) + " "));
        return matches.stream()
                .map(match -> columns.stream().filter(match).toList())
                .filter(found -> found.size() == 1)
                .findFirst()
                .map(found -> found.get(0));
    }

    /** As {@link #find}, but a column that is not there is refused. */
    public Column column(String field, String wanted) {
        return find(wanted)
                .orElseThrow(() -> InputException.notAllowed(
                        field,
                        InputException.quote(wanted),
                        "a number from 1 to " + columns.size() + ", or one of "
                                + listed(columns.stream().map(Column::name).toList()) + ", the columns of " + place()));
    }

    static String listed(List<String> names) {
        return names.stream().limit(12).map(InputException::quote).collect(Collectors.joining(", "))
                + (names.size() > 12 ? ", …" : "");
    }

    /** The first fault, if too little of the table is left to use. */
    Optional<String> refusal() {
        boolean usable = columns.stream().filter(Column::hasNumbers).count() >= 2;
        return usable
                ? Optional.empty()
                : columns.stream().flatMap(column -> column.fault().stream()).findFirst();
    }

    DataTable with(List<Column> others) {
        return new DataTable(sheet, lines, headerLines, direction, others, labels, doubtful);
    }

    DataTable keep(int[] rows) {
        return new DataTable(
                sheet,
                lines,
                headerLines,
                direction,
                columns.stream().map(column -> column.keep(rows)).toList(),
                labels.stream().map(column -> column.keep(rows)).toList(),
                doubtful);
    }
}
