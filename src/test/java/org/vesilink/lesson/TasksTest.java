package org.vesilink.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;

class TasksTest {
    private static final Path FROZEN = Path.of("src/test/resources/formats/lesson-version-4.json");

    private static boolean isMet(Lesson.Step task, Measurements first, Scenario scenario) {
        Measurements now = new Measurements(scenario);
        return task.goal().stream().allMatch(claim -> claim.holds(first, now));
    }

    @Test
    void fiveLessonsHaveATaskThatIsUnmetAtItsStartAndMetByItsSolution() {
        List<Lesson> lessons = LessonFiles.builtIn();
        assertThat(lessons).allMatch(lesson -> !lesson.recap().isEmpty());
        assertThat(lessons)
                .filteredOn(lesson -> lesson.steps().stream().anyMatch(Lesson.Step::isTask))
                .hasSize(5);
        assertThat(lessons.stream().flatMap(lesson -> lesson.steps().stream()).filter(Lesson.Step::isTask))
                .hasSize(5)
                .allSatisfy(task -> {
                    Measurements first = new Measurements(task.before());
                    assertThat(isMet(task, first, task.before())).isFalse();
                    assertThat(isMet(task, first, task.after())).isTrue();
                    assertThat(task.before().withParameters(task.after().parameters()))
                            .as("the solution takes only sliders")
                            .isEqualTo(task.after());
                    assertThat(task.change().settings())
                            .as("a step shows two sliders")
                            .hasSizeBetween(1, 2);
                });
    }

    /** This file must open in every later release. Never edit it. */
    @Test
    void aVersionFourLessonOpensWhole() {
        Lesson lesson = LessonFiles.open(FROZEN);
        assertThat(lesson.recap()).containsExactly("Longer bits are safer.", "T_{b} sets the rate.");
        assertThat(lesson.steps()).extracting(Lesson.Step::isTask).containsExactly(false, true);
        assertThat(lesson.steps().get(0).message()).hasValue("Hello");
        Lesson.Step task = lesson.steps().get(1);
        assertThat(task.goal())
                .extracting(Claim::words)
                .containsExactly("MAM BER below 0.01", "Bit duration below 2.65 s");
        assertThat(task.after()).isEqualTo(task.before().with(Parameter.BIT_DURATION, 2.4));
    }

    @Test
    void aGoalReadsAsWordsAndAQuestionCanWaitForItsNumbers() {
        assertThat(new Claim("goal", "before.ber.ook > 2 * ber.ook", Scheme.PAPER).words())
                .isEqualTo("OOK BER at the start above 2 × OOK BER");
        assertThat(new Template("T_{l} is {loadTime}.", Scheme.PAPER).withGaps())
                .isEqualTo("T_{l} is ….");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "goal": [], "then": {}                                   | at least one condition
            "goal": ["rate > 1"]                                     | needs the key "then"
            "goal": ["rate > 1"], "then": {}, "choices": ["a", "b"]  | either a goal, or choices
            "goal": ["rate = 1"], "then": {}                         | one < or >
            """)
    void aSlipInATaskIsNamedWithItsLine(String rest, String cause, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("own.json"),
                "{\"title\": \"t\", \"steps\": [\n{\"text\": \"t\", \"question\": \"q\", \"explanation\": \"e\", "
                        + rest + "}]}");
        assertThatThrownBy(() -> LessonFiles.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 2", "goal", cause);
    }
}
