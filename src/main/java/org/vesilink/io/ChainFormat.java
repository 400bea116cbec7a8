package org.vesilink.io;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.coding.Code;
import org.vesilink.coding.Codebook;
import org.vesilink.detection.ReceiverKind;
import org.vesilink.detection.ReceiverSettings;
import org.vesilink.modulation.BitPattern;
import org.vesilink.modulation.Moment;
import org.vesilink.modulation.Rule;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.TextSetting;
import org.vesilink.support.InputException;

/** The keys of format version 2: own schemes, the preamble, the receiver and the code. */
final class ChainFormat {
    static final String OWN_SCHEMES = "ownSchemes";
    static final String WINDOW = "window";
    static final String WORDS = "words";
    static final List<String> KEYS =
            List.of(OWN_SCHEMES, TextSetting.PREAMBLE.key(), TextSetting.RECEIVER.key(), TextSetting.CODE.key());
    static final List<TextSetting> RECEIVER_SETTINGS = TextSetting.ALL.stream()
            .filter(setting -> !setting.receiverKey().isEmpty())
            .toList();

    private ChainFormat() {}

    /** Unless the file goes on to choose schemes, the paper's and all own ones are chosen. */
    static Scenario read(JsonValue root, Scenario base, Consumer<String> doubts) {
        Scenario scenario =
                root.member(OWN_SCHEMES).map(list -> ownSchemes(list, base)).orElse(base);
        scenario = set(root, TextSetting.PREAMBLE.key(), TextSetting.PREAMBLE, scenario);
        Scenario uncoded = scenario;
        Scenario coded = root.member(TextSetting.CODE.key())
                .filter(JsonValue::isObject)
                .map(book -> uncoded.withChain(uncoded.chain().withCode(codebook(book))))
                .orElseGet(() -> set(root, TextSetting.CODE.key(), TextSetting.CODE, uncoded));
        return root.member(TextSetting.RECEIVER.key())
                .filter(JsonValue::isObject)
                .map(section -> receiver(section, coded, doubts))
                .orElseGet(() -> set(root, TextSetting.RECEIVER.key(), TextSetting.RECEIVER, coded));
    }

    private static Scenario set(JsonValue owner, String key, TextSetting setting, Scenario scenario) {
        return owner.member(key)
                .map(value -> value.read(() -> setting.set(scenario, value.count())))
                .orElse(scenario);
    }

    private static Scenario ownSchemes(JsonValue list, Scenario base) {
        Chain chain = base.chain().withOwnSchemes(List.of());
        for (JsonValue scheme : list.items()) {
            scheme.allowOnly(List.of("name", "rules"));
            String name = scheme.required("name").text();
            List<JsonValue> written = scheme.required("rules").items();
            List<Rule> rules = IntStream.range(0, written.size())
                    .mapToObj(i -> rule(written.get(i), InputException.quote(name) + ", rule " + (i + 1)))
                    .toList();
            Chain before = chain;
            chain = scheme.read(() -> before.plus(name.strip(), rules));
        }
        return base.withChain(chain).withSchemes(chain.allSchemes());
    }

    private static Rule rule(JsonValue rule, String place) {
        rule.allowOnly(List.of("bits", "on"));
        JsonValue bits = rule.required("bits");
        BitPattern pattern = bits.read(() -> BitPattern.parse(place + ", bits", bits.text()));
        JsonValue on = rule.required("on");
        return on.read(() -> {
            // One stretch may stand without the list around it, and all may be one line, as in the window.
            List<JsonValue> pairs = on.items().stream().anyMatch(JsonValue::isList)
                            || on.items().isEmpty()
                    ? on.items()
                    : List.of(on);
            List<Rule.Stretch> stretches = !on.isList()
                    ? Rule.stretches(place + ", on", on.text())
                    : pairs.stream()
                            .map(pair -> {
                                List<String> ends = pair(pair, place + ", on");
                                return new Rule.Stretch(
                                        Moment.parse(place + ", on", ends.get(0)),
                                        Moment.parse(place + ", on", ends.get(1)));
                            })
                            .toList();
            Limits.require(place + ", the stretches in on", stretches.size(), Rule.MOST_STRETCHES);
            return new Rule(pattern, stretches);
        });
    }

    private static List<String> pair(JsonValue list, String field) {
        if (list.items().size() != 2) {
            throw InputException.notAllowed(field, "a list of " + list.items().size(), "[from, to]");
        }
        return list.texts();
    }

    private static Code codebook(JsonValue book) {
        book.allowOnly(List.of(WORDS));
        JsonValue words = book.required(WORDS);
        return words.read(() -> Codebook.own(
                "code",
                words.members().stream()
                        .map(word -> Map.entry(word.key(), word.text()))
                        .toList()));
    }

    private static Scenario receiver(JsonValue section, Scenario base, Consumer<String> doubts) {
        section.allowOnly(
                Stream.concat(Stream.of(WINDOW), RECEIVER_SETTINGS.stream().map(TextSetting::receiverKey))
                        .toList());
        Scenario scenario = section.member(WINDOW)
                .map(window -> window.read(() -> {
                    List<String> ends = pair(window, WINDOW);
                    return base.withSettings(
                            Map.of(Parameter.WINDOW_START.key(), ends.get(0), Parameter.WINDOW_END.key(), ends.get(1)));
                }))
                .orElse(base);
        for (TextSetting setting : RECEIVER_SETTINGS) {
            scenario = set(section, setting.receiverKey(), setting, scenario);
        }
        Scenario read = scenario;
        ReceiverKind kind = read.chain().receiver().kind();
        Stream.concat(
                        RECEIVER_SETTINGS.stream()
                                .filter(setting -> setting.isIdle(read)
                                        && !setting.get(read).equals(setting.get(base)))
                                .map(TextSetting::receiverKey),
                        Stream.of(WINDOW)
                                .filter(key ->
                                        !kind.uses(key) && !read.parameters().equals(base.parameters())))
                .forEach(key -> doubts.accept("receiver: \"" + key + "\" has no effect, as the " + kind.key()
                        + " receiver does not use it."));
        return read;
    }

    /** Nothing for the paper's link, whose file then opens in release 1.0. */
    static Map<String, Object> toJson(Scenario scenario) {
        Chain chain = scenario.chain();
        Parameters parameters = scenario.parameters();
        if (chain.equals(Chain.PAPER) && parameters.hasPapersWindow()) {
            return Map.of();
        }
        ReceiverSettings receiver = chain.receiver();
        return Json.object(
                OWN_SCHEMES,
                chain.ownSchemes().stream()
                        .map(scheme -> Json.object(
                                "name",
                                scheme.name(),
                                "rules",
                                scheme.rules().stream()
                                        .map(rule -> Json.object(
                                                "bits",
                                                rule.bits().text(),
                                                "on",
                                                rule.on().stream()
                                                        .map(stretch -> List.of(
                                                                stretch.from().text(),
                                                                stretch.to().text()))
                                                        .toList()))
                                        .toList()))
                        .toList(),
                TextSetting.PREAMBLE.key(),
                chain.preamble().digits(),
                TextSetting.RECEIVER.key(),
                Json.object(
                        "kind",
                        receiver.kind(),
                        WINDOW,
                        List.of(parameters.number(Parameter.WINDOW_START), parameters.number(Parameter.WINDOW_END)),
                        "threshold",
                        receiver.threshold().fixed().isPresent()
                                ? (Object) receiver.threshold().fixed().getAsInt()
                                : receiver.threshold(),
                        "samples",
                        receiver.samples(),
                        "back",
                        receiver.back(),
                        "ahead",
                        receiver.ahead()),
                TextSetting.CODE.key(),
                chain.code() instanceof Codebook book && book.key().equals(Codebook.OWN)
                        ? Json.object(WORDS, book.words())
                        : chain.code());
    }
}
