package org.vesilink.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.vesilink.channel.ChannelTable;
import org.vesilink.coding.Bits;
import org.vesilink.coding.Code;
import org.vesilink.coding.DataBits;
import org.vesilink.coding.SentBits;
import org.vesilink.design.Goal;
import org.vesilink.format.Format;
import org.vesilink.format.Formats;
import org.vesilink.format.Json;
import org.vesilink.format.JsonValue;
import org.vesilink.format.Keys;
import org.vesilink.format.ListFormat;
import org.vesilink.format.ObjectFormat;
import org.vesilink.format.Reading;
import org.vesilink.format.Schema;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.parameter.Quantities;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.ChartEdits;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.Choices;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.FigureSetup;
import org.vesilink.scenario.KeptFigure;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Manuscript;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** The scenario file. Its reader, writer, schema and version all follow from {@link #declare}. docs/file-format.md describes it. */
public final class ScenarioFormat {
    /** The newest format version. */
    public static final int VERSION = 4;

    private static final String VERSION_KEY = "formatVersion";

    private static final Format<DataBits> BITS = Formats.of(
            BerFormat.BITS,
            (json, reading) -> DataBits.parse(reading.field(), String.join("", json.texts()), Limits.BITS),
            Bits::digits);

    private static final Format<Double> TARGET =
            Formats.parsed(Formats.NUMBER.schema(), Goal::parseTarget, target -> target);
    private static final ObjectFormat<Scenario> FILE = new ObjectFormat<>(Scenario.DEFAULT, ScenarioFormat::declare);

    private ScenarioFormat() {}

    private static Scenario declare(Keys<Scenario> keys) {
        // These two say something about the file, and are no part of the scenario.
        keys.onlyIfSet(
                "$schema", Formats.of(Schema.ofType("string"), (json, reading) -> "", text -> text), scenario -> "");
        keys.onlyIfSet(VERSION_KEY, Formats.whole(1, VERSION), scenario -> 1);

        String name = keys.since(3)
                .onlyIfSet(
                        "name",
                        Formats.text(ChainFormat.NAME),
                        scenario -> scenario.figureSetup().name());
        Parameters parameters = keys.optional("parameters", new ParametersFormat(), Scenario::parameters);
        DataBits bits = keys.optional("bits", BITS, Scenario::bits);
        List<Scheme> own = keys.since(2)
                .optional(
                        "ownSchemes",
                        ChainFormat.OWN_SCHEMES,
                        scenario -> scenario.chain().ownSchemes());
        List<Scheme> all = Chain.PAPER.withOwnSchemes(own).allSchemes();
        List<Scheme> chosen = keys.optional("schemes", ChainFormat.chosenSchemes(all), Scenario::schemes);
        BerSettings ber = keys.optional("ber", BerFormat.SECTION, Scenario::ber);
        SentBits preamble = keys.since(2)
                .optional(
                        "preamble",
                        ChainFormat.PREAMBLE,
                        scenario -> scenario.chain().preamble());
        ReceiverFormat.Section receiver =
                keys.since(2).optional("receiver", new ReceiverFormat(), ReceiverFormat.Section::of);
        Code code = keys.since(2)
                .optional("code", ChainFormat.CODE, scenario -> scenario.chain().code());
        Optional<ChannelTable> channel = keys.since(4)
                .onlyIfSet(
                        Scenario.CHANNEL_KEY,
                        ChannelFormat.CHANNEL,
                        scenario -> scenario.chain().channel());
        List<ComparedDesign> designs = keys.since(3).onlyIfSet("compare", CompareFormat.DESIGNS, Scenario::designs);
        Map<ChartName, ChartEdits> charts = keys.since(3).onlyIfSet("charts", ChartsFormat.SECTION, Scenario::charts);
        List<Dataset> data =
                keys.since(2).onlyIfSet("data", ListFormat.of(DatasetFormat.SET, 0, Limits.DATASETS), Scenario::data);

        double target = keys.since(4)
                .onlyIfSet("targetBer", TARGET, scenario -> scenario.choices().targetBer());
        Choices fit = keys.since(4)
                .onlyIfSet("fit", fitChoices(), scenario -> scenario.choices().withTargetBer(Goal.USUAL_TARGET));

        String notes = keys.since(4)
                .onlyIfSet(
                        "notes",
                        Formats.text(Schema.ofType("string")),
                        scenario -> scenario.manuscript().notes());
        List<KeptFigure> figures = keys.since(4)
                .onlyIfSet(
                        "figures",
                        KeptFormat.FIGURES,
                        scenario -> scenario.manuscript().figures());

        // A file that has own schemes, and does not choose among them, gets all.
        List<Scheme> schemes = keys.has("ownSchemes") && !keys.has("schemes") ? all : chosen;
        return new Scenario(
                receiver.windowInto(parameters),
                bits,
                schemes,
                ber,
                new Chain(own, preamble, receiver.settings(), code, channel),
                data,
                new FigureSetup(name, designs, charts, fit.withTargetBer(target), new Manuscript(figures, notes)));
    }

    private static Format<Choices> fitChoices() {
        Format<List<Parameter>> parameters = ListFormat.of(Formats.choice(Parameter.ALL), 0, Parameter.ALL.size());
        Format<List<Calibration.Term>> terms =
                ListFormat.of(Formats.choice(Calibration.Term.ALL), 0, Calibration.Term.ALL.size());
        return new ObjectFormat<>(
                Choices.NONE,
                keys -> new Choices(
                        Goal.USUAL_TARGET,
                        keys.onlyIfSet("vary", parameters.optional(), Choices::varied),
                        keys.onlyIfSet("free", terms, Choices::free)));
    }

    public static Scenario parse(String text) {
        return parse(text, warning -> {});
    }

    public static Scenario parse(String text, Consumer<String> warnings) {
        return read(JsonValue.parse(text), Scenario.DEFAULT, warnings);
    }

    /** Reads a scenario; what it leaves out comes from {@code base}. */
    public static Scenario read(JsonValue root, Scenario base) {
        return read(root, base, warning -> {});
    }

    /** The same; {@code warnings} is told of each value that may have meant something else. */
    public static Scenario read(JsonValue root, Scenario base, Consumer<String> warnings) {
        requireVersion(root, VERSION);
        root.members().forEach(ScenarioFormat::refuseMisplaced);
        return FILE.overlay(root, base, Reading.of(warnings));
    }

    private static void refuseMisplaced(JsonValue member) {
        boolean parameter = Keyed.find(Parameter.ALL, member.key()).isPresent();
        if (parameter || Keyed.find(BerField.ALL, member.key()).isPresent()) {
            throw member.located(new InputException("unknown key " + InputException.quote(member.key())
                    + " at the top level; it belongs inside \"" + (parameter ? "parameters" : "ber") + "\"."));
        }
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

    public static String write(Scenario scenario) {
        return Json.text(toJson(scenario));
    }

    /** In the lowest version that holds the scenario, so that it opens in the earliest release that can use it. */
    public static Map<String, Object> toJson(Scenario scenario) {
        int version = FILE.version(scenario);
        Map<String, Object> json = new LinkedHashMap<>(Map.of(VERSION_KEY, version));
        json.putAll(FILE.write(scenario, version));
        return json;
    }

    /** The JSON Schema of the file's tidy form. */
    public static String schema() {
        return Json.text(schemaJson());
    }

    public static Map<String, Object> schemaJson() {
        Schema head = Schema.EMPTY
                .with("$schema", "https://json-schema.org/draft/2020-12/schema")
                .with("title", "VesiLink scenario, version " + VERSION);
        return head.and(FILE.schema()).keywords();
    }
}
