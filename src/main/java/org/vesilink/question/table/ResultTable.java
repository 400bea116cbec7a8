package org.vesilink.question.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.vesilink.format.Json;
import org.vesilink.format.Table;
import org.vesilink.scenario.Compared;
import org.vesilink.support.Markup;

/** A result's numbers, as JSON and as a table for each audience. Both come from its {@link Columns}, and are made when they are read. */
public record ResultTable(Supplier<Map<String, Object>> json, Function<Audience, Table> tables) {
    public static final ResultTable NONE = new ResultTable(Map::of, audience -> new Table(List.of(), List.of()));

    /** The JSON is one list of objects, under a name. */
    public static <T> ResultTable ofRows(String name, Columns<T> columns, List<T> rows) {
        return new ResultTable(
                () -> Json.object(name, columns.objects(rows)), audience -> columns.table(audience, rows));
    }

    /** Single values. The CSV is one row, and people get a line for each. */
    public static <T> ResultTable ofValues(Columns<T> columns, T row) {
        return new ResultTable(
                () -> columns.object(row),
                audience -> audience == Audience.PROGRAM
                        ? columns.table(audience, List.of(row))
                        : new Table(List.of("quantity", "value"), columns.lines(audience, row)));
    }

    public Table of(Audience audience) {
        return tables.apply(audience);
    }

    /** With one more member at the end of the JSON. */
    public ResultTable with(String key, Supplier<Object> member) {
        Supplier<Map<String, Object>> extended = () -> {
            Map<String, Object> all = new LinkedHashMap<>(json.get());
            all.put(key, member.get());
            return all;
        };
        return new ResultTable(extended, tables);
    }

    /** With another table for one audience. */
    public ResultTable with(Audience audience, Supplier<Table> table) {
        return new ResultTable(json, reader -> reader == audience ? table.get() : of(reader));
    }

    /** With the compared designs' results: in the JSON under "compared", beside its own "name", and in the tables under a column "design". */
    public ResultTable comparedWith(Supplier<String> ownName, List<Compared<ResultTable>> designs) {
        Function<Audience, Table> stacked = audience -> {
            Map<String, Table> byName = new LinkedHashMap<>(Map.of(Markup.plain(ownName.get()), of(audience)));
            designs.forEach(design -> byName.put(
                    Markup.plain(design.design().name()), design.result().of(audience)));
            return Table.stacked(audience == Audience.WINDOW ? "Design" : "design", byName);
        };
        return new ResultTable(json, stacked)
                .with("name", ownName::get)
                .with("compared", () -> designs.stream().map(ResultTable::named).toList());
    }

    private static Map<String, Object> named(Compared<ResultTable> design) {
        Map<String, Object> object = Json.object("name", design.design().name());
        object.putAll(design.result().json.get());
        return object;
    }
}
