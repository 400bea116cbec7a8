package org.vesilink.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.vesilink.format.Json;
import org.vesilink.format.Table;
import org.vesilink.scenario.Compared;
import org.vesilink.support.Markup;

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

    /** With the compared designs' reports: in the JSON under "compared", and in the tables under a column "design". */
    Report with(String ownName, List<Compared<Report>> designs) {
        List<Map<String, Object>> compared = new ArrayList<>();
        Map<String, Table> allData = new LinkedHashMap<>(Map.of(Markup.plain(ownName), data));
        Map<String, Table> allReadable = new LinkedHashMap<>(Map.of(Markup.plain(ownName), readable));
        List<String> allWarnings = new ArrayList<>(warnings);
        for (Compared<Report> design : designs) {
            Report report = design.result();
            Map<String, Object> entry =
                    new LinkedHashMap<>(Map.of("name", design.design().name()));
            entry.putAll(report.json);
            entry.put("warnings", report.warnings);
            compared.add(entry);
            allData.put(Markup.plain(design.design().name()), report.data);
            allReadable.put(Markup.plain(design.design().name()), report.readable);
            allWarnings.addAll(design.about(report.warnings));
        }
        Map<String, Object> allJson = new LinkedHashMap<>(json);
        allJson.put("compared", compared);
        return new Report(allJson, Table.stacked("design", allData), Table.stacked("design", allReadable), allWarnings);
    }

    static Map<String, Object> object(List<String> keys, List<Object> values) {
        Map<String, Object> object = new LinkedHashMap<>();
        IntStream.range(0, keys.size()).forEach(i -> object.put(keys.get(i), values.get(i)));
        return object;
    }
}
