package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.cli.Run;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.scenario.KeptFigure;
import org.vesilink.ui.common.TablePane;
import org.vesilink.ui.files.Prompts;
import org.vesilink.ui.session.Page;

class KeptFiguresWindowTest extends WindowFixture {
    private List<String> names() {
        return fx(bench::scenario).manuscript().figures().stream()
                .map(KeptFigure::name)
                .toList();
    }

    private void set(String key, String value) {
        interact(() -> bench.session().edit(scenario -> scenario.withSettings(Map.of(key, value))));
        settle();
    }

    private void press(String id) {
        interact(((ButtonBase) node(id))::fire);
        settle();
    }

    @Test
    void figuresAreKeptArrangedOpenedAndExported() {
        set("bufferMolarity", "5");
        clickOn(node("#keep"));
        interact(() -> bench.display().page.set(Page.WHY));
        set("bufferMolarity", "50");
        clickOn(node("#keep"));
        clickOn(node("#tab-figures")).clickOn(node("#kept-figures"));
        settle();
        assertThat(names()).containsExactly("Overview", "Why bits fail");
        await(() -> ((ImageView) stage.getScene().lookup("#kept-1 .image-view")).getImage() != null);

        enter("#kept-name-1", "Overview");
        enter("#kept-name-1", "Eye");
        press("#kept-up-1");
        press("#kept-remove-0");
        assertThat(names()).containsExactly("Overview");
        interact(bench.session()::undo).interact(bench::resetAll);
        assertThat(names()).containsExactly("Eye", "Overview");

        prompts.file = Optional.of(folder);
        interact(window.pages.kept::exportAll);
        await(() -> bench.service().writesProperty().get() == 0);
        assertThat(ScenarioFiles.open(folder.resolve("Overview.pdf")).scenario())
                .isEqualTo(Samples.scenario("bufferMolarity=5"));

        set("distance", "3um");
        press("#kept-open-0");
        assertThat(fx(bench::scenario).exported()).as("after Cancel").isEqualTo(Samples.scenario("distance=3um"));
        prompts.answer = Prompts.Answer.DISCARD;
        press("#kept-open-0");
        assertThat(fx(bench::scenario).exported()).isEqualTo(Samples.scenario("bufferMolarity=50"));
        assertThat(fx(bench.display().page::get)).isEqualTo(Page.WHY);
        press("#kept-open-1");
        assertThat(prompts.questions)
                .as("settings that a kept figure holds are not lost")
                .hasValue(2);

        set("hillCoefficient", "4");
        clickOn(node("#keep"));
        assertThat(names()).as("the opened figure is replaced").containsExactly("Eye", "Overview");
        assertThat(prompts.complaints).isEmpty();
    }

    @Test
    void aKeptFitShowsItsTableWithoutFittingAgain() {
        Path fit = folder.resolve("fit.svg");
        Path paper = folder.resolve("paper.json");
        Run.of("fit", "resources/examples/two-buffers.json", "--vary", "pumpRate", "-o", fit);
        Run.of("keep", paper, fit);
        interact(() -> window.document.open(paper));
        clickOn(node("#tab-figures")).clickOn(node("#kept-figures"));
        settle();
        assertThat(fx(((TablePane) node("#kept-table-0"))::getItems).get(0)).contains("pumpRate");
        assertThat(fx(((Label) node("#kept-0 .thumbnail .label"))::getText)).contains("only when you ask");

        interact(() -> ((TextArea) stage.getScene().lookup("#notes")).setText("Ask about the pump"));
        interact(window.document::save);
        assertThat(ScenarioFiles.open(paper).scenario().manuscript().notes()).isEqualTo("Ask about the pump");
    }
}
