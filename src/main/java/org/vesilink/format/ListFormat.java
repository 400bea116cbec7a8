package org.vesilink.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.vesilink.support.InputException;

/**
 * A list of values. A single value is read as a list of one. The most items are stated for the schema; the list's owner enforces them.
 *
 * @param itemName how messages name an item, from its JSON and its number from 1; empty if the list's key is enough
 */
public record ListFormat<T>(Format<T> item, int least, int most, BiFunction<JsonValue, Integer, String> itemName)
        implements Format<List<T>> {
    public static <T> ListFormat<T> of(Format<T> item, int least, int most) {
        return new ListFormat<>(item, least, most, (json, number) -> "");
    }

    /** Messages about an item name it by its key "name". */
    public ListFormat<T> byName() {
        return new ListFormat<>(
                item,
                least,
                most,
                (json, number) -> InputException.quote(json.required("name").text()));
    }

    /** Messages about an item name it by its number, as in "rule 2". */
    public ListFormat<T> byNumber(String noun) {
        return new ListFormat<>(item, least, most, (json, number) -> noun + " " + number);
    }

    @Override
    public List<T> read(JsonValue json, Reading reading) {
        if (json.items().isEmpty() && least > 0) {
            throw InputException.notAllowed(
                    reading.field(), "an empty list", "at least one value, or leave the key out");
        }
        List<T> values = new ArrayList<>();
        for (JsonValue each : json.items()) {
            String name = itemName.apply(each, values.size() + 1);
            values.add(each.read(() -> item.read(each, name.isEmpty() ? reading : reading.inside(name))));
        }
        return List.copyOf(values);
    }

    @Override
    public Object write(List<T> values, int version) {
        return values.stream().map(value -> item.write(value, version)).toList();
    }

    @Override
    public Schema schema() {
        return Schema.array(item.schema(), least, most);
    }

    @Override
    public int version(List<T> values) {
        return values.stream().mapToInt(item::version).max().orElse(1);
    }
}
