package org.vesilink.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vesilink.format.Table;

/** Collects single named values into a {@link Report}, whose CSV is one row. */
final class Values {
    private final Map<String, Object> byKey = new LinkedHashMap<>();
    private final List<List<Object>> readable = new ArrayList<>();

    void add(String key, String name, Object value) {
        add(key, name, value, value);
    }

    /** {@code shown} stands for the value in the table for people. */
    void add(String key, String name, Object value, Object shown) {
        byKey.put(key, value);
        readable.add(List.of(name, shown));
    }

    /** Only for the table for people. */
    void addLine(String name, String text) {
        readable.add(List.of(name, text));
    }

    /** {@code nested} goes into the JSON only. */
    Report report(Map<String, Object> nested, List<String> warnings) {
        Map<String, Object> json = new LinkedHashMap<>(byKey);
        json.putAll(nested);
        return new Report(
                json,
                new Table(List.copyOf(byKey.keySet()), List.of(List.copyOf(byKey.values()))),
                new Table(List.of("quantity", "value"), readable),
                warnings);
    }
}
