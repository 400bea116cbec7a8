package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.PickResult;
import javafx.scene.input.ScrollEvent;
import org.junit.jupiter.api.Test;
import org.vesilink.figure.Key;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.modulation.Scheme;
import org.vesilink.ui.session.Page;

class ChartGesturesTest extends WindowFixture {
    private void turnWheel(String chart, boolean shift) {
        Node plot = node(chart + " .plot");
        interact(() -> {
            Bounds bounds = plot.localToScene(plot.getLayoutBounds());
            double across = shift ? 40 : 0;
            double up = 40 - across;
            plot.fireEvent(new ScrollEvent(
                    ScrollEvent.SCROLL,
                    bounds.getCenterX(),
                    bounds.getCenterY(),
                    0,
                    0,
                    shift,
                    false,
                    false,
                    false,
                    false,
                    false,
                    across,
                    up,
                    across,
                    up,
                    ScrollEvent.HorizontalTextScrollUnits.NONE,
                    0,
                    ScrollEvent.VerticalTextScrollUnits.NONE,
                    0,
                    0,
                    new PickResult(plot, bounds.getCenterX(), bounds.getCenterY())));
        });
    }

    private Panel shown(Topic topic) {
        return fx(() -> window.pages.figure().figure().panels().stream()
                .filter(panel -> panel.topic() == topic)
                .findFirst()
                .orElseThrow());
    }

    private void assertWheelZoomsTime(Topic topic) {
        Panel whole = shown(topic);
        turnWheel("#chart-" + topic.key(), false);
        assertThat(shown(topic).x().max()).isLessThan(whole.x().max());
        assertThat(shown(topic).y()).isEqualTo(whole.y());
        turnWheel("#chart-" + topic.key(), true);
        assertThat(shown(topic).y().max()).isLessThan(whole.y().max());
    }

    @Test
    void theWheelZoomsTheTimeAndWithShiftTheHeightToo() {
        assertWheelZoomsTime(Topic.ARRIVAL);
        interact(() -> {
            bench.session().edit(scenario -> scenario.withSchemes(List.of(Scheme.MAM)));
            bench.display().page.set(Page.MESSAGE);
        });
        settle();
        assertWheelZoomsTime(Topic.DETECTION);
    }

    @Test
    void tabPassesALegendInOneStepAndArrowsMoveWithinIt() {
        Node first = node(".legend.shared .key");
        interact(first::requestFocus);
        type(KeyCode.RIGHT).type(KeyCode.SPACE);
        assertThat(fx(() -> window.pages.figure().isHidden(Key.of(Scheme.OOK_GI))))
                .isTrue();
        int presses = 0;
        for (; presses < 40 && !fx(() -> stage.getScene().getFocusOwner() instanceof Slider); presses++) {
            type(KeyCode.TAB);
        }
        assertThat(presses).isLessThan(20);
    }

    @Test
    void aTermInTheReadOutExplainsItselfAndTheBerChartHasRoom() {
        Node term = lookup("curvature").query();
        robotContext().getMouseRobot().move(point(term).query());
        moveBy(2, 0);
        await(() -> lookup(".terms .rich").tryQuery().isPresent());
        assertThat(lookup(".terms .rich").query().getAccessibleText()).contains("Hill curve bends");
        assertThat(lookup(".terms").query().getScene().getHeight()).isLessThan(100);
        assertThat(node("#chart-ber .plot").getLayoutBounds().getHeight())
                .isGreaterThan(
                        1.5 * node("#chart-buffer .plot").getLayoutBounds().getHeight());
        assertThat(shown(Topic.BER).y().min()).isGreaterThan(1e-7);
    }
}
