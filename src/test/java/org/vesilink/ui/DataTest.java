package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;

/** The Data tab. */
class DataTest extends WindowFixture {
    private List<Panel> panels() {
        settle();
        return fx(() -> window.pages.figure().figure().panels());
    }

    /** The texts of the grid's cells in view that have a role. */
    private List<String> marked(String role) {
        return fx(() -> stage.getScene().getRoot().lookupAll("#preview .role-" + role).stream()
                .map(cell -> ((Labeled) cell).getText())
                .toList());
    }

    private void paste(String cells) {
        interact(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, cells)));
        clickOn(node("#paste-data"));
        settle();
    }

    private void selectCells(int firstLine, int lastLine, int column) {
        interact(() -> select((TableView<?>) stage.getScene().lookup("#preview"), firstLine, lastLine, column));
    }

    private static <T> void select(TableView<T> grid, int firstLine, int lastLine, int column) {
        grid.getSelectionModel()
                .selectRange(
                        firstLine - 1,
                        grid.getColumns().get(column),
                        lastLine - 1,
                        grid.getColumns().get(column));
    }

    @Test
    void aWrongGuessIsCorrectedInThePreviewAndTwoSetsAreFitted() throws IOException {
        interact(() ->
                bench.session().replace(Samples.scenario("bits=10", "bitDuration=10", "protonPermeability=2e-6")));
        clickOn(node("#tab-data"));
        // The header names the wrong unit of time.
        String cells =
                Files.readString(Path.of("docs/simulated-two-buffers.csv")).replace("Time (s)", "Time (min)");
        for (int column : List.of(2, 3)) {
            paste(cells);
            assertThat(marked("header")).contains("Time (min)");
            assertThat(marked("passed-over")).anyMatch(text -> text.startsWith("# Simulated"));
            enter("#x-unit", "s");
            settle();
            selectCells(4, 4, column);
            clickOn(node("#use-as-y"));
            settle();
            assertTidy();
            clickOn(node("#add-data"));
            settle();
            enter("#set-buffer", column == 2 ? "5" : "20");
        }
        assertThat(fx(bench::scenario).data())
                .extracting(data -> data.points().x()[100])
                .containsExactly(20.0, 20.0);
        clickOn(node("#run-fit"));
        assertThat(panels().get(0).marks(Mark.Line.class)).hasSize(2);
        assertTidy();
        clickOn(node("#copy-fit"));
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString()))
                .contains("rms\t5 mM\t0.009", "rms\t20 mM\t0.03");
        clickOn(node("#apply-fit"));
        assertThat(fx(bench::scenario).parameters().number(Parameter.PUMP_RATE)).isCloseTo(750, withinPercentage(1));
    }

    @Test
    void aFileWithoutATableOpensInTheGridAndARangeCanBeChosen() {
        clickOn(node("#tab-data"));
        paste("Just\nsome words\n");
        assertThat(marked("passed-over")).contains("Just");
        paste("t,y\n0,1\n1,2\n2,3\n3,4\n");
        selectCells(1, 4, 1);
        clickOn(node("#use-lines"));
        clickOn(node("#add-data"));
        settle();
        assertThat(fx(bench::scenario).data().get(0).points().y()).containsExactly(1, 2, 3);
    }

    private void assertTidy() {
        assertThat(fx(() -> LayoutCheck.faults(
                        (Region) stage.getScene().lookup(".workbench"),
                        bench.display().look())))
                .isEmpty();
    }

    @Test
    void aDroppedFileIsFittedAppliedAndTakenBack() {
        interact(() -> {
            bench.session().replace(Samples.scenario("bits=10", "bitDuration=10", "protonPermeability=2e-6"));
            window.dropped(Path.of("docs/simulated-ph.csv"));
        });
        settle();
        assertThat(marked("time")).contains("0.08");
        assertTidy();
        clickOn(node("#add-data"));
        assertThat(panels()).extracting(Panel::topic).containsExactly(Topic.FIT, Topic.RESIDUALS);
        Scenario before = fx(bench::scenario);
        assertThat(before.data()).extracting(Dataset::shows).containsExactly(Observed.PH);

        clickOn(node("#run-fit"));
        assertThat(panels().get(2).marks(Mark.Ribbon.class)).hasSize(4);
        assertTidy();
        clickOn(node("#apply-fit"));
        assertThat(fx(bench::scenario).parameters().number(Parameter.PUMP_RATE)).isCloseTo(750, withinPercentage(2));
        assertThat(panels()).hasSize(3);
        clickOn(node("#undo"));
        assertThat(fx(bench::scenario)).isEqualTo(before);

        clickOn(node("#tab-overview"));
        enter("#field-bufferMolarity", "3");
        assertThat(panels().get(0).marks(Mark.Dots.class))
                .singleElement()
                .satisfies(dots -> assertThat(dots.y()[0]).isCloseTo(0.398, withinPercentage(10)));
    }

    @Test
    void pastedCellsGoOverTheBerChartAndABadUnitIsRefused() {
        clickOn(node("#tab-data"));
        interact(() -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, "Rate (kg)\tBER\n0,5\t0,01\n1\t0,1\n")));
        clickOn(node("#paste-data"));
        settle();
        clickOn(node("#add-data"));
        assertThat(fx(bench::scenario).data()).isEmpty();
        enter("#x-unit", "bit/s");
        clickOn(node("#add-data"));
        settle();
        clickOn(node("#tab-overview"));
        assertThat(panels().get(5)
                        .marks(Mark.Dots.class)
                        .filter(dots -> dots.name().equals("BER")))
                .singleElement()
                .satisfies(dots -> assertThat(dots.y()).containsExactly(0.01, 0.1));
    }
}
