package org.vesilink.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vesilink.io.Json;
import org.vesilink.io.Table;

/**
 * A command's result in its three formats.
 *
 * @param data the CSV: the JSON's keys, in SI units
 * @param readable the table for people
 */
record Report(Map<String, Object> json, Table data, Table readable, List<String> warnings) {
    /** A report whose JSON is one list of objects, a row each. */
    static Report ofRows(
            String name, List<String> keys, List<String> headings, List<List<Object>> rows, List<String> warnings) {
        List<Map<String, Object>> objects =
                rows.stream().map(row -> object(keys, row)).toList();
        return new Report(Json.object(name, objects), new Table(keys, rows), new Table(headings, rows), warnings);
    }

    static Map<String, Object> object(List<String> keys, List<Object> values) {
        Map<String, Object> object = new LinkedHashMap<>();
        IntStream.range(0, keys.size()).forEach(i -> object.put(keys.get(i), values.get(i)));
        return object;
    }
}
