package org.vesilink.question.table;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.vesilink.format.Table;

/** A result's list of columns, which turns its rows into tables and JSON objects. */
public record Columns<T>(List<ResultColumn<T>> all) {

    private List<ResultColumn.Face<T>> faces(Audience audience) {
        return all.stream()
                .flatMap(column -> Stream.ofNullable(column.faces().get(audience)))
                .toList();
    }

    public Table table(Audience audience, List<T> rows) {
        List<ResultColumn.Face<T>> faces = faces(audience);
        List<Iterable<List<Object>>> blocks = rows.stream()
                .<Iterable<List<Object>>>map(row -> expanded(
                        faces.stream().map(face -> face.cell().apply(row)).toList()))
                .toList();
        return Table.ofBlocks(faces.stream().map(ResultColumn.Face::heading).toList(), blocks);
    }

    /** A row for each entry of the arrays among some cells. They are made as they are read, as there may be millions. */
    private static List<List<Object>> expanded(List<Object> cells) {
        int count = cells.stream()
                .filter(cell -> cell.getClass().isArray())
                .mapToInt(Array::getLength)
                .max()
                .orElse(1);
        return new AbstractList<>() {
            @Override
            public List<Object> get(int row) {
                return cells.stream()
                        .map(cell -> cell.getClass().isArray() ? Array.get(cell, row) : cell)
                        .toList();
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    /** A single row, as a line for each column. */
    public List<List<Object>> lines(Audience audience, T row) {
        return faces(audience).stream()
                .map(face -> List.of(face.heading(), face.cell().apply(row)))
                .toList();
    }

    public Map<String, Object> object(T row) {
        Map<String, Object> object = new LinkedHashMap<>();
        faces(Audience.PROGRAM)
                .forEach(face -> object.put(face.heading(), face.cell().apply(row)));
        return object;
    }

    public List<Map<String, Object>> objects(List<T> rows) {
        return rows.stream().map(this::object).toList();
    }
}
