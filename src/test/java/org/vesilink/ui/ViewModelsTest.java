package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesilink.Samples;
import org.vesilink.cli.Run;
import org.vesilink.figure.Ink;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Pen;
import org.vesilink.io.SafeFiles;
import org.vesilink.lesson.Lesson;
import org.vesilink.lesson.LessonFiles;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Numbers;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.controls.ParameterViewModel;
import org.vesilink.ui.files.DocumentViewModel;
import org.vesilink.ui.files.Placement;
import org.vesilink.ui.files.Prompts;
import org.vesilink.ui.files.Settings;
import org.vesilink.ui.files.SettingsStore;
import org.vesilink.ui.lessons.LessonViewModel;
import org.vesilink.ui.link.LinkViewModel;
import org.vesilink.ui.results.ErrorRateViewModel;
import org.vesilink.ui.results.OverviewViewModel;
import org.vesilink.ui.results.ReadoutViewModel;
import org.vesilink.ui.session.Page;

/** The view-models, without a window. */
class ViewModelsTest extends BenchFixture {
    private final ScriptedPrompts prompts = new ScriptedPrompts();

    @TempDir
    Path folder;

    @Test
    void aFieldTakesItsOwnUnitAndADecimalComma() {
        ParameterViewModel distance = new ParameterViewModel(bench, Parameter.DISTANCE);
        type(distance.field, "1,5");
        assertThat(bench.scenario()).isEqualTo(Samples.scenario("distance=1.5e-6"));
        assertThat(distance.changedProperty().get()).isTrue();
        type(distance.field, "0.1");
        assertThat(distance.field.errorProperty().get())
                .contains("the Distance of", "Vesicle radius + Receiver radius")
                .doesNotContain("(distance)");
        assertThat(bench.scenario()).isEqualTo(Samples.scenario("distance=1.5e-6"));
        distance.reset();
        assertThat(List.of(
                        distance.field.text.get(),
                        distance.field.errorProperty().get()))
                .containsExactly("2", "");
    }

    @Test
    void resetAllReachesEveryControl() {
        List<ParameterViewModel> controls = Parameter.ALL.stream()
                .map(parameter -> new ParameterViewModel(bench, parameter))
                .toList();
        List<String> texts =
                controls.stream().map(control -> control.field.text.get()).toList();
        for (ParameterViewModel control : controls) {
            if (control.parameter().takesNumbers()) {
                control.position.set(0.31);
            } else {
                control.choice.set(Optional.of(control.parameter().keywords().get(1)));
            }
        }
        assertThat(controls).allMatch(control -> control.changedProperty().get());
        controls.get(0).field.text.set("half typed");
        bench.session().replace(Scenario.DEFAULT);
        assertThat(controls)
                .noneMatch(control -> control.changedProperty().get())
                .extracting(control -> control.field.text.get())
                .isEqualTo(texts);
        assertThat(bench.scenario()).isEqualTo(Scenario.DEFAULT);
    }

    @Test
    void theReadOutHasTheCommandLinesNumbersAndThePlainNotices() {
        ReadoutViewModel readout = new ReadoutViewModel(bench);
        steps.finishAll();
        double mam = Run.number(
                Run.of("sweep", "--x", "bitDuration=2:2:1", "--scheme", "mam", "--format", "json")
                        .json()
                        .required("points")
                        .items()
                        .get(0),
                "value");
        assertThat(readout.tilesProperty().get())
                .extracting(ReadoutViewModel.Tile::value)
                .startsWith("2.911 µM", "2.012 µM", "0.4594 s", "0.2211 s")
                .contains(Numbers.pretty(mam, 3));
        assertThat(readout.noticesProperty().get()).isEmpty();
        bench.session().replace(Samples.scenario("hillCoefficient=1.5", "initialCargo=1", "loadTime=5"));
        steps.finishAll();
        assertThat(String.join(" ", readout.noticesProperty().get()))
                .contains("falls back", "MAM and MEM are unavailable", "cargo runs out");
    }

    @Test
    void timeChartsZoomTogetherAndTheExportShowsWhatTheScreenShows() {
        FigureViewModel figure = new OverviewViewModel(bench).figure;
        steps.finishAll();
        figure.zoom(0, x -> x.scaled(0.25, 0), y -> y);
        figure.toggle(Key.of(Scheme.OOK));
        figure.probe(Optional.of(new FigureViewModel.Probe(0, 0.5, 0.5)));
        Panel exported = figure.snapshot(2).figure().panels().get(0);
        assertThat(exported.x().max()).isEqualTo(8);
        assertThat(figure.figure().panels().get(0).y().lanes()).containsExactly("", "OOK-GI", "MAM", "MEM");
        assertThat(exported.marks())
                .extracting(Mark::name)
                .contains("OOK-GI", "MAM")
                .doesNotContain("OOK");
        assertThat(IntStream.range(0, 6).filter(panel -> figure.probeFor(panel).isPresent()))
                .containsExactly(0, 1, 2);
    }

    @Test
    void aKeyThatHasLeftTheLegendHidesNothing() {
        FigureViewModel figure = new OverviewViewModel(bench).figure;
        steps.finishAll();
        figure.toggle(Key.line("n = 3", Pen.solid(Ink.TEXT)));
        assertThat(figure.figure().panels().get(3).marks())
                .extracting(Mark::name)
                .doesNotContain("n = 3");
        bench.session().replace(Samples.scenario("hillCoefficient=5"));
        steps.finishAll();
        assertThat(figure.figure().panels().get(3).marks())
                .extracting(Mark::name)
                .contains("n = 5", "Other n, n = 3");
    }

    @Test
    void aPinnedDesignStaysAtFullStrengthAndParticlesCanBeOverlaid() {
        OverviewViewModel overview = new OverviewViewModel(bench);
        bench.pin();
        overview.withParticles.set(true);
        change();
        steps.finishAll();
        List<Mark> marks = overview.figure.figure().panels().get(1).marks();
        assertThat(marks)
                .extracting(Mark::name)
                .contains("Buffer molarity 7 mM, OOK", "Paper's values, OOK", "Buffer molarity 7 mM, OOK, Particles");
        Mark.Line pinned = (Mark.Line) marks.get(0);
        assertThat(pinned.y()[pinned.y().length - 1]).isCloseTo(230.2176, within(1e-3));
        assertThat(pinned.pen().opacity()).isEqualTo(1);
        assertThat(pinned.glyph()).as("a marker tells it apart in greyscale").isPresent();
        Panel exported = overview.figure.snapshot(5).figure().panels().get(0);
        assertThat(exported.legend()).extracting(Key::label).contains("7 mM", "Paper's values: 20 mM");
        assertThat(exported.marks(Mark.Label.class))
                .as("a label could land on a pinned curve")
                .isEmpty();
    }

    @Test
    void monteCarloPointsJoinTheExactCurvesAndLeaveWithTheirInputs() {
        ErrorRateViewModel tab = new ErrorRateViewModel(bench);
        bench.display().page.set(Page.ERROR_RATE);
        type(tab.field(BerField.BUFFER_MOLARITIES), "0,5; 10 mM");
        type(tab.field(BerField.SEQUENCE_COUNT), "1");
        type(tab.field(BerField.TRIALS), "100");
        type(tab.rateCount, "3");
        tab.monteCarlo.set(true);
        steps.finishAll();
        assertThat(bench.scenario().studyBuffers()).containsExactly(0.5, 10.0);
        assertThat(tab.figure.figure().panels()).hasSize(5);
        assertThat(tab.figure.figure().panels().get(0).marks())
                .anyMatch(mark -> mark.name().contains("Monte Carlo"));
        type(tab.field(BerField.SEED), "2");
        steps.service.activity().cancel();
        tab.monteCarlo.set(false);
        steps.finishAll();
        assertThat(tab.figure.figure().panels().get(0).marks())
                .noneMatch(mark -> mark.name().contains("Monte Carlo"));
    }

    @Test
    void unsavedChangesAreNeverDroppedWithoutAsking() {
        DocumentViewModel document = new DocumentViewModel(bench, prompts);
        document.startNew();
        assertThat(prompts.questions).hasValue(0);
        change();
        document.startNew();
        prompts.answer = Prompts.Answer.SAVE;
        document.startNew();
        prompts.file = Optional.of(folder.resolve("missing/s.json"));
        document.startNew();
        assertThat(prompts.complaints).singleElement().asString().contains("does not exist");
        assertThat(document.titleProperty().get())
                .as("cancelled, no place chosen, and a failed write")
                .startsWith("*Untitled");

        prompts.file = Optional.of(folder.resolve("s.json"));
        document.startNew();
        assertThat(bench.scenario()).isEqualTo(Scenario.DEFAULT);
        document.open(document.recentProperty().get().get(0));
        assertThat(bench.scenario()).isEqualTo(Samples.scenario("bufferMolarity=7"));
        assertThat(document.titleProperty().get()).startsWith("s.json");
    }

    @Test
    void anOpenedFigureRestoresItsSettingsAndIsNeverSavedOver() {
        Path figure = folder.resolve("hill.svg");
        Run.of("figure", "hill", "--set", "hillCoefficient=4", "-o", figure);
        DocumentViewModel document = new DocumentViewModel(bench, prompts);
        document.open(figure);
        assertThat(bench.scenario()).isEqualTo(Samples.scenario("hillCoefficient=4"));
        assertThat(document.save()).as("it asks for a place, and none is given").isFalse();
        assertThat(figure).content().startsWith("<?xml");
    }

    @Test
    void theSettingsComeBackAndADamagedFileIsSetAside() throws IOException {
        SettingsStore store = new SettingsStore(folder.resolve("new/settings.json"));
        Settings left = new Settings(
                Samples.scenario("bits=11"),
                Optional.of(folder.resolve("a b.json")),
                true,
                List.of(folder),
                Page.LINK,
                true,
                Optional.of(new Placement(-1200, 20, 1100, 700)),
                true,
                Map.of("metric", "maxRate"));
        store.save(left);
        assertThat(store.load()).isEqualTo(new SettingsStore.Loaded(left, ""));
        Files.writeString(store.file(), Files.readString(store.file()).substring(0, 300));
        assertThat(store.load()).satisfies(loaded -> {
            assertThat(loaded.settings()).isEqualTo(Settings.FIRST_RUN);
            assertThat(loaded.remark()).contains("could not be read");
        });
        assertThat(folder.resolve("new/settings.unreadable.json")).exists();
    }

    /** These settings must open in every later release. Never edit the file. */
    @Test
    void versionOneSettingsOpen() throws IOException {
        Settings settings = new SettingsStore(Files.write(
                        folder.resolve("settings.json"), SafeFiles.resource("/formats/settings-version-1.json")))
                .load()
                .settings();
        assertThat(settings)
                .isEqualTo(new Settings(
                        Samples.scenario("bufferMolarity=7"),
                        Optional.of(Path.of("mine.json")),
                        true,
                        List.of(Path.of("mine.json")),
                        Page.ERROR_RATE,
                        true,
                        Optional.of(new Placement(10, 20, 1300, 700)),
                        false,
                        Map.of()));
    }

    @Test
    void theWindowReopensOnAMonitorThatExists() {
        Placement laptop = new Placement(0, 0, 1366, 728);
        Optional<Placement> onSecond = Optional.of(new Placement(1500, 100, 1600, 900));
        assertThat(Placement.on(List.of(laptop, new Placement(1366, 0, 1920, 1080)), onSecond))
                .isEqualTo(onSecond.get());
        assertThat(Placement.on(List.of(laptop), onSecond)).isEqualTo(laptop);
    }

    @Test
    void everyLessonPlaysToItsEndAndGivesTheScenarioBack() {
        bench.session().edit(scenario -> scenario.withBer(scenario.ber().withRates(List.of(1.0))));
        Scenario own = bench.scenario();
        LessonViewModel lessons = new LessonViewModel(bench, prompts);
        for (Lesson lesson : LessonFiles.builtIn()) {
            lessons.start(lesson);
            for (Lesson.Step step : lesson.steps()) {
                assertThat(bench.scenario()).isEqualTo(step.before());
                assertThat(bench.display().pointer.get()).isEqualTo(step.pointAt());
                lessons.predict(step.answer());
                // Only the wording is wanted, and not the studies behind the charts.
                bench.service().activity().cancel();
                lessons.wording.resume();
                steps.finishAll();
                assertThat(lessons.wording.result().orElseThrow())
                        .matches(wording ->
                                wording.holds() && !wording.explanation().isEmpty());
                lessons.move(1);
            }
            assertThat(bench.scenario()).isEqualTo(own);
        }
        bench.session().undo();
        assertThat(bench.scenario()).as("the history is back too").isEqualTo(Scenario.DEFAULT);
    }

    @Test
    void aLessonSaysWhenTheSlidersHaveLeftItsExplanationBehind() {
        LessonViewModel lessons = new LessonViewModel(bench, prompts);
        lessons.start(LessonFiles.builtIn().get(2));
        lessons.predict(0);
        bench.session().edit(scenario -> scenario.with(Parameter.BUFFER_MOLARITY, 5));
        steps.finishAll();
        assertThat(lessons.wording.result().orElseThrow())
                .matches(wording -> !wording.holds() && wording.explanation().contains("0.454 s"));
    }

    @Test
    void theLinkNeedsFramesOnlyWhilePlayingInView() {
        LinkViewModel link = new LinkViewModel(bench);
        link.togglePlay();
        assertThat(link.tickingProperty().get()).isFalse();
        bench.display().page.set(Page.LINK);
        steps.finishAll();
        assertThat(link.tickingProperty().get()).isTrue();
        link.advance(3);
        assertThat(link.position.get()).isEqualTo(1.5);
        link.advance(100);
        assertThat(link.position.get()).isEqualTo(16);
        assertThat(link.tickingProperty().get()).isFalse();
    }
}
