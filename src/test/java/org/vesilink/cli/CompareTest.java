package org.vesilink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.api.Link;
import org.vesilink.format.JsonValue;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;

/** Compared designs in files, commands and the library. */
class CompareTest {
    private static final String STUDY =
            "'ber': {'rates': [0.4, 0.8], 'sequenceCount': 3, 'sequenceLength': 40, 'trials': 200}, 'bits': '0110'";
    private static final String LATE = "'schemes': ['ook'], 'receiver': {'window': [0.4, 1.1]}";
    private static final String CODED =
            "'schemes': ['mam'], 'code': 'bch-7-4', 'preamble': '1', 'parameters': {'vesicleRadius': '50 nm'}";
    private static final String BOTH =
            "{" + STUDY + ", 'name': 'Mine', 'schemes': ['mam'], 'compare': [{'name': 'Late', " + LATE
                    + "}, {'name': '=Coded', " + CODED + "}]}";

    @TempDir
    Path folder;

    private static Run run(String scenario, String command, String... more) {
        return Run.fed(
                scenario,
                Stream.of(command.split(" "), new String[] {"-"}, more)
                        .flatMap(Arrays::stream)
                        .toArray());
    }

    private static List<String> numbers(JsonValue value) {
        if (value.isObject()) {
            return value.members().stream()
                    .filter(member -> !List.of("name", "warnings", "compared").contains(member.key()))
                    .flatMap(member -> numbers(member).stream())
                    .toList();
        }
        return value.isList()
                ? value.items().stream().flatMap(item -> numbers(item).stream()).toList()
                : List.of(value.key() + "=" + (value.isNull() ? "" : value.text()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"describe", "simulate", "ber", "sweep --x distance=2um:3um:2"})
    void eachDesignsNumbersAreThoseOfTheSameDesignAlone(String command) {
        JsonValue all = run(BOTH, command, "--format", "json").json();
        List<JsonValue> compared = all.required("compared").items();

        assertThat(compared)
                .extracting(design -> design.required("name").text())
                .containsExactly("Late", "=Coded");
        assertThat(numbers(all))
                .isEqualTo(numbers(run("{" + STUDY + ", 'schemes': ['mam']}", command, "--format", "json")
                        .json()));
        assertThat(numbers(compared.get(0)))
                .isEqualTo(numbers(run("{" + STUDY + ", " + LATE + "}", command, "--format", "json")
                        .json()));
        assertThat(numbers(compared.get(1)))
                .isEqualTo(numbers(run("{" + STUDY + ", " + CODED + "}", command, "--format", "json")
                        .json()))
                .isNotEqualTo(numbers(all));
    }

    @Test
    void tablesGainADesignColumnInWhichNamesStayText() {
        assertThat(run(BOTH, "ber", "--format", "csv").out().lines().toList())
                .startsWith("design,scheme,bufferMolarity,rate,ber,low,high,standardError")
                .anyMatch(line -> line.startsWith("Mine,mam,") && line.contains(",,,"))
                .anyMatch(line -> line.startsWith("'=Coded,mam,"));
        assertThat(run(BOTH, "figure ber", "-o", "-", "--format", "csv").out())
                .contains(",design,", ",Late,", ",'=Coded,");
    }

    @Test
    void anotherFileIsComparedUnderItsNameAndAtItsOwnBuffer() throws IOException {
        Path other = Files.writeString(folder.resolve("weak buffer.json"), "{\"parameters\": {\"bufferMolarity\": 5}}");
        JsonValue design = run(
                        "{" + STUDY + "}",
                        "ber",
                        "--compare",
                        other.toString(),
                        "--set",
                        "distance=3um",
                        "--format",
                        "json")
                .json()
                .required("compared")
                .items()
                .get(0);

        assertThat(design.required("name").text()).isEqualTo("weak buffer");
        assertThat(numbers(design))
                .isEqualTo(numbers(run(
                                "{" + STUDY.replace("'rates'", "'bufferMolarities': [5], 'rates'") + "}",
                                "ber",
                                "--format",
                                "json")
                        .json()));
        assertThat(run("{}", "describe", "--compare", other.toString(), "-o", other.toString())
                        .err())
                .contains("this is the input");
    }

    @Test
    void aDesignThatCannotRunIsNamedAndLeavesTheOthers() {
        Run run = run(
                "{'compare': [{'name': 'Touching', 'parameters': {'distance': '100 nm'}}, {'name': 'Typo', 'schemes': ['mum']}, {'name': 'Fine'}]}",
                "describe",
                "--format",
                "json");
        assertThat(run.json().required("compared").items()).hasSize(1);
        assertThat(run.err()).contains("\"Touching\" is left out", "overlap", "\"Typo\" is left out", "mum");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [{'name': 'a'}, {'name': 'a'}]                     | line 1: compare: the name "a" is repeated
            [{'schemes': ['ook']}]                             | needs the key "name"
            [{'name': 'a', 'bits': '01'}]                      | unknown key "bits"
            [{'name': 'a', 'receiver': {'samples': 99}}]       | "a", samples
            [{name:'1'},{name:'2'},{name:'3'},{name:'4'},{name:'5'},{name:'6'},{name:'7'}] | at most 6
            """)
    void aFaultyListIsRefusedWithItsPlace(String list, String cause) {
        Run run = run("{'compare': " + list + "}", "describe");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void designsAreSavedAsTheyWereWrittenAndNeedVersionThree() {
        Scenario scenario =
                Comparisons.change(Comparisons.pin(ScenarioFormat.parse(BOTH)), 0, design -> design.withHidden(true));
        String saved = ScenarioFormat.write(scenario);

        assertThat(ScenarioFormat.parse(saved)).isEqualTo(scenario);
        assertThat(saved).contains("\"formatVersion\": 3");
        assertThat(ScenarioFormat.write(scenario.withDesigns(List.of()))).contains("\"formatVersion\": 1");
        assertThat(scenario.designs()
                        .get(1)
                        .applyTo(scenario.with(Parameter.DISTANCE, 3e-6))
                        .parameters())
                .as("what a design leaves out follows the sliders")
                .isEqualTo(Samples.parameters("distance=3um", "vesicleRadius=50nm"));
    }

    @Test
    void swappingTwiceGivesBothDesignsBack() {
        Scenario before = ScenarioFormat.parse(BOTH);
        Scenario swapped = Comparisons.swap(before, 1);
        Scenario back = Comparisons.swap(swapped, 1);

        assertThat(swapped.link()).isEqualTo(before.designs().get(1).applyTo(before));
        assertThat(swapped.designs()).extracting(ComparedDesign::name).containsExactly("Late", "Mine");
        assertThat(back.link()).isEqualTo(before.link());
        assertThat(back.designs()).extracting(ComparedDesign::name).containsExactly("Late", "=Coded");
    }

    @Test
    void theLibraryComparesToo() {
        Link base = Link.parse("{" + STUDY + "}");
        Link weak = base.with("bufferMolarity", "5");
        assertThat(base.compareWith("Weak", weak)
                        .berStudy()
                        .compared()
                        .get("Weak")
                        .values())
                .isEqualTo(weak.berStudy().values().stream()
                        .filter(point -> point.bufferMolarity() == 5)
                        .toList());
    }
}
