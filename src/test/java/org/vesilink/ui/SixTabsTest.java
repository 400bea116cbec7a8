package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.io.Example;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.NamedFigure;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Choices;
import org.vesilink.scenario.ComparedDesign;
import org.vesilink.scenario.Comparisons;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.controls.CompareValuesViewModel;
import org.vesilink.ui.files.Settings;
import org.vesilink.ui.files.SettingsStore;
import org.vesilink.ui.session.Page;

/** Old settings, examples and the side panel, after the tabs were regrouped. */
class SixTabsTest extends WindowFixture {
    private Settings left(String page, String view) throws IOException {
        String text = "{page: '" + page
                + "', dark: false, maximized: false, unsaved: false, recent: [], scenario: {}, view: {" + view + "}}";
        return new SettingsStore(Files.writeString(folder.resolve("old.json"), text))
                .load()
                .settings();
    }

    @Test
    void theSettingsOfNineTabsOpenOnTheirViewsWithTheirTarget() throws IOException {
        assertThat(left("chain", "").page()).isEqualTo(Page.SCHEMES);
        Settings timing = left("timing", "");
        interact(() -> bench.display().settings.restore(timing.view()));
        assertThat(List.<Object>of(timing.page(), fx(bench.display().paperFigure::get)))
                .containsExactly(Page.PAPER, NamedFigure.TIMING);
        Settings design = left("design", "designMode: 'optimise', targetBer: '0.02'");
        assertThat(design.page()).isEqualTo(Page.OPTIMISE);
        assertThat(design.scenarioNow().choices().targetBer()).isEqualTo(0.02);
        assertThat(Example.values())
                .allMatch(example -> Page.named(example.view()).isPresent());
    }

    @Test
    void aSearchWaitsForRunAndTheDataTabLoadsAnExampleWhoseChoicesAreSaved() {
        clickOn(node("#tab-design")).clickOn(node("#view-optimise"));
        assertThat(fx(() -> window.pages.figure().figure().panels().get(0).note()))
                .contains("press Run");
        clickOn(node("#tab-data")).clickOn(node("#data-example"));
        settle();
        clickOn(node("#free-offset")).interact(() -> bench.setTargetBer(0.01));
        Scenario saved = ScenarioFormat.parse(ScenarioFormat.write(fx(bench::scenario)));
        assertThat(saved.data()).isNotEmpty();
        assertThat(saved.choices()).isEqualTo(Choices.NONE.withTargetBer(0.01).withFree(Calibration.Term.OFFSET, true));
        clickOn(node("#tab-design"));
        assertThat(fx(bench.display().page::get)).isEqualTo(Page.OPTIMISE);
    }

    @Test
    void aSliderThatTheViewIgnoresIsGreyedWithTheReason() {
        Label why = (Label) node(".main .parameter .why-ignored");
        assertThat(fx(why::isVisible)).isFalse();
        clickOn(node("#tab-figures")).clickOn(node("#paper-buffer"));
        assertThat(fx(why::getText)).contains("drawn at 5 mM");
        clickOn(node("#paper-timing"));
        settle();
        assertThat(fx(why::isVisible)).isFalse();
        assertThat(fx(() -> window.pages.figure().figure().panels()))
                .extracting(Panel::topic)
                .containsExactly(Topic.LOADING, Topic.DELOADING, Topic.BOUNDS, Topic.BOUNDS);
    }

    @Test
    void comparedValuesKeepTheirNamesWhileTheSliderMovesTheFirst() {
        interact(() -> {
            CompareValuesViewModel dialog = new CompareValuesViewModel(bench, Parameter.BUFFER_MOLARITY);
            dialog.values.set("5; 0; 20");
            assertThat(dialog.apply()).isTrue();
        });
        enter("#field-bufferMolarity", "7");
        Scenario scenario = fx(bench::scenario);
        assertThat(scenario.designs()).extracting(ComparedDesign::name).containsExactly("0 mM", "20 mM");
        assertThat(Comparisons.ownName(scenario)).isEqualTo("7 mM");
        assertThat(scenario.studyBuffers()).containsExactly(7.0);
    }
}
