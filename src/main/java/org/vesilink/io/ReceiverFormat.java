package org.vesilink.io;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.vesilink.detection.ReceiverKind;
import org.vesilink.detection.ReceiverSettings;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.JsonValue;
import org.vesilink.format.Keys;
import org.vesilink.format.ObjectFormat;
import org.vesilink.format.Reading;
import org.vesilink.format.Schema;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;

/** The section "receiver", which may also be just the receiver's kind. */
final class ReceiverFormat implements Format<ReceiverFormat.Section> {
    /**
     * A scenario keeps the window among its parameters, so that it can be swept.
     *
     * @param statesWindow whether a file has given the window here; if not, one under "parameters" counts
     */
    record Section(ReceiverSettings settings, List<Double> window, boolean statesWindow) {
        static Section of(Scenario scenario) {
            Parameters parameters = scenario.parameters();
            return new Section(
                    scenario.chain().receiver(),
                    List.of(parameters.number(Parameter.WINDOW_START), parameters.number(Parameter.WINDOW_END)),
                    false);
        }

        Parameters windowInto(Parameters parameters) {
            return parameters.with(statedWindow());
        }

        Map<Parameter, Value> statedWindow() {
            if (!statesWindow) {
                return Map.of();
            }
            return Map.of(
                    Parameter.WINDOW_START,
                    new Value.Amount(window.get(0)),
                    Parameter.WINDOW_END,
                    new Value.Amount(window.get(1)));
        }
    }

    private static final Format<ReceiverKind> KIND = Formats.choice(ReceiverKind.ALL);

    private static final Format<ReceiverSettings.CountRule> THRESHOLD = Formats.parsed(
            Schema.anyOf(List.of(
                    Schema.oneOf(List.of(ReceiverSettings.CountRule.PER_SEQUENCE, ReceiverSettings.CountRule.COMMON)),
                    Formats.whole(0, ReceiverSettings.CountRule.HIGHEST).schema())),
            ReceiverSettings.CountRule::parse,
            rule -> rule.fixed().isPresent() ? (Object) rule.fixed().getAsInt() : rule);

    private static final Format<List<Double>> WINDOW = Formats.pair(Formats.parsed(
            Schema.ofType("number").with("minimum", 0).with("maximum", 2),
            (field, text) -> Quantities.parse(field, text, Unit.NONE, 0, 2),
            edge -> edge));

    private static final Section PAPER = Section.of(Scenario.DEFAULT);
    private static final ObjectFormat<Section> KEYS = new ObjectFormat<>(PAPER, ReceiverFormat::declare);

    private static Section declare(Keys<Section> keys) {
        ReceiverKind kind = keys.optional("kind", KIND, section -> section.settings.kind());
        List<Double> window = keys.optional("window", WINDOW, Section::window);
        ReceiverSettings.CountRule threshold =
                keys.optional("threshold", THRESHOLD, section -> section.settings.threshold());
        int samples = keys.optional(
                "samples", Formats.whole(1, ReceiverSettings.MOST_SAMPLES), section -> section.settings.samples());
        int back =
                keys.optional("back", Formats.whole(0, ReceiverSettings.MOST_BACK), section -> section.settings.back());
        int ahead = keys.optional(
                "ahead", Formats.whole(0, ReceiverSettings.MOST_AHEAD), section -> section.settings.ahead());
        int iterations = keys.since(3)
                .optional(
                        "iterations",
                        Formats.whole(1, ReceiverSettings.MOST_ITERATIONS),
                        section -> section.settings.iterations());
        return new Section(
                new ReceiverSettings(kind, threshold, samples, back, ahead, iterations), window, keys.has("window"));
    }

    /**
     * A section that has only some of the keys, and leaves the others as they are.
     *
     * @param window both of its parameters, or none
     */
    record Partial(Map<TextSetting, String> settings, Map<Parameter, Value> window) {}

    static Format<Partial> partial() {
        return Formats.of(
                Schema.EMPTY.with("$ref", "#/properties/receiver"),
                ReceiverFormat::readPartial,
                ReceiverFormat::writePartial);
    }

    private static Partial readPartial(JsonValue json, Reading reading) {
        // Whether a key has an effect depends on the receiver that it is overlaid on, so there are no warnings here.
        Section section = new ReceiverFormat().read(json, new Reading(reading.owner(), reading.key(), warning -> {}));
        Scenario whole = Scenario.DEFAULT.withChain(Chain.PAPER.withReceiver(section.settings));
        Map<TextSetting, String> settings = new EnumMap<>(TextSetting.class);
        for (TextSetting setting : TextSetting.OF_RECEIVER) {
            if (json.isObject() ? json.member(setting.receiverKey()).isPresent() : setting == TextSetting.RECEIVER) {
                settings.put(setting, setting.get(whole));
            }
        }
        return new Partial(settings, section.statedWindow());
    }

    private static Object writePartial(Partial partial) {
        Map<String, Object> members = new LinkedHashMap<>();
        new TreeMap<>(partial.settings)
                .forEach((setting, text) ->
                        members.put(setting.receiverKey(), text.matches("\\d+") ? (Object) Long.valueOf(text) : text));
        if (!partial.window.isEmpty()) {
            members.put(
                    "window",
                    new TreeMap<>(partial.window)
                            .values().stream().map(ParametersFormat::write).toList());
        }
        return members;
    }

    @Override
    public Section read(JsonValue json, Reading reading) {
        return overlay(json, PAPER, reading);
    }

    @Override
    public Section overlay(JsonValue json, Section base, Reading reading) {
        if (!json.isObject()) {
            return new Section(base.settings.withKind(KIND.read(json, reading)), base.window, false);
        }
        Section section = KEYS.overlay(json, base, reading);
        // A window that is not allowed is refused here, where its line is known.
        json.member("window").ifPresent(window -> window.read(() -> section.windowInto(Parameters.DEFAULTS)));
        warnOfUnusedKeys(section, base, reading);
        return section;
    }

    private static void warnOfUnusedKeys(Section section, Section base, Reading reading) {
        ReceiverKind kind = section.settings.kind();
        Map<String, Object> before = KEYS.write(base, ScenarioFormat.VERSION);
        KEYS.write(section, ScenarioFormat.VERSION).forEach((key, value) -> {
            if (!key.equals("kind") && !kind.uses(key) && !value.equals(before.get(key))) {
                reading.warn(
                        "receiver: \"" + key + "\" has no effect, as the " + kind.key() + " receiver does not use it.");
            }
        });
    }

    @Override
    public Object write(Section section, int version) {
        return KEYS.write(section, version);
    }

    @Override
    public int version(Section section) {
        return KEYS.version(section);
    }

    @Override
    public Schema schema() {
        return KEYS.schema();
    }
}
