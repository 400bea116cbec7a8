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
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.figure.Topic;
import org.vesilink.format.JsonValue;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.lesson.Lesson;
import org.vesilink.lesson.LessonFiles;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.design.DesignViewModel;
import org.vesilink.ui.files.SettingsStore;

/** Release 1.1.0 wrote these files, and they must open whole in every later one. Never edit them. */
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
            values.put(path, json.text());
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

    private static Scenario link(String bitDuration, String code) {
        return Samples.scenario("schemes=ook", "bufferMolarity=0", "bitDuration=" + bitDuration, "code=" + code);
    }
}
