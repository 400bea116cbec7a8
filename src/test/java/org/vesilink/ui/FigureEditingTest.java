package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.event.ActionEvent;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;
import org.vesilink.cli.Run;
import org.vesilink.figure.Key;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Zoom;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.io.export.ExportFormat;
import org.vesilink.io.export.FigureFiles;
import org.vesilink.io.export.PageSize;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.Snapshot;
import org.vesilink.scenario.ChartEdits;
import org.vesilink.scenario.ChartName;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.chart.FigureViewModel;
import org.vesilink.ui.files.Prompts;
import org.vesilink.ui.session.Page;

/** A figure is finished in the window, and comes back from its own file. */
class FigureEditingTest extends WindowFixture {

    private void typeInDialog(TextField field, String text) {
        interact(() -> {
            field.setText(text);
            field.fireEvent(new ActionEvent());
        });
    }

    private Panel berOnScreen() {
        return fx(() -> window.pages.errorRate.figure.figure().panels().get(0));
    }

    private void reopen(Path file) {
        prompts.answer = Prompts.Answer.DISCARD;
        interact(() -> {
            window.document.startNew();
            bench.resetAll();
            bench.display().page.set(Page.MESSAGE);
        });
        interact(() -> window.dropped(file));
        settle();
    }

    @Test
    void aPinnedRenamedAndEditedFigureIsFoundAgainInItsExport() throws IOException {
        clickOn(node("#pin"));
        interact(() -> bench.session().edit(scenario -> scenario.with(Parameter.BUFFER_MOLARITY, 5)));
        enter("#design-name-1", "Kept one");
        clickOn(node("#tab-errors"));
        settle();
        FigureViewModel figure = window.pages.errorRate.figure;
        interact(() -> {
            figure.zoom(0, x -> new Zoom(0.25, 0.75), y -> y);
            figure.toggle(Key.of(Scheme.OOK_GI));
        });

        clickOn(node("#export"));
        await(() -> lookup("#edit-x-label").tryQuery().isPresent());
        typeInDialog(lookup("#edit-x-label").query(), "Data rate");
        typeInDialog(
                lookup(".series-name")
                        .<TextField>match(field -> field.getText().equals("MAM"))
                        .query(),
                "Reference");
        typeInDialog(lookup("#edit-title").query(), "Undone");
        interact(lookup("#edit-undo").queryButton()::fire);
        Path file = folder.resolve("figure.svg");
        prompts.file = Optional.of(file);
        interact(lookup("#export-save").queryButton()::fire);
        settle();
        Scenario exported = fx(bench::scenario);
        Panel before = berOnScreen();
        assertThat(Files.readString(file))
                .contains(">Data rate</text>", ">Reference</text>", ">Kept one")
                .doesNotContain("Undone", ">OOK-GI</text>");

        reopen(file);
        assertThat(fx(bench::scenario)).isEqualTo(exported);
        assertThat(fx(bench.display().page::get)).isEqualTo(Page.ERROR_RATE);
        assertThat(fx(() -> figure.isZoomed(0))).isTrue();
        assertThat(berOnScreen().x()).isEqualTo(before.x());
        assertThat(berOnScreen().x().title()).isEqualTo("Data rate");
        assertThat(berOnScreen().legend())
                .extracting(Key::label)
                .contains("Reference")
                .doesNotContain("MAM", "OOK-GI")
                .anyMatch(label -> label.startsWith("Kept one"));
        assertThat(prompts.complaints).isEmpty();
    }

    @Test
    void aSweepFromTheCommandLineOpensOnItsTab() {
        Path file = folder.resolve("sweep.svg");
        Run.of("sweep", "--x", "distance=1um:2um:3", "--metric", "moleculesPerBit", "-o", file);
        reopen(file);
        assertThat(fx(bench.display().page::get)).isEqualTo(Page.SWEEP);
        assertThat(fx(window.pages::snapshot).question())
                .contains(ScenarioFiles.open(file).recipe().orElseThrow().question());
    }

    @Test
    void eachTabsExportIsDrawnAgainTheSameAndEditsComputeNothing() throws IOException {
        Scenario small = ScenarioFormat.parse("""
                {schemes: ['ook', 'mam'], parameters: {bitDuration: 0.3, bufferMolarity: 5},
                 ber: {sequenceCount: 2, sequenceLength: 20, rates: [0.2, 0.5, 1], method: 'monte-carlo', trials: 20},
                 compare: [{name: 'Weak', parameters: {bufferMolarity: 2}}, {name: 'Far', parameters: {distance: 3e-6}}]}""");
        interact(() -> bench.session().replace(small));
        List<Page> different = new ArrayList<>();
        for (Page page : List.of(
                Page.OVERVIEW, Page.ERROR_RATE, Page.LINK, Page.MESSAGE, Page.PAPER, Page.SCHEMES, Page.SWEEP)) {
            interact(() -> bench.display().page.set(page));
            settle();
            ChartEdits edits = ChartEdits.NONE.withTitle(Optional.of(page.label()));
            boolean idle = fx(() -> {
                bench.session()
                        .edit(scenario -> scenario.withCharts(Map.of(ChartName.BER, edits, ChartName.SWEEP, edits)));
                return bench.service().isIdle();
            });
            assertThat(idle).as("%s starts no work", page).isTrue();
            settle();
            Snapshot shown = fx(window.pages::snapshot);
            Path old = folder.resolve("old.svg");
            Path again = folder.resolve("again.svg");
            FigureFiles.save(shown, ExportFormat.SVG, PageSize.TWO_COLUMNS.page(), old);
            assertThat(Run.of("figure", old, "-o", again).exit()).isZero();
            if (Files.mismatch(old, again) >= 0) {
                different.add(page);
            }
        }
        assertThat(different).isEmpty();
    }
}
