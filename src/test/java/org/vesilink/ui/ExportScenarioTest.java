package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.vesilink.Samples;
import org.vesilink.figure.Key;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.scenario.BerField;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.files.ExportViewModel;
import org.vesilink.ui.files.Settings;
import org.vesilink.ui.files.SettingsStore;
import org.vesilink.ui.results.ErrorRateViewModel;
import org.vesilink.ui.results.OverviewViewModel;
import org.vesilink.ui.session.FieldViewModel;
import org.vesilink.ui.session.Page;
import org.vesilink.ui.session.Workbench;

/** A result and its scenario never part, and nothing that the user asked to keep is lost. */
class ExportScenarioTest {
    private static final Scenario SMALL = Scenario.DEFAULT.withBer(BerSettings.STANDARD
            .withSequences(new Sequences(2, 40, 1, List.of()))
            .withTrials(50));

    private final SteppedService steps = new SteppedService();
    private final Workbench bench = Workbench.of(SMALL, steps.service);
    private final ScriptedPrompts prompts = new ScriptedPrompts();

    @TempDir
    Path folder;

    private void set(String key, String value) {
        bench.session().edit(scenario -> scenario.withSettings(Map.of(key, value)));
    }

    private FigureViewModel errorRate() {
        FigureViewModel figure = new ErrorRateViewModel(bench).figure;
        bench.display().page.set(Page.ERROR_RATE);
        steps.finishAll();
        return figure;
    }

    @Test
    void oldCurvesAreExportedWithTheirOwnScenario() {
        FigureViewModel figure = errorRate();
        set("bits", "01");
        set("symporterRate", "1e7");
        steps.finishAll();
        Scenario computed = bench.scenario();
        set("vesicleRadius", "1um");
        steps.finishAll();
        assertThat(bench.results().summary().study().own().failure()).contains("counts per bit");
        assertThat(figure.snapshot(-1).scenario()).isEqualTo(computed);
    }

    @Test
    void chartsOfDifferentScenariosAreExportedOnlyOneByOne() {
        FigureViewModel figure = new OverviewViewModel(bench).figure;
        steps.finishAll();
        set("hillCoefficient", "4");
        // Only the time charts are computed.
        steps.work.removeFirst().run();
        steps.deliver();
        steps.service.activity().cancel();
        steps.finishAll();
        assertThatThrownBy(() -> figure.snapshot(-1)).hasMessageContaining("no one scenario");
        assertThat(figure.snapshot(0).scenario()).isEqualTo(bench.scenario());
        assertThat(figure.snapshot(5).scenario()).isEqualTo(SMALL);
    }

    @Test
    void monteCarloIsRecordedOnlyWithAllItsPoints() {
        FigureViewModel overview = new OverviewViewModel(bench).figure;
        FigureViewModel figure = errorRate();
        bench.session().edit(scenario -> scenario.withBer(scenario.ber().withMethod(BerMethod.MONTE_CARLO)));
        assertThatThrownBy(() -> figure.snapshot(0)).hasMessageContaining("Monte Carlo");
        steps.service.activity().cancel();
        assertThatThrownBy(() -> figure.snapshot(-1)).hasMessageContaining("Monte Carlo");
        steps.service.activity().resume();
        steps.finishAll();
        assertThat(figure.snapshot(0).scenario()).isEqualTo(bench.scenario());
        assertThat(figure.snapshot(0).figure().panels().get(0).marks())
                .anyMatch(mark -> mark.name().contains("Monte Carlo"));
        bench.display().page.set(Page.OVERVIEW);
        steps.finishAll();
        assertThat(overview.snapshot(-1).scenario()).isEqualTo(SMALL);
    }

    @Test
    void aKeptDesignThatFailsSaysSoAndLeavesTheOthers() {
        FigureViewModel figure = errorRate();
        bench.compareWith(Samples.scenario("symporterRate=1e7", "vesicleRadius=1um"), "Huge");
        bench.compareWith(Samples.scenario("bufferMolarity=5"), "Weak");
        steps.finishAll();
        assertThat(bench.results().summary().notices(true, true))
                .first()
                .asString()
                .contains("\"Huge\" is left out", "counts per bit");
        assertThat(figure.snapshot(0).figure().legend())
                .extracting(Key::label)
                .contains("Weak: 5 mM")
                .noneMatch(label -> label.contains("Huge"));
    }

    @Test
    void aListThatCouldBeOneNumberIsRefused() {
        FieldViewModel buffers = new ErrorRateViewModel(bench).field(BerField.BUFFER_MOLARITIES);
        buffers.text.set("0,20");
        buffers.commit();
        assertThat(buffers.errorProperty().get()).contains("ambiguous", "0.20", "0; 20");
        assertThat(bench.scenario()).isEqualTo(SMALL);
    }

    @Test
    void anExportGetsItsEndingAndReplacesNothingUnasked() {
        ExportViewModel export = new ExportViewModel(bench, prompts);
        export.begin(errorRate().snapshot(0));
        prompts.file = Optional.of(folder.resolve("run 0.5"));
        assertThat(export.save(ExportFormat.SVG)).isTrue();
        steps.finishAll();
        assertThat(folder.toFile().list()).containsExactly("run 0.5.svg");
        assertThat(export.save(ExportFormat.SVG))
                .as("the question is answered with Cancel")
                .isFalse();
        assertThat(prompts.questions).hasValue(1);
    }

    @Test
    void theLastWindowClosedKeepsWhatTheOtherLeft() {
        SettingsStore store = new SettingsStore(folder.resolve("settings.json"));
        BiFunction<String, Boolean, Settings> left = (name, unsaved) -> new Settings(
                unsaved ? SMALL : Scenario.DEFAULT,
                Optional.empty(),
                unsaved,
                List.of(folder.resolve(name)),
                Page.OVERVIEW,
                false,
                Optional.empty(),
                false,
                Map.of());
        store.save(left.apply("first.json", true), Settings.FIRST_RUN);
        store.save(left.apply("second.json", false), Settings.FIRST_RUN);
        List<Path> recent = store.load().settings().recent();
        assertThat(recent).hasSize(3).startsWith(folder.resolve("second.json")).endsWith(folder.resolve("first.json"));
        assertThat(ScenarioFiles.open(recent.get(1)).scenario()).isEqualTo(SMALL);
    }
}
