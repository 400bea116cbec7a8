package org.vesilink.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.Samples;
import org.vesilink.format.JsonValue;
import org.vesilink.lesson.LessonFiles;
import org.vesilink.scenario.Scenario;

/** A scenario is saved in the lowest version that holds it. */
class FormatVersionTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | {"formatVersion": 3, "code": "none", "receiver": {"iterations": 3}, "parameters": {"radiusSpread": 0}}
            2 | {"code": "bch-15-7", "receiver": {"kind": "sequence", "iterations": 3}}
            3 | {"code": "conv-1/2"}
            3 | {"code": "conv-2/3"}
            3 | {"code": "conv-3/4"}
            3 | {"formatVersion": 2, "code": "conv-5/6", "receiver": "sequence"}
            3 | {"code": "bch-15-7", "receiver": {"kind": "sequence", "iterations": 4}}
            3 | {"receiver": {"iterations": 1}}
            3 | {"compare": [{"name": "Soft", "code": "conv-3/4"}]}
            3 | {"compare": [{"name": "Soft", "receiver": {"kind": "sequence", "iterations": 5}}]}
            """)
    void theVersionFollowsFromTheKeysAndNothingIsLost(int version, String text) {
        Scenario scenario = ScenarioFormat.parse(text);
        assertThat(ScenarioFormat.toJson(scenario)).containsEntry("formatVersion", version);
        assertThat(ScenarioFormat.parse(ScenarioFormat.write(scenario))).isEqualTo(scenario);
    }

    /** Release 1.1.0 refuses a key that it does not know. */
    @Test
    void theSequenceReceiverWithABlockCodeIsSavedWithoutIterations() {
        assertThat(ScenarioFormat.write(Samples.scenario("receiver=sequence", "code=bch-15-7")))
                .contains("\"formatVersion\": 2", "\"back\"")
                .doesNotContain("iterations");
    }

    /** People write lessons, and copy from these. So none may state a lower version than one of its steps needs. */
    @Test
    void aBuiltInLessonStatesTheVersionThatItsStepsNeed() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("resources/lessons"))) {
            assertThat(files).isNotEmpty().allSatisfy(file -> {
                JsonValue stated = JsonValue.parse(Files.readAllBytes(file)).required("formatVersion");
                assertThat(LessonFiles.open(file).steps().stream()
                                .flatMap(step -> Stream.of(step.before(), step.after()))
                                .map(scenario -> (Integer)
                                        ScenarioFormat.toJson(scenario).get("formatVersion")))
                        .as(file.toString())
                        .allMatch(needed -> needed <= Integer.parseInt(stated.text()));
            });
        }
    }
}
