package org.vesilink.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A part of a JSON Schema. Immutable. */
public record Schema(Map<String, Object> keywords) {
    public static final Schema EMPTY = new Schema(Map.of());

    public static Schema ofType(String type) {
        return EMPTY.with("type", type);
    }

    public static Schema matching(String pattern) {
        return ofType("string").with("pattern", pattern);
    }

    public static Schema oneOf(List<?> values) {
        return EMPTY.with("enum", values);
    }

    public static Schema anyOf(List<Schema> forms) {
        return EMPTY.with("anyOf", forms.stream().map(Schema::keywords).toList());
    }

    public static Schema array(Schema item, int least, int most) {
        return ofType("array").with("minItems", least).with("maxItems", most).with("items", item.keywords);
    }

    public static Schema object(Map<String, Schema> properties) {
        Map<String, Object> byName = new LinkedHashMap<>();
        properties.forEach((name, schema) -> byName.put(name, schema.keywords));
        return ofType("object").with("additionalProperties", false).with("properties", byName);
    }

    /** A number within limits, or a text such as "20 mM", whose limits only the program can check. */
    public static List<Schema> quantity(double min, double max) {
        Schema number = ofType("number").with("minimum", min);
        return List.of(
                Double.isFinite(max) ? number.with("maximum", max) : number, matching("^\\s*(pH\\s*)?[-+]?[0-9.,]"));
    }

    public Schema with(String keyword, Object value) {
        return and(new Schema(Map.of(keyword, value)));
    }

    /** With the other's keywords after its own. */
    public Schema and(Schema other) {
        Map<String, Object> both = new LinkedHashMap<>(keywords);
        both.putAll(other.keywords);
        return new Schema(both);
    }
}
