package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.MenuButton;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.vesilink.modulation.Scheme;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.session.Page;

/** A presentation on a projector of 1024 × 768. */
class PresentingTest extends WindowFixture {
    private void layOut() {
        // A new size takes one layout to be known, one for the type size, and one for the charts.
        for (int pass = 0; pass < 3; pass++) {
            settle();
            interact(() -> {
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
            });
        }
    }

    @Test
    void theChartsHaveTheWholeWidthAndMessageKeepsThem() {
        Region root = (Region) node(".workbench");
        interact(() -> {
            stage.setHeight(800);
            bench.display().presenting.set(true);
            bench.display().page.set(Page.MESSAGE);
            root.setMaxSize(1024, 768);
        });
        layOut();
        FigureView charts = (FigureView) node("#page-message .figure");
        assertThat(fx(charts::isVisible)).isTrue();
        assertThat(fx(charts::getWidth)).isEqualTo(1024);
        assertThat(fx(charts::drawn)).hasSize(2);

        interact(() -> root.setMaxHeight(660));
        layOut();
        assertThat(fx(charts::isVisible)).isTrue();
        assertThat(fx(charts::drawn)).as("where two would be too flat").hasSize(1);

        MenuButton schemes = (MenuButton) node("#presented-schemes");
        interact(() -> schemes.getItems().get(0).fire());
        assertThat(fx(bench::scenario).schemes()).hasSize(3).doesNotContain(Scheme.OOK);
    }
}
