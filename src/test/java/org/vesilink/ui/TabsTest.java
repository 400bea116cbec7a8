package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.io.ScenarioFiles;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.source.Freshness;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.support.Numbers;
import org.vesilink.ui.chart.FigureView;
import org.vesilink.ui.link.LinkViewModel;

/** The other tabs, and the lessons. */
class TabsTest extends WindowFixture {
    @Test
    void workCanBeCancelledAndResumedFromAnyTab() {
        Gate gate = fx(() -> new Gate(bench.service(), "Slow work"));
        clickOn(node("#tab-figures"));
        await(() -> stage.getScene().lookup("#cancel").getParent().isVisible());
        clickOn(node("#cancel"));
        gate.awaitInterrupt();
        gate.open();
        clickOn(node("#resume"));
        settle();
        assertThat(node("#resume").getParent().isVisible()).isFalse();
        assertThat(fx(() -> window.pages.paper.figure.freshness(0))).isEqualTo(Freshness.CURRENT);
    }

    @Test
    void aMessageThatIsOutOfDateIsDimmed() {
        clickOn(node("#tab-watch")).clickOn(node("#view-message"));
        settle();
        assertThat(node(".deliveries").getOpacity()).isEqualTo(1);
        interact(() -> bench.session().replace(Samples.scenario("symporterRate=1e7", "vesicleRadius=1um")));
        settle();
        assertThat(node(".deliveries").getOpacity()).isLessThan(0.5);
    }

    @Test
    void theLinkPlaysStepsAndScrubsAndFollowsASliderMeanwhile() {
        LinkViewModel link = window.pages.link;
        clickOn(node("#tab-watch")).interact(() -> link.second.set("mam"));
        settle();
        clickOn(node("#play"));
        await(() -> link.position.get() > 0.1);
        drag(node("#slider-bufferMolarity .thumb")).dropBy(-60, 0);
        await(() -> link.play
                .get()
                .orElseThrow()
                .sent()
                .scenario()
                .parameters()
                .equals(bench.scenario().parameters()));
        assertThat(fx(link.playing::get)).isTrue();
        clickOn(node("#step-forward"));
        assertThat(fx(link.playing::get)).isFalse();
        assertThat(fx(link.position::get) % 1).isZero();
        drag(node("#scrubber .thumb")).dropBy(900, 0);
        assertThat(fx(link.position::get)).isEqualTo(16);
        assertThat(node("#link-scene").getAccessibleText()).contains("OOK, bit 16", "MAM, bit 16");
    }

    @Test
    void aMessageArrivesWithItsWrongCharactersMarked() {
        clickOn(node("#tab-watch")).clickOn(node("#view-message"));
        enter("#message", "Grüße aus der Zelle 👍");
        settle();
        assertThat(fx(() -> stage.getScene().lookup("#delivered-ook-gi").lookupAll(".damaged")))
                .isNotEmpty();
        interact(() -> bench.session().replace(Samples.scenario("bufferMolarity=0", "distance=0.6um")));
        clickOn(node("#send"));
        settle();
        assertThat(node("#delivered-mam").getAccessibleText())
                .contains("Grüße aus der Zelle 👍", "0 of 21 characters wrong");
    }

    @Test
    void aLessonCanBeFinishedByKeyboardAndGivesTheScenarioBack() {
        enter("#field-bitDuration", "3");
        clickOn(node("#lessons")).clickOn(node("#lesson-3"));
        for (int step = 0; step < 3; step++) {
            settle();
            type(KeyCode.TAB).type(KeyCode.ENTER);
            await(() -> stage.getScene().lookup("#lesson-explanation").getAccessibleText() != null
                    && stage.getScene()
                                    .lookup("#lesson-explanation")
                                    .getAccessibleText()
                                    .length()
                            > 50);
            assertThat(fx(() -> stage.getScene().getRoot().lookupAll(".verdict")))
                    .isNotEmpty();
            type(KeyCode.ENTER);
        }
        // The task's slider has the focus.
        for (int press = 0; press < 7; press++) {
            type(KeyCode.LEFT);
        }
        await(() -> stage.getScene().getRoot().lookupAll(".condition:met").size() == 2);
        type(KeyCode.PAGE_DOWN);
        assertThat(node(".recap")).isNotNull();
        assertThat(fx(bench::scenario)).isEqualTo(Samples.scenario("bitDuration=3"));
        assertThat(((Label) node("#notice")).getText()).contains("Lesson finished");
    }

    @Test
    void aClickOnTheMapLoadsItsParametersAndOneClickAppliesTheOptimum() {
        interact(() -> bench.session()
                .edit(scenario -> scenario.withBer(scenario.ber().withSequences(new Sequences(2, 100, 1, List.of())))));
        clickOn(node("#tab-design")).clickOn(node("#view-sweep"));
        settle();
        Scenario untouched = fx(bench::scenario);
        doubleClickOn(node("#chart-sweep .plot")).sleep(900);
        assertThat(fx(bench::scenario))
                .as("a double click only resets the zoom")
                .isEqualTo(untouched);
        clickOn(node("#chart-sweep .plot"));
        await(() -> !bench.scenario().equals(untouched));
        Scenario loaded = fx(bench::scenario);
        assertThat(loaded.parameters().number(Parameter.BUFFER_MOLARITY)).isBetween(22.5, 27.5);
        assertThat(loaded.parameters().number(Parameter.BIT_DURATION)).isBetween(1.2, 1.8);
        assertThat(fx(() -> window.pages.design.figure().freshness(0))).isEqualTo(Freshness.CURRENT);

        clickOn(node("#as-table")).clickOn(node("#copy-table"));
        assertThat(fx(() -> Clipboard.getSystemClipboard().getString()).lines())
                .hasSize(1 + 21 * 21)
                .first()
                .asString()
                .startsWith("Buffer molarity (mM)\tBit duration (s)\tOOK: ");
        enter("#field-bitDuration", "4");
        clickOn(node("#view-optimise")).clickOn(node("#run-optimise"));
        settle();
        String verdict = node("#verdict").getAccessibleText();
        clickOn(node("#apply"));
        settle();
        assertThat(fx(bench::scenario).parameters().get(Parameter.LOAD_TIME))
                .isEqualTo(Parameter.LOAD_TIME.defaultValue());
        String winner = verdict.substring(0, verdict.indexOf(','));
        assertThat(fx(() -> bench.results().summary().reception().value().entries()))
                .anyMatch(entry -> entry.scheme().label().equals(winner + " tuned")
                        && verdict.contains(
                                ": BER " + Numbers.pretty(entry.performance().ber(), 3)));
    }

    @Test
    void spacePlaysInAPresentationAndTheLecturerChoosesTheCharts() {
        FigureView overview = (FigureView) node("#page-overview");
        clickOn(node("#present"));
        assertThat(fx(overview::drawn)).extracting(Panel::topic).containsExactly(Topic.PROTONS, Topic.ARRIVAL);
        clickOn(node("#choose-6")).clickOn(node("#choose-3"));
        assertThat(fx(overview::drawn)).extracting(Panel::topic).containsExactly(Topic.PROTONS, Topic.BER);
        push(KeyCode.SHORTCUT, KeyCode.DIGIT2)
                .interact(node("#field-bufferMolarity")::requestFocus)
                .type(KeyCode.SPACE);
        assertThat(fx(window.pages.link.playing::get)).isTrue();
        assertThat(((TextField) node("#field-bufferMolarity")).getText()).isEqualTo("20");
    }

    @Test
    void theWelcomeLeadsIntoLessonOneWhereSavingKeepsTheUsersOwnScenario() {
        assertThat(node(".welcome")).as("for a returning user").isNull();
        enter("#field-bitDuration", "3");
        interact(() -> bench.display().welcome.set(true)).clickOn(node("#welcome-lesson"));
        assertThat(fx(() -> window.lessons
                        .placeProperty()
                        .get()
                        .orElseThrow()
                        .lesson()
                        .title()))
                .isEqualTo("From light to molecules");
        prompts.file = Optional.of(folder.resolve("own.json"));
        push(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(ScenarioFiles.open(folder.resolve("own.json")).scenario())
                .isEqualTo(Samples.scenario("bitDuration=3"));
        assertThat(((Label) node("#notice")).getText()).contains("your own scenario");
    }
}
