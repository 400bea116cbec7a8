package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.lesson.Lesson;
import org.vesilink.lesson.LessonFiles;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Comparisons;
import org.vesilink.study.message.ReceivedText;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.lessons.LessonTabs;
import org.vesilink.ui.lessons.LessonViewModel;
import org.vesilink.ui.link.MessageViewModel;
import org.vesilink.ui.results.ErrorRateViewModel;
import org.vesilink.ui.results.OverviewViewModel;
import org.vesilink.ui.results.ReadoutViewModel;
import org.vesilink.ui.session.Page;

/** What a lesson shows before a prediction and after it, without a window. */
class BeforeAndAfterTest extends BenchFixture {
    private final LessonViewModel lessons = new LessonViewModel(bench, new ScriptedPrompts());
    private final MessageViewModel message = new MessageViewModel(bench);
    private final FigureViewModel overview = new OverviewViewModel(bench).figure;
    private final FigureViewModel errorRate = new ErrorRateViewModel(bench).figure;

    @BeforeEach
    void connect() {
        LessonTabs.connect(bench, lessons, message, List.of(overview, errorRate, message.figure));
    }

    private void start(int lesson, int step) {
        start(LessonFiles.builtIn().get(lesson - 1), step);
    }

    private void startCodes(int step) {
        start(ShortStudies.in(LessonFiles.builtIn().get(8)), step);
    }

    private void start(Lesson lesson, int step) {
        lessons.start(lesson);
        lessons.move(step - 1);
        steps.finishAll();
    }

    private void predict() {
        lessons.predict(0);
        steps.finishAll();
    }

    private static Panel panel(FigureViewModel figure, Topic topic) {
        return figure.figure().panels().stream()
                .filter(panel -> panel.topic() == topic)
                .findFirst()
                .orElseThrow();
    }

    private static List<Mark.Line> results(Panel panel) {
        return panel.marks(Mark.Line.class)
                .filter(line -> !line.series().has(Tag.Kind.VALUE))
                .toList();
    }

    private void assertHoldsStill(FigureViewModel figure, Topic topic) {
        Panel before = panel(figure, topic);
        assertThat(results(before)).isNotEmpty().noneMatch(line -> line.series().has(Tag.Kind.DESIGN));
        assertThat(lessons.wording.result().orElseThrow().results()).isEmpty();
        predict();
        Panel after = panel(figure, topic);
        assertThat(List.of(after.x(), after.y())).containsExactly(before.x(), before.y());
        assertThat(results(after).stream()
                        .filter(line -> line.name().startsWith("Before"))
                        .map(Mark.Line::y))
                .containsExactlyElementsOf(
                        results(before).stream().map(Mark.Line::y).toList());
    }

    @ParameterizedTest
    @CsvSource({"1, 3, ARRIVAL", "2, 3, HILL", "3, 1, PROTONS", "4, 2, COUNTS", "6, 2, COUNTS", "7, 2, RECEIVED"})
    void theCurvesFromBeforeStayOnTheSameAxes(int lesson, int step, Topic topic) {
        start(lesson, step);
        assertHoldsStill(topic == Topic.COUNTS ? errorRate : overview, topic);
    }

    @Test
    void aTeachersOldFileGetsTheComparisonAndNamesTheChange() {
        lessons.start(LessonFiles.open(Path.of("src/test/resources/formats/lesson-version-1.json")));
        steps.finishAll();
        assertHoldsStill(overview, Topic.ARRIVAL);
        LessonViewModel.Texts texts = lessons.wording.result().orElseThrow();
        assertThat(texts.changes()).singleElement().asString().contains("200 nm → 400 nm");
        assertThat(texts.results()).singleElement().asString().startsWith("OOK BER 0.072 → ");
        assertThat(results(panel(overview, Topic.PROTONS)))
                .as("the receiver does not move the protons")
                .hasSize(1);
    }

    @Test
    void aTeachersBerChartHoldsStillToo(@TempDir Path folder) throws IOException {
        lessons.start(LessonFiles.open(Files.writeString(folder.resolve("own.json"), """
                {"formatVersion": 2, "title": "t", "scenario": {"schemes": ["ook"]}, "steps": [{"page": "error-rate", "text": "t",
                 "question": "q", "choices": ["a", "b"], "answer": 1, "then": {"parameters": {"distance": "1 µm"}}, "explanation": "e"}]}
                """)));
        steps.finishAll();
        Axis before = panel(errorRate, Topic.BER).y();
        predict();
        assertThat(panel(errorRate, Topic.BER).y()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"2, 1", "6, 1"})
    void aStepThatMovesNoCurveKeepsNoDesign(int lesson, int step) {
        start(lesson, step);
        predict();
        assertThat(bench.scenario().designs()).isEmpty();
    }

    @Test
    void noNoticeSpeaksOfAnotherRateBeforeItsChartIsShown() {
        ReadoutViewModel readout = new ReadoutViewModel(bench);
        start(7, 1);
        predict();
        bench.session().edit(scenario -> scenario.withBer(scenario.ber().withRates(List.of(0.05, 1.0))));
        steps.finishAll();
        assertThat(readout.noticesProperty().get()).isEmpty();
        lessons.move(1);
        predict();
        assertThat(readout.noticesProperty().get())
                .anyMatch(notice -> notice.contains("cargo runs out within a sequence"));
    }

    @ParameterizedTest
    @CsvSource({"1", "3"})
    void theCodesCorrectCharactersAndSendNoPadding(int step) {
        String own = message.textProperty().get();
        startCodes(step);
        predict();
        MessageViewModel.Outcome outcome = message.outcome.get().orElseThrow();
        assertThat(outcome.own().deliveries().get(0).letters()).anyMatch(ReceivedText.Letter::corrected);
        assertThat(outcome.own().deliveries().get(0).wrongLetters())
                .isLessThan(
                        outcome.designs().get(0).result().deliveries().get(0).wrongLetters());
        int block = bench.scenario().chain().code().dataLength();
        assertThat(ReceivedText.encode(outcome.own().text()).length() % block).isZero();
        assertThat(bench.scenario().bits().length() % block).isZero();
        lessons.leave();
        assertThat(message.textProperty().get()).isEqualTo(own);
    }

    @Test
    void theLessonOnCodesEndsWithATextThatClearsRoundByRound() {
        startCodes(4);
        predict();
        MessageViewModel.Outcome outcome = message.outcome.get().orElseThrow();
        ReceivedText after = outcome.own().deliveries().get(0);
        assertThat(after.earlierRounds())
                .extracting(round ->
                        round.stream().filter(ReceivedText.Letter::wrong).count())
                .hasSize(2)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(after.wrongLetters()).isZero();
        assertThat(after.letters()).anyMatch(ReceivedText.Letter::corrected);
        assertThat(outcome.designs().get(0).result().deliveries().get(0).letters())
                .isEqualTo(after.earlierRounds().get(0));
    }

    @Test
    void aComparedDesignDeliversWhatItWouldAlone() {
        bench.display().page.set(Page.MESSAGE);
        steps.finishAll();
        List<ReceivedText> alone = message.outcome.get().orElseThrow().own().deliveries();
        bench.pin();
        change();
        steps.finishAll();
        assertThat(message.outcome.get().orElseThrow().designs().get(0).result().deliveries())
                .extracting(got -> got.detected().counts())
                .containsExactlyElementsOf(
                        alone.stream().map(got -> got.detected().counts()).toList());
        assertThat(message.errorRate(OptionalInt.of(0), Scheme.OOK))
                .isEqualTo("BER 0.0718")
                .isNotEqualTo(message.errorRate(OptionalInt.empty(), Scheme.OOK));
        bench.session().edit(scenario -> Comparisons.change(scenario, 0, design -> design.withHidden(true)));
        steps.finishAll();
        assertThat(message.outcome.get().orElseThrow().designs()).isEmpty();
    }
}
