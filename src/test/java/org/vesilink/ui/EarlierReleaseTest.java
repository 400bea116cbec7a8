package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.cli.Run;
import org.vesilink.figure.Topic;
import org.vesilink.format.JsonValue;
import org.vesilink.io.KeptFigures;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.io.export.EmbeddedScenario;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.lesson.Lesson;
import org.vesilink.lesson.LessonFiles;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.KeptFigure;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.design.DesignViewModel;
import org.vesilink.ui.files.SettingsStore;

/** Releases 1.1.0, 1.2.0 and 1.3.0 wrote these files, and they must open whole in every later one. Never edit them. */
class EarlierReleaseTest extends BenchFixture {
    private static final Path FORMATS = Path.of("src/test/resources/formats");

    /** Every key and value of a JSON text, in order of the keys' paths. */
    private static Map<String, String> values(JsonValue json, String path) {
        Map<String, String> values = new TreeMap<>();
        if (json.isObject()) {
            json.members().forEach(member -> values.putAll(values(member, path + "/" + member.key())));
        } else if (json.isList()) {
            for (int i = 0; i < json.items().size(); i++) {
                values.putAll(values(json.items().get(i), path + "/" + i));
            }
        } else {
            values.put(path, json.isNull() ? "null" : json.text());
        }
        return values;
    }

    private static Map<String, String> values(Scenario scenario) {
        return values(JsonValue.parse(ScenarioFormat.write(scenario).getBytes(StandardCharsets.UTF_8)), "");
    }

    private static JsonValue settingsFile() throws IOException {
        return JsonValue.parse(Files.readAllBytes(FORMATS.resolve("settings-release-1.1.json")));
    }

    /** The figures show the scenario of the settings file, but for its Hill coefficient. */
    @ParameterizedTest
    @ValueSource(strings = {"svg", "png", "pdf"})
    void aFigureWithAChainAndDataOpensWhole(String ending) throws IOException {
        ScenarioFiles.Opened opened = ScenarioFiles.open(FORMATS.resolve("figure-version-2." + ending));
        Map<String, String> written = values(settingsFile().required("scenario"), "");
        written.put("/parameters/hillCoefficient", "3");
        assertThat(written).containsKeys("/ownSchemes/0/name", "/preamble", "/receiver/back", "/code", "/data/0/y/4");
        assertThat(values(opened.scenario())).isEqualTo(written);
        assertThat(opened.warnings()).isEmpty();
    }

    @Test
    void theSettingsOpenWholeAndAreSavedAsTheyWere(@TempDir Path folder) throws IOException {
        SettingsStore store = new SettingsStore(
                Files.copy(FORMATS.resolve("settings-release-1.1.json"), folder.resolve("settings.json")));
        SettingsStore.Loaded loaded = store.load();
        assertThat(loaded.remark()).isEmpty();
        store.save(loaded.settings());
        // The Design tab's view has become a page of its own.
        Map<String, String> expected = values(settingsFile(), "");
        expected.put("/page", expected.get("/view/designMode"));
        assertThat(values(JsonValue.parse(Files.readAllBytes(store.file())), ""))
                .isEqualTo(expected);
    }

    @Test
    void theDesignTabComesBackAsItWasLeft() throws IOException {
        Map<String, String> view = settingsFile().required("view").members().stream()
                .collect(Collectors.toMap(JsonValue::key, JsonValue::text));
        new DesignViewModel(bench);
        assertThat(bench.display().settings.kept()).containsEntry("xPoints", "21");
        bench.display().settings.restore(view);
        // These two have moved to the page and into the scenario, as SixTabsTest checks.
        view.keySet().removeAll(List.of("designMode", "targetBer"));
        assertThat(bench.display().settings.kept())
                .containsEntry("xPoints", "7")
                .containsAllEntriesOf(view);
    }

    @Test
    void theLessonOnCodesOpensWhole() {
        Lesson lesson = LessonFiles.open(FORMATS.resolve("lesson-version-2.json"));
        assertThat(List.of(lesson.title(), lesson.summary()))
                .containsExactly("What a code costs and buys", "Send more bits than there are data.");
        assertThat(lesson.steps())
                .extracting(Lesson.Step::before, Lesson.Step::after)
                .containsExactly(
                        tuple(link("1", "none"), link("1", "bch-7-4")),
                        tuple(link("1", "bch-7-4"), link("1.75", "none")),
                        tuple(link("1.6", "none"), link("1.3354", "bch-127-106")));
        assertThat(lesson.steps())
                .extracting(
                        Lesson.Step::page,
                        Lesson.Step::pointAt,
                        Lesson.Step::charts,
                        step -> step.choices().get(step.answer()),
                        step -> step.claims().size())
                .containsExactly(
                        tuple("message", "bitDuration", List.of(), "Fewer errors, at a lower rate", 2),
                        tuple("overview", "bitDuration", List.of(Topic.ARRIVAL), "The longer bits", 3),
                        tuple(
                                "overview",
                                "bitDuration",
                                List.of(Topic.ARRIVAL),
                                "Yes, it more than halves the errors",
                                2));
    }

    private static Map<String, String> values(String file) throws IOException {
        return values(JsonValue.parse(Files.readAllBytes(FORMATS.resolve(file))), "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"scenario-version-3.json", "scenario-version-4.json"})
    void aScenarioIsSavedAsItWasOpened(String file) throws IOException {
        assertThat(values(ScenarioFiles.open(FORMATS.resolve(file)).scenario())).isEqualTo(values(file));
    }

    @ParameterizedTest
    @CsvSource({
        "figure-version-3.svg, Reference",
        "figure-version-3.pdf, MAM",
        "figure-version-3.png, Hill curve",
        "figure-version-4.svg, Early",
        "figure-version-4.pdf, on your link",
        "figure-version-4.png, Early",
        "figure-version-4.tex, Early"
    })
    void aFigureOpensWholeAndIsDrawnAgain(String file, String series) throws IOException {
        byte[] bytes = Files.readAllBytes(FORMATS.resolve(file));
        ExportFormat kind = EmbeddedScenario.kind(bytes).orElseThrow();
        ScenarioFiles.Opened opened = ScenarioFiles.open(FORMATS.resolve(file));
        assertThat(opened.warnings()).isEmpty();
        assertThat(values(opened.scenario()))
                .containsKey("/compare/0/name")
                .isEqualTo(values(JsonValue.parse(EmbeddedScenario.extract(bytes, kind)), ""));
        String view =
                EmbeddedScenario.find(bytes, kind, EmbeddedScenario.Part.RECIPE).orElseThrow();
        assertThat(opened.recipe()).isPresent();
        Run again = Run.of("figure", FORMATS.resolve(file), "-o", "-");
        assertThat(again.out()).contains(series);
        String viewAgain = EmbeddedScenario.find(
                        again.out().getBytes(StandardCharsets.UTF_8), ExportFormat.SVG, EmbeddedScenario.Part.RECIPE)
                .orElseThrow();
        assertThat(values(JsonValue.parse(viewAgain), "")).containsAllEntriesOf(values(JsonValue.parse(view), ""));
    }

    @Test
    void theKeptFiguresOfVersion4OpenWithTheirTable() {
        assertThat(ScenarioFiles.open(FORMATS.resolve("scenario-version-4.json"))
                        .scenario()
                        .manuscript()
                        .figures())
                .extracting(
                        KeptFigure::name,
                        figure -> KeptFigures.open(figure).table().isPresent())
                .containsExactly(tuple("rates", false), tuple("best", true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"settings-release-1.2.json", "settings-release-1.3.json"})
    void laterSettingsAreSavedAsTheyWere(String file, @TempDir Path folder) throws IOException {
        SettingsStore store = new SettingsStore(Files.copy(FORMATS.resolve(file), folder.resolve("settings.json")));
        store.save(store.load().settings());
        assertThat(values(JsonValue.parse(Files.readAllBytes(store.file())), ""))
                .isEqualTo(values(file));
    }

    @Test
    void theLessonOnABatchOpensWhole() {
        List<Lesson.Step> steps =
                LessonFiles.open(FORMATS.resolve("lesson-version-3.json")).steps();
        assertThat(steps)
                .extracting(
                        Lesson.Step::pointAt, step -> step.after().parameters().number(Parameter.VESICLES))
                .containsExactly(tuple("radiusSpread", 1.0), tuple("vesicles", 10.0));
        assertThat(steps.get(0).after().parameters().number(Parameter.RADIUS_SPREAD))
                .isEqualTo(0.25);
        assertThat(steps.get(0).claims()).hasSize(2);
    }

    private static Scenario link(String bitDuration, String code) {
        return Samples.scenario("schemes=ook", "bufferMolarity=0", "bitDuration=" + bitDuration, "code=" + code);
    }
}
