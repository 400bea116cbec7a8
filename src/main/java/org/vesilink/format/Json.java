package org.vesilink.format;

import java.io.StringWriter;
import java.io.Writer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.vesilink.support.Keyed;
import org.vesilink.support.Numbers;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Writes maps, lists, arrays, texts, numbers and optional values as indented JSON. */
public final class Json {
    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    private static final ObjectWriteContext INDENTED = new ObjectWriteContext.Base() {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            return new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        }
    };

    private Json() {}

    /** An object that keeps its keys in order, from alternating keys and values. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    public static String text(Object value) {
        StringWriter out = new StringWriter();
        write(value, out);
        return out.toString();
    }

    /** With JSON's escapes for all beyond ASCII, as a PNG's text chunk cannot hold a name in Greek. */
    public static String ascii(Object value) {
        return escaped(text(value));
    }

    /** In ASCII, on one line, and without its end. */
    public static String line(Object value) {
        StringWriter out = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(ObjectWriteContext.empty(), out)) {
            write(value, json);
        }
        return escaped(out.toString());
    }

    private static String escaped(String json) {
        StringBuilder ascii = new StringBuilder(json.length());
        for (int i = 0; i < json.length(); i++) {
            char c = json.charAt(i);
            if (c < 127) {
                ascii.append(c);
            } else {
                ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
            }
        }
        return ascii.toString();
    }

    /** NaN and empty optionals become null. */
    public static void write(Object value, Writer out) {
        try (JsonGenerator json = FACTORY.createGenerator(INDENTED, out)) {
            write(value, json);
            json.writeRaw('\n');
        }
    }

    private static void write(Object value, JsonGenerator json) {
        if (value instanceof JsonValue read) {
            read.copyTo(json);
        } else if (value instanceof Map<?, ?> object) {
            json.writeStartObject();
            object.forEach((key, member) -> write(member, json.writeName(key.toString())));
            json.writeEndObject();
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            list.forEach(item -> write(item, json));
            json.writeEndArray();
        } else if (value instanceof double[] array) {
            json.writeArray(array, 0, array.length);
        } else if (value instanceof int[] array) {
            json.writeArray(array, 0, array.length);
        } else if (value instanceof Optional<?> optional) {
            optional.ifPresentOrElse(present -> write(present, json), json::writeNull);
        } else if (value instanceof Double number) {
            if (Double.isFinite(number)) {
                json.writeNumber(Numbers.exact(number));
            } else if (number.isNaN()) {
                json.writeNull();
            } else {
                json.writeString("inf");
            }
        } else if (value instanceof Number whole) {
            json.writeNumber(whole.longValue());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else {
            json.writeString(value instanceof Keyed keyed ? keyed.key() : value.toString());
        }
    }
}
