package org.vesilink.io;

import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** The scenario file, read and written. docs/file-format.md describes it. */
public final class ScenarioFormat {
    public static final int VERSION = 2;
    static final String VERSION_KEY = "formatVersion";
    static final String PARAMETERS = "parameters";
    static final String SCHEMES = "schemes";
    static final String BER = "ber";
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("$schema", VERSION_KEY, PARAMETERS, Scenario.BITS_KEY, SCHEMES, BER, DatasetFormat.KEY),
                    ChainFormat.KEYS.stream())
            .toList();
    private static final List<BerField> BER_FIELDS = List.of(BerField.values());

    private ScenarioFormat() {}

    public static Scenario parse(String text) {
        return parse(text, doubt -> {});
    }

    public static Scenario parse(String text, Consumer<String> doubts) {
        return read(JsonValue.parse(text.getBytes(StandardCharsets.UTF_8)), Scenario.DEFAULT, doubts);
    }

    /** Reads a scenario; what it leaves out comes from {@code base}. */
    public static Scenario read(JsonValue root, Scenario base) {
        return read(root, base, doubt -> {});
    }

    /** The same; {@code doubts} hears of each value that may have meant something else. */
    public static Scenario read(JsonValue root, Scenario base, Consumer<String> doubts) {
        requireVersion(root, VERSION);
        for (JsonValue member : root.members()) {
            boolean parameter = Keyed.find(Parameter.ALL, member.key()).isPresent();
            if (parameter || Keyed.find(BER_FIELDS, member.key()).isPresent()) {
                throw member.located(new InputException("unknown key " + InputException.quote(member.key())
                        + " at the top level; it belongs inside \"" + (parameter ? PARAMETERS : BER) + "\"."));
            }
        }
        root.allowOnly(KEYS);
        Parameters parameters = root.member(PARAMETERS)
                .map(value -> parameters(value, base.parameters(), doubts))
                .orElse(base.parameters());
        Scenario linked = ChainFormat.read(root, base.withParameters(parameters), doubts);
        Scenario sending = root.member(Scenario.BITS_KEY)
                .map(value -> value.read(() -> linked.withBits(String.join("", value.texts()))))
                .orElse(linked);
        return root.member(SCHEMES)
                .map(value -> value.read(() -> sending.withSchemes(schemes(value, sending.chain()))))
                .orElse(sending)
                .withBer(root.member(BER)
                        .map(value -> ber(value, base.ber(), doubts))
                        .orElse(base.ber()))
                .withData(
                        root.member(DatasetFormat.KEY).map(DatasetFormat::read).orElse(base.data()));
    }

    /** Comes before all else, so that a newer file is refused for being newer and not for its unknown keys. */
    public static void requireVersion(JsonValue root, int newest) {
        root.member(VERSION_KEY).ifPresent(value -> {
            long version = value.read(() -> Quantities.parseWhole(VERSION_KEY, value.count(), 1, Integer.MAX_VALUE));
            if (version > newest) {
                throw value.located(new InputException(VERSION_KEY + " " + version
                        + " is newer than this VesiLink, which reads up to version " + newest + "; update VesiLink."));
            }
        });
    }

    private static Parameters parameters(JsonValue section, Parameters base, Consumer<String> doubts) {
        Map<Parameter, Value> changes = new EnumMap<>(Parameter.class);
        for (JsonValue member : section.members()) {
            Parameter parameter = member.read(() -> Parameter.byKey(member.key()));
            if (changes.put(parameter, member.read(() -> parameter.parse(member.text()))) != null) {
                throw member.located(new InputException(parameter.field() + " is given twice; keep only one."));
            }
            parameter.doubt(member.text()).ifPresent(doubts);
        }
        return base.with(changes);
    }

    private static List<Scheme> schemes(JsonValue list, Chain chain) {
        return list.items().stream()
                .map(item -> item.read(() -> Keyed.parse(SCHEMES, chain.allSchemes(), item.text())))
                .toList();
    }

    private static BerSettings ber(JsonValue section, BerSettings base, Consumer<String> doubts) {
        section.allowOnly(BER_FIELDS.stream().map(BerField::key).toList());
        // The count starts from 1, so that a long sequence is not refused on account of the default count.
        BerSettings settings = section.member(BerField.SEQUENCE_COUNT.key()).isPresent()
                ? BerField.SEQUENCE_COUNT.set(base, List.of("1"))
                : base;
        for (BerField field : BER_FIELDS) {
            JsonValue value = section.member(field.key()).orElse(null);
            if (value != null) {
                BerSettings before = settings;
                if (value.items().isEmpty()) {
                    throw value.located(InputException.notAllowed(
                            field.key(), "an empty list", "at least one value, or leave the key out"));
                }
                List<String> items = value.read(() -> items(field, value));
                settings = value.read(() -> field.set(before, items));
                field.doubt(items).ifPresent(doubts);
                if (!field.isList() && value.text().matches("[1-9]\\d{0,2}\\.000")) {
                    doubts.accept(field.key() + ": " + value.text() + " is read as " + value.count()
                            + ". For thousands, leave the point out.");
                }
            }
        }
        return settings;
    }

    /** A list of numbers may be one text, as the window shows it: "0; 5; 20". */
    private static List<String> items(BerField field, JsonValue value) {
        if (!field.isList()) {
            return List.of(value.count());
        }
        return field != BerField.SEQUENCES && !value.isList() && value.text().matches("(?s).*(;|,\\s).*")
                ? Quantities.split(field.key(), value.text())
                : value.texts();
    }

    public static String write(Scenario scenario) {
        return Json.text(toJson(scenario));
    }

    /** With JSON's escapes for all beyond ASCII, as a PNG's text chunk cannot hold a name in Greek. */
    public static String writeAscii(Scenario scenario) {
        return write(scenario)
                .chars()
                .mapToObj(c ->
                        c < 128 ? Character.toString(c) : "\\u" + HexFormat.of().toHexDigits((char) c))
                .collect(Collectors.joining());
    }

    /** Every value, defaults too, so that a file means the same if a default ever changes. */
    public static Map<String, Object> toJson(Scenario scenario) {
        Map<String, Object> parameters = new LinkedHashMap<>();
        Parameter.MODEL.forEach(parameter ->
                parameters.put(parameter.key(), toJson(scenario.parameters().get(parameter))));
        Map<String, Object> ber = new LinkedHashMap<>();
        for (BerField field : BER_FIELDS) {
            if (field != BerField.SEQUENCES
                    || !scenario.ber().sequences().given().isEmpty()) {
                ber.put(field.key(), field.get(scenario.ber()));
            }
        }
        Map<String, Object> newer = new LinkedHashMap<>(ChainFormat.toJson(scenario));
        if (!scenario.data().isEmpty()) {
            newer.put(DatasetFormat.KEY, DatasetFormat.toJson(scenario.data()));
        }
        Map<String, Object> json = Json.object(
                VERSION_KEY,
                newer.isEmpty() ? 1 : VERSION,
                PARAMETERS,
                parameters,
                Scenario.BITS_KEY,
                scenario.bits().digits(),
                SCHEMES,
                scenario.schemes(),
                BER,
                ber);
        json.putAll(newer);
        return json;
    }

    static Object toJson(Value value) {
        return value instanceof Value.Amount amount ? (Object) amount.si() : value;
    }
}
