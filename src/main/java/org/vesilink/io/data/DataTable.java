package org.vesilink.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        int number = number(wanted);
        List<Predicate<Column>> matches = List.of(
                column -> column.name().equals(wanted),
                column -> number >= 1
                        && number <= columns.size()
                        && column.name().equals(columns.get(number - 1).name()),
                column -> Keyed.fold(column.name()).equals(folded)
                        || Keyed.fold(column.title()).equals(folded),
                column -> column.name().equals("Column " + number),
                column ->
                        Keyed.fold(column.name().replaceAll("\\s*[(\\[].*", "")).equals(folded),
                column -> !wanted.matches("\\d*") && words(column.name()).contains(words(wanted)));
        return matches.stream()
                .map(match -> columns.stream().filter(match).toList())
                .filter(found -> found.size() == 1)
                .findFirst()
                .map(found -> found.get(0));
    }

    /** With a space around each word, and the well A01 as A1. */
    private static String words(String name) {
        return (" " + name + " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[()\\[\\]\\s]+", " ")
                .replaceAll("(?<= [a-p])0(?=\\d )", "");
    }

    /** A warning if the user's word could also mean another column than the one that {@link #find} takes. */
    Optional<String> otherMeaning(String field, String wanted) {
        Optional<Column> taken = find(wanted);
        int position = taken.map(columns::indexOf).orElse(-1) + 1;
        int number = number(wanted);
        if (taken.isEmpty() || number == position) {
            return Optional.empty();
        }
        String said = field + " " + InputException.quote(wanted) + " is taken as the name of column " + position;
        if (number >= 1 && number <= columns.size()) {
            return Optional.of(said + ", and not as a number; the name "
                    + InputException.quote(columns.get(number - 1).name()) + " chooses column number " + number + ".");
        }
        return columns.stream()
                .map(Column::name)
                .filter(name -> name.startsWith(taken.get().name() + " #"))
                .findFirst()
                .map(name -> said + ", the first that has it; " + InputException.quote(name) + " chooses the next.");
    }

    /** 0 if it is none. */
    private static int number(String wanted) {
        return wanted.strip().matches("\\d{1,9}") ? Integer.parseInt(wanted.strip()) : 0;
    }

    /** As {@link #find}, but a column that is not there is refused. */
    public Column column(String field, String wanted) {
        return find(wanted).orElseThrow(() -> noSuchColumn(field, wanted));
    }

    private InputException noSuchColumn(String field, String wanted) {
        String names = listed(columns.stream().map(Column::name).toList());
        String allowed =
                "a number from 1 to " + columns.size() + ", or one of " + names + ", the columns of " + place();
        InputException refusal = InputException.notAllowed(field, InputException.quote(wanted), allowed);
        return new InputException(refusal.getMessage() + optionThatFinds(wanted));
    }

    /** If the name stands in a cell of the sheet that is no heading, a sentence with the option that would read it. */
    private String optionThatFinds(String wanted) {
        Predicate<String> isWanted = text -> text.regionMatches(true, 0, wanted, 0, wanted.length())
                && Headers.split(text).name().equalsIgnoreCase(wanted);
        for (Column label : Stream.concat(labels.stream(), columns.stream())
                .filter(column -> !column.hasNumbers())
                .toList()) {
            if (IntStream.range(0, rows())
                            .filter(i -> isWanted.test(label.cells().text(i)))
                            .count()
                    > 1) {
                return " It labels rows, which --where " + InputException.quote(label.name() + "=" + wanted)
                        + " keeps.";
            }
        }
        for (int row = 0; row < sheet.lineCount(); row++) {
            if (Cell.of(wanted) == Cell.TEXT && Arrays.stream(sheet.row(row)).anyMatch(isWanted)) {
                return " It stands in " + sheet.at(row) + optionThatReads(row);
            }
        }
        return " If the names were misread, --rows, --separator, --encoding or --table may help.";
    }

    private String optionThatReads(int row) {
        if (direction == Direction.ACROSS && lines.contains(row + 1)) {
            return ", which has no readings.";
        }
        return direction == Direction.DOWN && sheet.values(row) > sheet.texts(row)
                ? "; --across reads lines as columns."
                : "; --rows " + (row + 1) + "- reads from there.";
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
