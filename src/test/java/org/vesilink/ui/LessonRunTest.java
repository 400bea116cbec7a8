package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.lesson.AnswerSheet;
import org.vesilink.lesson.LessonFiles;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.lessons.LessonShelf;
import org.vesilink.ui.lessons.LessonTabs;
import org.vesilink.ui.lessons.LessonViewModel;
import org.vesilink.ui.link.LinkViewModel;
import org.vesilink.ui.link.MessageViewModel;
import org.vesilink.ui.results.OverviewViewModel;
import org.vesilink.ui.session.Workbench;

/** Tasks, the recap, the answers and the list of lessons, without a window. */
class LessonRunTest extends BenchFixture {
    private static final Path FROZEN = Path.of("src/test/resources/formats/lesson-version-4.json");

    private final ScriptedPrompts prompts = new ScriptedPrompts();
    private final LessonViewModel lessons = new LessonViewModel(bench, prompts);

    @TempDir
    Path folder;

    private LessonViewModel.Texts slideTo(double bitDuration) {
        bench.session().edit(scenario -> scenario.with(Parameter.BIT_DURATION, bitDuration));
        // Only the wording is wanted, and not the studies behind the charts.
        bench.service().activity().cancel();
        lessons.wording.resume();
        steps.finishAll();
        return lessons.wording.result().orElseThrow();
    }

    private LessonViewModel.Place place() {
        return lessons.placeProperty().get().orElseThrow();
    }

    @Test
    void aGoalIsTickedAsTheSliderMovesAndTheFirstAnswersAreHandedIn() throws IOException {
        lessons.start(LessonFiles.open(FROZEN));
        lessons.predict(0);
        lessons.pageUp();
        lessons.predict(1);
        lessons.pageDown();
        assertThat(slideTo(1.5).goal())
                .extracting(LessonViewModel.Condition::met)
                .containsExactly(false, true);
        assertThat(slideTo(2.5).explanation()).isEqualTo("Bits of 2.5 s do it.");
        LessonViewModel.Texts tooLong = slideTo(3);
        assertThat(tooLong.goal()).extracting(LessonViewModel.Condition::met).containsExactly(true, false);
        assertThat(tooLong.explanation()).isEmpty();
        lessons.move(1);

        prompts.file = Optional.of(folder.resolve("mine"));
        lessons.saveAnswers();
        steps.finishAll();
        assertThat(Files.readAllLines(folder.resolve("mine.csv")))
                .containsExactly(
                        "\uFEFFlesson,step,question,answer,result",
                        "Fast enough,1,What do bits longer than 1 s do to it?,It rises,wrong",
                        "Fast enough,2,Find the shortest bit with a BER below 0.01.,Bit duration 1 s → 2.5 s,solved");
    }

    @Test
    void aSolutionThatWasShownIsNotTheStudents() {
        lessons.start(LessonFiles.open(FROZEN));
        lessons.move(1);
        lessons.reveal();
        lessons.pageUp();
        assertThat(slideTo(2.4).isSolved()).isTrue();
        lessons.pageDown();
        AnswerSheet sheet = lessons.recapProperty().get().orElseThrow();
        assertThat(List.of(sheet.entry(0).result(), sheet.entry(1).result()))
                .containsExactly(AnswerSheet.Result.SKIPPED, AnswerSheet.Result.SHOWN);
    }

    @Test
    void pageDownGoesThroughEachAnswerAndTheRecapIntoTheNextLesson() {
        lessons.start(LessonFiles.builtIn().get(3));
        for (int step = 0; step < 2; step++) {
            assertThat(place().revealed()).isFalse();
            lessons.pageDown();
            assertThat(place()).isEqualTo(new LessonViewModel.Place(place().lesson(), step, true, OptionalInt.empty()));
            lessons.pageDown();
        }
        assertThat(lessons.recapProperty().get()).isPresent();
        lessons.pageUp();
        assertThat(place().index()).isEqualTo(1);
        lessons.move(1);
        lessons.pageDown();
        assertThat(place().lesson().title()).isEqualTo("MAM: switch early");
        assertThat(lessons.recapProperty().get()).isEmpty();
    }

    @Test
    void anOpenedLessonStaysInTheListThroughAResetAndARestart() throws IOException {
        Path file = Files.copy(FROZEN, folder.resolve("own.json"));
        prompts.file = Optional.of(file);
        lessons.openFile();
        lessons.openFile();
        bench.resetAll();

        Workbench restarted = Workbench.of(Scenario.DEFAULT, new SteppedService().service);
        LessonShelf shelf = new LessonViewModel(restarted, prompts).shelf;
        restarted.display().settings.restore(bench.display().settings.kept());
        assertThat(shelf.entries())
                .hasSize(12)
                .last()
                .extracting(LessonShelf.Entry::title)
                .isEqualTo("Fast enough");

        Files.delete(file);
        assertThat(shelf.entries().get(11).summary()).contains("own.json", "no such file");
        assertThat(shelf.after(LessonFiles.builtIn().get(10))).isEmpty();
        shelf.remove(shelf.entries().get(11).file().orElseThrow());
        assertThat(shelf.entries()).hasSize(11);
    }

    @Test
    void anAnimationThatWasNeverStartedShowsItsCountsWithTheAnswer() {
        LinkViewModel link = new LinkViewModel(bench);
        lessons.start(LessonFiles.builtIn().get(0));
        assertThat(link.position.get()).isZero();
        lessons.reveal();
        assertThat(link.position.get()).isEqualTo(bench.scenario().bits().length());
        lessons.pageUp();
        assertThat(link.position.get()).isZero();
    }

    @Test
    void beforeAndAfterHaveAKeyInTheColourOfEachCurve() {
        FigureViewModel overview = new OverviewViewModel(bench).figure;
        LessonTabs.connect(bench, lessons, new MessageViewModel(bench), List.of(overview));
        lessons.start(ShortStudies.in(LessonFiles.builtIn().get(4)));
        lessons.move(1);
        lessons.reveal();
        steps.finishAll();
        assertThat(overview.figure().panels().get(0).legend())
                .extracting(Key::label, key -> key.pen().ink())
                .contains(
                        tuple("Before: OOK", Ink.OOK),
                        tuple("Before: MAM", Ink.MAM),
                        tuple("After: OOK", Ink.OOK),
                        tuple("After: MAM", Ink.MAM));
    }
}
