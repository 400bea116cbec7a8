package org.vesilink.format;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * A JSON value as people write it, with comments, trailing commas and keys in any letter case. Jackson's parser reads
 * it; this tree stands in for Jackson's own, which forgets the line that every message here names.
 */
public final class JsonValue {
    public static final int MOST_MEGABYTES = 8;
    public static final int DEEPEST = 16;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxTokenCount(400_000)
                    .build())
            .build();

    private static final Pattern STRICT_NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

    private final String key;
    private final String foldedKey;
    private final int line;
    private final JsonToken kind;
    private final String text;
    private final List<JsonValue> children = new ArrayList<>();

    private JsonValue(String key, JsonParser parser, int line) {
        this.key = key;
        foldedKey = Keyed.fold(key);
        this.line = line;
        kind = parser.currentToken();
        text = parser.getString();
        Set<String> seen = new HashSet<>();
        while (kind.isStructStart() && !parser.nextToken().isStructEnd()) {
            int childLine = parser.currentTokenLocation().getLineNr();
            String name = key;
            if (kind == JsonToken.START_OBJECT) {
                name = parser.currentName();
                if (!seen.add(Keyed.fold(name))) {
                    throw new InputException(
                            "line " + childLine + ": duplicate key " + InputException.quote(name) + "; keep only one.");
                }
                parser.nextToken();
            }
            children.add(new JsonValue(name, parser, childLine));
        }
    }

    public static JsonValue parse(byte[] bytes) {
        if (bytes.length > MOST_MEGABYTES * 1_000_000) {
            throw InputException.tooLarge(MOST_MEGABYTES);
        }
        // The fence of a Markdown code block often comes along when a file is pasted.
        String source = TextDecoder.decode(bytes).replaceAll("(?m)^```\\w*\\h*$", "");
        try (JsonParser parser = FACTORY.createParser(ObjectReadContext.empty(), source)) {
            if (parser.nextToken() == null) {
                throw new InputException("the file is empty; it needs at least {}.");
            }
            JsonValue root = new JsonValue(
                    "the file", parser, parser.currentTokenLocation().getLineNr());
            if (parser.nextToken() != null) {
                throw new InputException(
                        "line " + parser.currentTokenLocation().getLineNr() + ": more text follows the closing brace.");
            }
            return root;
        } catch (StreamConstraintsException e) {
            throw new InputException(
                    e.getOriginalMessage().contains("depth")
                            ? "the file is nested too deeply; the depth limit is " + DEEPEST + "."
                            : "the file has too many values, or one that is too long.");
        } catch (JacksonException e) {
            throw syntaxError(source, e);
        }
    }

    private static InputException syntaxError(String source, JacksonException fault) {
        int line = fault.getLocation() == null
                ? 1
                : Math.max(1, fault.getLocation().getLineNr());
        String content = source.lines().skip(line - 1L).findFirst().orElse("");
        String cause = fault.getOriginalMessage()
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll(" \\((code|start marker|for )[^)]*\\)|: (enable|expected a valid value).*", "");
        if (content.matches(".*[“”„‘’].*")) {
            cause = "it has curly quotes; use straight ones (\")";
        } else if (content.matches(".*: *-?\\d+,\\d.*")) {
            cause = "a number has a decimal comma; write 1.5, or \"1,5\" in quotes";
        } else if (cause.contains("Leading zero")) {
            cause = "a number starts with 0; bits go in quotes, as \"0110\"";
        } else if (cause.contains("end-of-input")) {
            cause = "the file ends early; a closing brace, bracket or quote is missing";
        } else if (content.matches(".*: *[-\\d.]+ *[a-df-zA-DF-Zµμ].*")) {
            cause = "a value with a unit goes in quotes, as \"20 mM\"";
        }
        return new InputException("line " + line + ": not valid JSON: " + cause + ".");
    }

    public static JsonValue parse(String text) {
        return parse(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes the value as it was read, in strict JSON. */
    void copyTo(JsonGenerator json) {
        if (isObject()) {
            json.writeStartObject();
            children.forEach(member -> member.copyTo(json.writeName(member.key)));
            json.writeEndObject();
        } else if (isList()) {
            json.writeStartArray();
            children.forEach(item -> item.copyTo(json));
            json.writeEndArray();
        } else if (kind == JsonToken.VALUE_STRING
                || (isNumber() && !STRICT_NUMBER.matcher(text).matches())) {
            json.writeString(text);
        } else {
            json.writeRawValue(text);
        }
    }

    public boolean isNumber() {
        return kind.isNumeric();
    }

    /** The key that this value, or the list that holds it, stands under. */
    public String key() {
        return key;
    }

    public int line() {
        return line;
    }

    public boolean isObject() {
        return kind == JsonToken.START_OBJECT;
    }

    public boolean isNull() {
        return kind == JsonToken.VALUE_NULL;
    }

    public boolean isList() {
        return kind == JsonToken.START_ARRAY;
    }

    /** The text of a string, a number or a truth value. */
    public String text() {
        if (kind.isStructStart() || kind == JsonToken.VALUE_NULL) {
            throw wrongKind("a number or a text");
        }
        return text;
    }

    /** The text of a count. JSON's own numbers have no thousands marks, so a bare 50.000 is fifty. */
    public String count() {
        return kind == JsonToken.VALUE_NUMBER_FLOAT ? text.replaceFirst("\\.0+$", "") : text();
    }

    /** A list's items; a single value counts as a list of one. */
    public List<JsonValue> items() {
        return isList() ? List.copyOf(children) : List.of(this);
    }

    public List<String> texts() {
        return items().stream().map(JsonValue::text).toList();
    }

    public List<JsonValue> members() {
        if (kind != JsonToken.START_OBJECT) {
            throw wrongKind("an object in { }");
        }
        return List.copyOf(children);
    }

    public Optional<JsonValue> member(String name) {
        String wanted = Keyed.fold(name);
        return members().stream()
                .filter(member -> member.foldedKey.equals(wanted))
                .findFirst();
    }

    public JsonValue required(String name) {
        return member(name).orElseThrow(() -> located(new InputException(key + " needs the key \"" + name + "\".")));
    }

    /** Refuses every key but these. */
    public void allowOnly(List<String> known) {
        for (JsonValue member : members()) {
            if (!known.contains(member.key) && known.stream().map(Keyed::fold).noneMatch(member.foldedKey::equals)) {
                throw member.located(Keyed.unknown("key", member.key, known));
            }
        }
    }

    /** Runs a step that reads this value, and puts this value's line in front of its complaint. */
    public <T> T read(Supplier<T> step) {
        try {
            return step.get();
        } catch (InputException e) {
            throw e.getMessage().startsWith("line ") ? e : located(e);
        }
    }

    public InputException located(InputException fault) {
        return fault.at("line " + line);
    }

    private InputException wrongKind(String wanted) {
        String found = switch (kind) {
            case START_ARRAY -> "a list";
            case START_OBJECT -> "an object";
            default -> InputException.quote(text);
        };
        return located(InputException.notAllowed(key, found, wanted));
    }
}
