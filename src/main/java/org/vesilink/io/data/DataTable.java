package org.vesilink.io.data;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** Columns of one length, with distinct names. */
public record DataTable(List<Column> columns) {
    public int rows() {
        return columns.get(0).values().length;
    }

    /** The column that is plainly the time, or else the first with numbers. */
    public Column time() {
        return Stream.<Predicate<Column>>of(
                        column -> Column.namesTime(column.name()),
                        column -> Quantities.size(column.unit(), Unit.SECOND).isPresent(),
                        column -> true)
                .flatMap(test -> columns.stream().filter(Column::hasNumbers).filter(test))
                .findFirst()
                .orElse(columns.get(0));
    }

    /** By its name, its number from 1, or a part of its name that no other has. */
    public Column column(String field, String wanted) {
        List<Predicate<Column>> matches = List.of(
                column -> column.name().equals(wanted),
                column -> wanted.strip().equals(Integer.toString(columns.indexOf(column) + 1)),
                column -> Keyed.fold(column.name()).equals(Keyed.fold(wanted))
                        || Keyed.fold(column.title()).equals(Keyed.fold(wanted)),
                column -> !wanted.matches("\\d*")
                        && (" " + column.name() + " ")
                                .toLowerCase(Locale.ROOT)
                                .contains(" " + wanted.toLowerCase(Locale.ROOT) + " "));
        return matches.stream()
                .map(match -> columns.stream().filter(match).toList())
                .filter(found -> found.size() == 1)
                .findFirst()
                .orElseThrow(() -> InputException.notAllowed(
                        field,
                        InputException.quote(wanted),
                        "a number from 1 to " + columns.size() + ", or one of "
                                + columns.stream()
                                        .limit(12)
                                        .map(column -> InputException.quote(column.name()))
                                        .collect(Collectors.joining(", "))
                                + (columns.size() > 12 ? ", …" : "")))
                .get(0);
    }
}
