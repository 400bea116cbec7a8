package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
import org.vesilink.ui.common.TablePane;

/** The Data tab. */
class DataTest extends WindowFixture {
    private List<Panel> panels() {
        settle();
        return fx(() -> window.pages.figure().figure().panels());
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
        assertThat(fx(() -> ((TablePane) stage.getScene().lookup("#preview"))
                        .getItems()
                        .get(1)
                        .get(0)))
                .isEqualTo(0.08);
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
        clickOn(node("#tab-overview"));
        assertThat(panels().get(5)
                        .marks(Mark.Dots.class)
                        .filter(dots -> dots.name().equals("BER")))
                .singleElement()
                .satisfies(dots -> assertThat(dots.y()).containsExactly(0.01, 0.1));
    }
}
