package org.vesilink.io;

import java.util.List;
import java.util.Map;
import org.vesilink.detection.ReceiverKind;
import org.vesilink.detection.ReceiverSettings;
import org.vesilink.io.format.Format;
import org.vesilink.io.format.Formats;
import org.vesilink.io.format.Keys;
import org.vesilink.io.format.ObjectFormat;
import org.vesilink.io.format.Reading;
import org.vesilink.io.format.Schema;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Quantities;
import org.vesilink.parameter.Unit;
import org.vesilink.parameter.Value;
import org.vesilink.scenario.Scenario;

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
            if (!statesWindow) {
                return parameters;
            }
            return parameters.with(Map.of(
                    Parameter.WINDOW_START,
                    new Value.Amount(window.get(0)),
                    Parameter.WINDOW_END,
                    new Value.Amount(window.get(1))));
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
        return new Section(new ReceiverSettings(kind, threshold, samples, back, ahead), window, keys.has("window"));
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
