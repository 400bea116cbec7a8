package org.vesilink.io;

import java.util.List;
import java.util.Map;
import org.vesilink.coding.Bits;
import org.vesilink.coding.Code;
import org.vesilink.coding.Codebook;
import org.vesilink.coding.Codes;
import org.vesilink.coding.ConvolutionalCode;
import org.vesilink.coding.SentBits;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.JsonValue;
import org.vesilink.format.ListFormat;
import org.vesilink.format.ObjectFormat;
import org.vesilink.format.Reading;
import org.vesilink.format.Schema;
import org.vesilink.modulation.BitPattern;
import org.vesilink.modulation.Moment;
import org.vesilink.modulation.Rule;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Limits;
import org.vesilink.support.Keyed;

/** The formats of own schemes, the preamble and the code. */
final class ChainFormat {
    static final Schema NAME = Schema.ofType("string").with("minLength", 1).with("maxLength", Limits.NAME_LENGTH);

    static final Format<SentBits> PREAMBLE = Formats.parsed(
            Schema.matching("^[01]{0," + Limits.PREAMBLE + "}$"),
            (field, text) -> new SentBits(Bits.digits(field, text, 0, Limits.PREAMBLE)),
            Bits::digits);

    private static final Format<BitPattern> PATTERN = Formats.parsed(
            Schema.matching("^[01?]{0," + BitPattern.BEFORE + "}\\[[01?]\\][01?]{0," + BitPattern.AFTER + "}$"),
            BitPattern::parse,
            BitPattern::text);

    private static final Format<Rule.Stretch> STRETCH = Formats.pair(
                    Formats.parsed(Schema.ofType("string"), Moment::parse, Moment::text))
            .as(ends -> new Rule.Stretch(ends.get(0), ends.get(1)), stretch -> List.of(stretch.from(), stretch.to()));

    private static final ListFormat<Rule.Stretch> STRETCHES = ListFormat.of(STRETCH, 0, Rule.MOST_STRETCHES);

    private static final Format<List<Rule.Stretch>> LIGHT = Formats.of(
            STRETCHES.schema(),
            ChainFormat::readLight,
            on -> STRETCHES.write(on, 1),
            on -> on.stream()
                            .anyMatch(stretch ->
                                    stretch.from().isMultiple() || stretch.to().isMultiple())
                    ? 4
                    : 1);

    private static final Format<Rule> RULE = new ObjectFormat<>(
            Scheme.OOK.rules().get(0),
            keys -> new Rule(keys.required("bits", PATTERN, Rule::bits), keys.required("on", LIGHT, Rule::on)));

    private static final Format<Scheme> SCHEME = new ObjectFormat<>(Scheme.OOK, keys -> {
        String name = keys.required("name", Formats.text(NAME), Scheme::name);
        List<Rule> rules =
                keys.required("rules", ListFormat.of(RULE, 0, Limits.RULES).byNumber("rule"), Scheme::rules);
        return Scheme.own(name.strip(), rules, 0);
    });

    /** A chain checks the names, and gives each scheme its place. */
    static final Format<List<Scheme>> OWN_SCHEMES = ListFormat.of(SCHEME, 0, Limits.OWN_SCHEMES)
            .byName()
            .as(schemes -> Chain.PAPER.withOwnSchemes(schemes).ownSchemes(), schemes -> schemes);

    private static final String WORDS = "words";

    static final Format<Code> CODE = Formats.of(
            codeSchema(),
            ChainFormat::readCode,
            ChainFormat::writeCode,
            code -> code instanceof ConvolutionalCode ? 3 : 2);

    private ChainFormat() {}

    /** The schemes that are chosen, among those that there are. */
    static Format<List<Scheme>> chosenSchemes(List<Scheme> all) {
        Format<Scheme> name = Formats.parsed(
                Schema.ofType("string").with("examples", Scheme.PAPER),
                (field, text) -> Keyed.parse(field, all, text),
                Scheme::key);
        return ListFormat.of(name, 1, Scheme.PAPER.size() + Limits.OWN_SCHEMES);
    }

    /** One stretch may stand without the list around it, and all may be one line, as in the window. */
    private static List<Rule.Stretch> readLight(JsonValue json, Reading reading) {
        List<Rule.Stretch> stretches;
        if (!json.isList()) {
            stretches = Rule.stretches(reading.field(), json.text());
        } else if (json.items().isEmpty() || json.items().stream().anyMatch(JsonValue::isList)) {
            stretches = STRETCHES.read(json, reading);
        } else {
            stretches = List.of(STRETCH.read(json, reading));
        }
        Limits.require(reading.owner() + ", the stretches in on", stretches.size(), Rule.MOST_STRETCHES);
        return stretches;
    }

    private static Schema codeSchema() {
        Schema words = Schema.ofType("object")
                .with("propertyNames", BerFormat.BITS.keywords())
                .with("additionalProperties", BerFormat.BITS.keywords());
        return Schema.anyOf(List.of(
                Schema.oneOf(Codes.FIXED), Schema.matching("^bch-\\d+-\\d+$"), Schema.object(Map.of(WORDS, words))));
    }

    private static Code readCode(JsonValue json, Reading reading) {
        if (!json.isObject()) {
            return Codes.named(reading.field(), json.text());
        }
        json.allowOnly(List.of(WORDS));
        JsonValue words = json.required(WORDS);
        List<Map.Entry<String, String>> pairs = words.members().stream()
                .map(word -> Map.entry(word.key(), word.text()))
                .toList();
        return words.read(() -> Codebook.own(reading.field(), pairs));
    }

    private static Object writeCode(Code code) {
        return code instanceof Codebook book && book.key().equals(Codebook.OWN) ? Map.of(WORDS, book.words()) : code;
    }
}
