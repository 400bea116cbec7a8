package org.vesilink.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.vesilink.coding.Codes;
import org.vesilink.detection.Noise;
import org.vesilink.detection.ReceiverKind;
import org.vesilink.detection.ReceiverSettings;
import org.vesilink.modulation.BitPattern;
import org.vesilink.modulation.Rule;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Keyword;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Range;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;

/** The JSON Schema of a scenario file, made from the parameter declarations. */
public final class ScenarioSchema {
    private static final String QUANTITY = "^\\s*(pH\\s*)?[-+]?[0-9.,]";

    private ScenarioSchema() {}

    public static String text() {
        Map<String, Object> parameters = new LinkedHashMap<>();
        Parameter.MODEL.forEach(parameter -> parameters.put(parameter.key(), parameter(parameter)));
        Map<String, Object> ber = new LinkedHashMap<>();
        Arrays.stream(BerField.values()).forEach(field -> ber.put(field.key(), berField(field)));
        Map<String, Object> schema = Json.object(
                "$schema",
                "https://json-schema.org/draft/2020-12/schema",
                "title",
                "VesiLink scenario, version " + ScenarioFormat.VERSION);
        schema.putAll(object(Json.object(
                "$schema",
                Json.object("type", "string"),
                ScenarioFormat.VERSION_KEY,
                Json.object("enum", List.of(1, ScenarioFormat.VERSION)),
                ScenarioFormat.PARAMETERS,
                object(parameters),
                Scenario.BITS_KEY,
                bits(),
                ScenarioFormat.SCHEMES,
                list(Json.object("type", "string", "examples", Scheme.PAPER), Scheme.PAPER.size() + Limits.OWN_SCHEMES),
                ChainFormat.OWN_SCHEMES,
                ownSchemes(),
                TextSetting.PREAMBLE.key(),
                Json.object("type", "string", "pattern", "^[01]{0," + Limits.PREAMBLE + "}$"),
                TextSetting.RECEIVER.key(),
                receiver(),
                TextSetting.CODE.key(),
                Json.object(
                        "anyOf",
                        List.of(
                                Json.object("enum", Codes.FIXED),
                                Json.object("type", "string", "pattern", "^bch-\\d+-\\d+$"),
                                object(Json.object(
                                        ChainFormat.WORDS,
                                        Json.object(
                                                "type",
                                                "object",
                                                "propertyNames",
                                                bits(),
                                                "additionalProperties",
                                                bits()))))),
                DatasetFormat.KEY,
                data(),
                ScenarioFormat.BER,
                object(ber))));
        return Json.text(schema);
    }

    private static Map<String, Object> parameter(Parameter parameter) {
        List<Object> forms = new ArrayList<>();
        List<String> words =
                new ArrayList<>(parameter.keywords().stream().map(Keyword::key).toList());
        String unit = "";
        if (parameter.takesNumbers()) {
            Range range = parameter.range();
            forms.addAll(quantity(range.min(), range.max()));
            unit = range.unit().si() == Unit.NONE
                    ? ""
                    : " A number is in " + range.unit().si().symbol() + ".";
            if (Double.isInfinite(range.max())) {
                words.add("inf");
            }
        }
        if (!words.isEmpty()) {
            forms.add(Json.object("enum", words));
        }
        return Json.object(
                "title",
                parameter.label(),
                "description",
                parameter.help() + unit,
                "default",
                ScenarioFormat.toJson(parameter.defaultValue()),
                "anyOf",
                forms);
    }

    /** A number within limits, or a text such as "20 mM", whose limits only the program can check. */
    private static List<Object> quantity(double min, double max) {
        Map<String, Object> number = Json.object("type", "number", "minimum", min);
        if (Double.isFinite(max)) {
            number.put("maximum", max);
        }
        return List.of(number, Json.object("type", "string", "pattern", QUANTITY));
    }

    private static Map<String, Object> ownSchemes() {
        Map<String, Object> rule = object(Json.object(
                "bits",
                        Json.object(
                                "type",
                                "string",
                                "pattern",
                                "^[01?]{0," + BitPattern.BEFORE + "}\\[[01?]\\][01?]{0," + BitPattern.AFTER + "}$"),
                "on", list(list(Json.object("type", "string"), 2, 2), 0, Rule.MOST_STRETCHES)));
        return list(
                object(Json.object(
                        "name",
                        Json.object("type", "string", "minLength", 1, "maxLength", Limits.NAME_LENGTH),
                        "rules",
                        list(rule, 0, Limits.RULES))),
                0,
                Limits.OWN_SCHEMES);
    }

    private static Map<String, Object> receiver() {
        return object(Json.object(
                "kind",
                Json.object("enum", ReceiverKind.ALL),
                ChainFormat.WINDOW,
                list(Json.object("type", "number", "minimum", 0, "maximum", 2), 2, 2),
                "threshold",
                Json.object(
                        "anyOf",
                        List.of(
                                Json.object(
                                        "enum",
                                        List.of(
                                                ReceiverSettings.CountRule.PER_SEQUENCE,
                                                ReceiverSettings.CountRule.COMMON)),
                                whole(0, ReceiverSettings.CountRule.HIGHEST))),
                "samples",
                whole(ReceiverSettings.MOST_SAMPLES),
                "back",
                whole(0, ReceiverSettings.MOST_BACK),
                "ahead",
                whole(0, ReceiverSettings.MOST_AHEAD)));
    }

    private static Map<String, Object> berField(BerField field) {
        Range durations = Parameter.BIT_DURATION.range();
        Range buffers = Parameter.BUFFER_MOLARITY.range();
        return switch (field) {
            case RATES -> list(Json.object("anyOf", quantity(1 / durations.max(), 1 / durations.min())), Limits.RATES);
            case BUFFER_MOLARITIES ->
                Json.object(
                        "anyOf",
                        List.of(
                                list(Json.object("anyOf", quantity(buffers.min(), buffers.max())), Limits.BUFFERS),
                                Json.object("const", BerField.AUTO)));
            case SEQUENCE_COUNT -> whole(Limits.SEQUENCES);
            case SEQUENCE_LENGTH -> whole(Limits.SEQUENCE_LENGTH);
            case SEED -> Json.object("type", "integer");
            case SEQUENCES -> list(bits(), Limits.SEQUENCES);
            case NOISE -> Json.object("enum", List.of(Noise.values()));
            case METHOD -> Json.object("enum", List.of(BerMethod.values()));
            case TRIALS -> whole(Limits.TRIALS);
        };
    }

    private static Map<String, Object> object(Map<String, Object> properties) {
        return Json.object("type", "object", "additionalProperties", false, "properties", properties);
    }

    private static Map<String, Object> list(Object items, int most) {
        return list(items, 1, most);
    }

    private static Map<String, Object> list(Object items, int least, int most) {
        return Json.object("type", "array", "minItems", least, "maxItems", most, "items", items);
    }

    private static Map<String, Object> whole(int most) {
        return whole(1, most);
    }

    private static Map<String, Object> whole(int least, int most) {
        return Json.object("type", "integer", "minimum", least, "maximum", most);
    }

    private static Map<String, Object> bits() {
        return Json.object("type", "string", "pattern", "^\\s*[01][01\\s]*$");
    }

    private static Map<String, Object> data() {
        Map<String, Object> number = Json.object("type", "number");
        Map<String, Object> text = Json.object("type", "string", "maxLength", Limits.NAME_LENGTH);
        return list(
                object(Json.object(
                        "name",
                        text,
                        "signal",
                        Json.object("enum", Observed.ALL),
                        "unit",
                        text,
                        "scale",
                        number,
                        "offset",
                        number,
                        "delay",
                        number,
                        "x",
                        list(number, Limits.DATA_POINTS),
                        "y",
                        list(number, Limits.DATA_POINTS))),
                0,
                Limits.DATASETS);
    }
}
