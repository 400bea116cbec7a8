package org.vesilink.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.Samples;
import org.vesilink.figure.Topic;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.support.Markup;
import org.vesilink.ui.session.Page;

class LessonsTest {
    @TestFactory
    Stream<DynamicTest> whatEveryStepClaimsHoldsInTheModel() {
        assertThat(LessonFiles.builtIn()).hasSize(11);
        return LessonFiles.builtIn().stream()
                .flatMap(lesson -> lesson.steps().stream()
                        .map(step -> DynamicTest.dynamicTest(
                                lesson.title() + " " + (lesson.steps().indexOf(step) + 1), () -> {
                                    Measurements first = new Measurements(step.before());
                                    Measurements now = new Measurements(step.after());
                                    String words = step.text().fill(first, first) + " "
                                            + step.question().fill(first, first) + " "
                                            + step.explanation().fill(first, now);
                                    assertThat(step.claims())
                                            .as(words)
                                            .isNotEmpty()
                                            .allMatch(claim -> claim.holds(first, now));
                                    assertThat(Markup.plain(words)).doesNotContain("{", "undefined");
                                    assertThat(step.pointAt()).isNotEmpty();
                                })));
    }

    @Test
    void nothingGivesTheAnswersAway() {
        List<Lesson.Step> steps = LessonFiles.builtIn().stream()
                .flatMap(lesson -> lesson.steps().stream())
                .filter(step -> !step.isTask())
                .toList();
        assertThat(steps)
                .noneMatch(step ->
                        step.charts().contains(Topic.BER) || step.pointAt().equals("readout"));
        assertThat(steps.stream()
                        .collect(Collectors.groupingBy(Lesson.Step::answer, Collectors.counting()))
                        .values())
                .as("how often each place is the right one")
                .hasSize(3)
                .allMatch(count -> count >= steps.size() / 5 && count <= steps.size() / 2);
    }

    @Test
    void aFalseClaimDoesNotHold() {
        Measurements defaults = new Measurements(Scenario.DEFAULT);
        assertThat(new Claim("claims", "ber.ook < ber.mam", Scheme.PAPER).holds(defaults, defaults))
                .isFalse();
        assertThat(new Claim("claims", "ber.ook > 4 * ber.mam", Scheme.PAPER).holds(defaults, defaults))
                .isTrue();
        assertThat(new Template("T_{l} is {loadTime}.", Scheme.PAPER).fill(defaults, defaults))
                .isEqualTo("T_{l} is 0.459 s.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "answer": 3, "explanation": "e"                        | answer
            "answer": 1, "explanation": "{lodeMax}"                | loadMax
            "answer": 1, "explanation": "e", "pointAt": "hil"      | hill
            "answer": 1, "explanation": "e", "claims": ["ber.ook"] | one < or >
            "answer": 1                                            | explanation
            """)
    void aTeachersSlipIsNamedWithItsLine(String rest, String cause, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("own.json"),
                "{\"title\": \"t\", \"steps\": [\n{\"text\": \"t\", \"question\": \"q\", \"choices\": [\"a\", \"b\"], "
                        + rest + "}]}");
        assertThatThrownBy(() -> LessonFiles.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("own.json", "line 2", cause);
    }

    /** This file must open in every later release. Never edit it. */
    @Test
    void aVersionOneLessonOpens() {
        Lesson.Step step = LessonFiles.open(Path.of("src/test/resources/formats/lesson-version-1.json"))
                .steps()
                .get(0);
        assertThat(step.after())
                .isEqualTo(Samples.scenario("receiverRadius=400nm").withSchemes(List.of(Scheme.OOK)));
        assertThat(List.of(step.page(), step.pointAt(), step.choices().get(step.answer())))
                .containsExactly("overview", "receiverRadius", "Twice as many");
        assertThat(step.claims()).hasSize(2);
        assertThat(step.charts()).containsExactly(Topic.PROTONS, Topic.ARRIVAL);
    }

    @Test
    void aLessonCanNameEveryTab() {
        assertThat(LessonFiles.PAGES.stream().map(key -> Page.named(key).orElseThrow()))
                .containsAll(Page.ALL);
    }
}
