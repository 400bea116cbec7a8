package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import io.fair_acc.chartfx.XYChart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.cli.Run;
import org.vesilink.io.ScenarioFormat;

/** The window says when its link is not the paper's, and own schemes do not disturb its layout. */
class DeparturesTest extends WindowFixture {
    @Test
    void theReadOutNamesTheLinkAndLeadsBackToThePapers() {
        interact(() -> bench.session().replace(Samples.scenario("preamble=10", "windowEnd=0.8", "bufferMolarity=5")));
        settle();
        assertThat(fx(((Label) node("#departures"))::getText))
                .isEqualTo("Not the paper's link: preamble 10, window 0 to 0.8.");

        clickOn(node("#papers-link"));

        assertThat(fx(bench::scenario)).isEqualTo(Samples.scenario("bufferMolarity=5"));
        assertThat(fx(node(".departures")::isVisible)).isFalse();
    }

    @Test
    void anExportNamesItToo() throws IOException {
        for (String ending : List.of("svg", "csv")) {
            Path file = folder.resolve("counts." + ending);
            Run.of("figure", "counts", "--set", "preamble=10", "-o", file);
            assertThat(Files.readString(file)).contains("preamble 10");
        }
    }

    private double leftEdge(String chart) {
        return fx(() -> {
            Canvas plot = ((XYChart) stage.getScene().lookup(chart + " .chart")).getCanvas();
            return plot.localToScene(0, 0).getX();
        });
    }

    @Test
    void aFifthSchemeWithALongNameShiftsNothing() {
        double height = fx(((Region) node(".readout"))::getHeight);
        interact(() -> bench.session()
                .replace(ScenarioFormat.parse("{'ownSchemes': [{'name': '" + "W".repeat(40)
                        + "', 'rules': [{'bits': '[1]', 'on': '0% to 70%'}]}]}")));
        settle();
        assertThat(fx(((Region) node(".readout"))::getHeight)).isEqualTo(height);
        assertThat(leftEdge("#chart-protons")).isEqualTo(leftEdge("#chart-arrival"));
    }

    @Test
    void aChartWithOnlyANoteHasNoAxes() {
        clickOn(node("#tab-data"));
        settle();
        assertThat(fx(() -> emptyChartsAxes(stage).stream().map(Node::isVisible).toList()))
                .containsExactly(false, false);
    }

    private static Set<Node> emptyChartsAxes(Stage stage) {
        return stage.getScene().lookup("#chart-fit").lookupAll(".axis");
    }
}
