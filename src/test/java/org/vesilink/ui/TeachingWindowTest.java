package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.vesilink.figure.Panel;
import org.vesilink.lesson.LessonFiles;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.session.Page;

/** Lessons, the welcome and the Chain tab's rules in the window, on a projector's screen. */
class TeachingWindowTest extends WindowFixture {
    private void useSmallScreen() {
        interact(() -> {
            stage.setWidth(1024);
            stage.setHeight(708);
        });
        settle();
    }

    private void start(int lesson) {
        interact(() -> window.lessons.start(LessonFiles.builtIn().get(lesson - 1)));
        settle();
    }

    private OptionalInt prediction() {
        return fx(() -> window.lessons.placeProperty().get().orElseThrow().prediction());
    }

    private List<String> labels(String query) {
        Node parent = node(query);
        return fx(() -> parent.lookupAll(".label").stream()
                .map(label -> ((Label) label).getText())
                .toList());
    }

    @Test
    void spacePlaysAndNeverAnswersOnTheLinkTab() {
        start(1);
        type(KeyCode.ENTER);
        assertThat(prediction()).as("no answer has the focus at first").isEmpty();
        type(KeyCode.TAB).type(KeyCode.SPACE);
        assertThat(fx(window.pages.link.playing::get)).isTrue();
        assertThat(prediction()).isEmpty();
        type(KeyCode.DIGIT4).type(KeyCode.DIGIT3).type(KeyCode.DIGIT1).type(KeyCode.SPACE);
        assertThat(prediction()).hasValue(2);
        assertThat(fx(window.pages.link.playing::get)).isFalse();
    }

    @Test
    void theMessageStepShowsBothLinksAndTheChangeAndNothingTwice() {
        useSmallScreen();
        start(9);
        assertThat(labels(".change")).noneMatch(text -> text.contains("→"));
        assertThat(node("#message-ber-ook").isVisible()).isFalse();
        type(KeyCode.DIGIT2);
        settle();
        assertThat(labels(".change")).contains("Code none → bch-7-4", "Rate 1 bit/s → 0.571 bit/s");
        assertThat(((Label) node("#message-ber-ook")).getText()).startsWith("BER ≈ ");
        assertThat(((Label) node("#message-ber-ook-1")).getText()).startsWith("BER 0.0");
        FigureView counts = (FigureView) node("#page-message .figure");
        assertThat(counts.isVisible()).isTrue();
        assertThat(fx(counts::drawn))
                .extracting(Panel::title)
                .containsExactly("After: OOK counts", "Before: OOK counts");
        assertThat(List.of(node(".departures"), node(".design-lines"))).noneMatch(Node::isVisible);
    }

    @Test
    void inALowWindowTheWelcomeTakesNoHeightFromTheCharts() {
        useSmallScreen();
        Region charts = (Region) node("#page-overview");
        double height = fx(charts::getHeight);
        interact(() -> bench.display().welcome.set(true));
        interact(() -> stage.getScene().getRoot().layout());
        assertThat(node(".welcome")).isNotNull();
        assertThat(fx(charts::getHeight)).isEqualTo(height);
    }

    @Test
    void theRulesHaveHeadingsAndATimeScaleThatFollowsTheBitDuration() {
        interact(() -> bench.display().page.set(Page.SCHEMES));
        clickOn(node("#copy-scheme"));
        interact(() -> ((MenuButton) stage.getScene().lookup("#copy-scheme"))
                .getItems()
                .get(0)
                .fire());
        interact(() -> ((MenuButton) stage.getScene().lookup("#copy-scheme")).hide());
        enter("#field-bitDuration", "3");
        assertThat(labels(".rule-headings")).contains("For the bits", "Light during one bit", "0", "1.5 s", "3 s");
    }

    @Test
    void manyDeliveriesTakeThePlaceOfChartsThatWouldBeTooFlat() {
        useSmallScreen();
        interact(() -> bench.display().page.set(Page.MESSAGE));
        settle();
        Node charts = node("#page-message .figure");
        assertThat(fx(charts::isVisible)).isTrue();
        interact(bench::pin);
        settle();
        interact(() -> stage.getScene().getRoot().layout());
        assertThat(fx(charts::isVisible)).isFalse();
    }
}
