package org.vesilink.format;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** The usual formats of values. */
public final class Formats {
    /** A plain, finite number. */
    public static final Format<Double> NUMBER = of(Schema.ofType("number"), Formats::number, value -> value);

    public static final Format<Boolean> TRUTH = of(Schema.ofType("boolean"), Formats::truth, value -> value);

    private Formats() {}

    /** A format from its three parts. */
    public static <T> Format<T> of(
            Schema schema, BiFunction<JsonValue, Reading, T> reader, Function<T, Object> writer) {
        return of(schema, reader, writer, value -> 1);
    }

    /** For values of which some came with a later format version. {@code version} gives the lowest that has a value. */
    public static <T> Format<T> of(
            Schema schema,
            BiFunction<JsonValue, Reading, T> reader,
            Function<T, Object> writer,
            ToIntFunction<T> version) {
        return new Format<>() {
            @Override
            public int version(T value) {
                return version.applyAsInt(value);
            }

            @Override
            public T read(JsonValue json, Reading reading) {
                return json.read(() -> reader.apply(json, reading));
            }

            @Override
            public Object write(T value, int version) {
                return writer.apply(value);
            }

            @Override
            public Schema schema() {
                return schema;
            }
        };
    }

    /** A single text or number. {@code parser} gets the field's name and the text. */
    public static <T> Format<T> parsed(
            Schema schema, BiFunction<String, String, T> parser, Function<T, Object> writer) {
        return of(schema, (json, reading) -> parser.apply(reading.field(), json.count()), writer);
    }

    public static Format<String> text(Schema schema) {
        return of(schema, (json, reading) -> json.text(), text -> text);
    }

    public static <T extends Keyed> Format<T> choice(List<T> choices) {
        return parsed(Schema.oneOf(choices), (field, text) -> Keyed.parse(field, choices, text), Keyed::key);
    }

    /** A number that may have a unit. */
    public static Format<Double> quantity(Unit bare, double min, double max) {
        return of(
                Schema.anyOf(Schema.quantity(min, max)),
                (json, reading) -> Quantities.parse(reading.field(), json.text(), bare, min, max),
                value -> value);
    }

    public static Format<Integer> whole(int least, int most) {
        Schema schema = Schema.ofType("integer").with("minimum", least).with("maximum", most);
        return of(schema, (json, reading) -> (int) whole(json, reading, least, most), value -> value);
    }

    public static Format<Long> anyWhole() {
        return of(
                Schema.ofType("integer"),
                (json, reading) -> whole(json, reading, Long.MIN_VALUE, Long.MAX_VALUE),
                value -> value);
    }

    private static long whole(JsonValue json, Reading reading, long least, long most) {
        long value = Quantities.parseWhole(reading.field(), json.count(), least, most);
        if (json.text().matches("[1-9]\\d{0,2}\\.000")) {
            reading.warn(reading.field() + ": " + json.text() + " is read as " + value
                    + ". For thousands, leave the point out.");
        }
        return value;
    }

    private static boolean truth(JsonValue json, Reading reading) {
        if (!json.text().matches("(?i)true|false")) {
            throw InputException.notAllowed(reading.field(), InputException.quote(json.text()), "true or false");
        }
        return Boolean.parseBoolean(json.text());
    }

    private static double number(JsonValue json, Reading reading) {
        try {
            double number = new BigDecimal(json.text()).doubleValue();
            if (Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException e) {
            // It is refused below.
        }
        throw InputException.notAllowed(reading.field(), InputException.quote(json.text()), "a number");
    }

    /** An object whose keys are the user's own. */
    public static <T> Format<Map<String, T>> byName(Format<T> value) {
        BiFunction<JsonValue, Reading, Map<String, T>> reader = (json, reading) -> {
            Map<String, T> values = new LinkedHashMap<>();
            json.members().forEach(member -> values.put(member.key(), value.read(member, reading)));
            return values;
        };
        Function<Map<String, T>, Object> writer = values -> {
            Map<String, Object> members = new LinkedHashMap<>();
            values.forEach((name, each) -> members.put(name, value.write(each, value.version(each))));
            return members;
        };
        return of(
                Schema.ofType("object")
                        .with("additionalProperties", value.schema().keywords()),
                reader,
                writer);
    }

    /** A column of plain numbers. */
    public static Format<double[]> numbers(int most) {
        return of(
                Schema.array(NUMBER.schema(), 1, most),
                (json, reading) -> json.items().stream()
                        .mapToDouble(item -> NUMBER.read(item, reading))
                        .toArray(),
                values -> values);
    }

    /** Two values, as [from, to]. */
    public static <T> Format<List<T>> pair(Format<T> end) {
        ListFormat<T> list = ListFormat.of(end, 2, 2);
        BiFunction<JsonValue, Reading, List<T>> reader = (json, reading) -> {
            if (json.items().size() != 2) {
                throw InputException.notAllowed(
                        reading.field(), "a list of " + json.items().size(), "[from, to]");
            }
            return list.read(json, reading);
        };
        return of(list.schema(), reader, ends -> list.write(ends, 1));
    }
}
