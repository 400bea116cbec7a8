package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.control.TitledPane;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import org.vesilink.Samples;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Key;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Readout;
import org.vesilink.figure.Tag;
import org.vesilink.figure.Topic;
import org.vesilink.figure.chart.CountCharts;
import org.vesilink.figure.edit.Viewport;
import org.vesilink.link.Population;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.question.MessageQuestion;
import org.vesilink.question.SweepQuestion;
import org.vesilink.question.TabQuestion;
import org.vesilink.question.WhoFailsQuestion;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;

/** A batch in the window. */
class BatchWindowTest extends WindowFixture {
    private List<Panel> panels() {
        settle();
        return fx(() -> window.pages.figure().figure().panels());
    }

    private Scenario openBatch(String... settings) {
        Scenario batch = Samples.scenario(settings);
        BerSettings small = batch.ber().withRates(List.of(0.3, 0.5)).withSequences(new Sequences(2, 60, 1, List.of()));
        interact(() -> bench.session().replace(batch.withBer(small)));
        settle();
        return batch;
    }

    private boolean isShown(String query) {
        Node node = node(query);
        return fx(() -> Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible));
    }

    private List<String> texts() {
        return fx(() -> stage.getScene().getRoot().lookupAll("*").stream()
                .filter(Text.class::isInstance)
                .map(node -> ((Text) node).getText())
                .toList());
    }

    @Test
    void theMediumAndTheBatchShareOneFoldThatCountsTheirChanges() {
        TitledPane fold = (TitledPane) node("#group-beyond");
        assertThat(fx(fold::isExpanded)).isFalse();
        openBatch("radiusSpread=0.25", "halfLife=10", "schemes=mam");
        interact(() -> fold.setExpanded(true));
        assertThat(fx(fold::getText)).isEqualTo("Beyond the paper  ·  2 changed");
        assertThat(fx(() -> Stream.of("#field-halfLife", "#field-radiusSpread")
                        .map(field -> ((TextField) fold.getContent().lookup(field)).getText())
                        .toList()))
                .containsExactly("10", "0.25");
    }

    private double targetLine() {
        return panels().get(1).marks(Mark.Level.class).findFirst().orElseThrow().y();
    }

    @Test
    void theChartAndTheReadoutFollowTheTarget() {
        clickOn(node("#tab-errors"));
        assertThat(isShown("#yield-target")).isFalse();
        openBatch("radiusSpread=0.25", "schemes=mam");
        Population all = fx(() -> bench.results().summary().reception().own().value())
                .orElseThrow()
                .entries()
                .get(0)
                .performance()
                .population()
                .orElseThrow();
        assertThat(all.yieldAt(0.1)).isGreaterThan(all.yieldAt(Goal.USUAL_TARGET) + 0.1);

        enter("#yield-target", "0.1");
        assertThat(targetLine()).isEqualTo(0.1);
        assertThat(texts()).contains("yield " + Math.round(100 * all.yieldAt(0.1)) + "% at 0.1");

        enter("#yield-target", "90");
        assertThat(targetLine()).isEqualTo(0.1);
        assertThat(texts()).anyMatch(text -> text.contains("Target BER") && text.contains("90"));
    }

    @Test
    void anExportedFigureBringsBackItsFactorAndTarget() {
        openBatch("radiusSpread=0.25", "pumpSpread=0.3", "schemes=mam");
        FigureOpener opener = new FigureOpener(window.pages, bench);
        WhoFailsQuestion asked = new WhoFailsQuestion(Optional.of(Parameter.PUMP_FACTOR), 0.02);
        Viewport whole = fx(window.pages::snapshot).viewport();
        interact(() -> opener.open(asked, whole));
        assertThat(targetLine()).isEqualTo(0.02);
        assertThat(panels().get(1).x().name()).isEqualTo(Parameter.PUMP_FACTOR.label());
        assertThat(fx(window.pages::snapshot).question()).contains(asked);

        interact(() -> opener.open(TabQuestion.ERROR_RATE, whole));
        assertThat(targetLine()).isEqualTo(Goal.USUAL_TARGET);
        assertThat(fx(window.pages::snapshot).question()).contains(TabQuestion.ERROR_RATE);
    }

    @Test
    void aBackgroundFixesTheNoise() {
        clickOn(node("#tab-errors"));
        TitledPane fold = (TitledPane) node("#study-settings");
        interact(() -> fold.setExpanded(true));
        assertThat(List.of(isShown("#noise"), isShown("#fixed-noise"))).containsExactly(true, false);
        openBatch("backgroundRate=1", "schemes=mam");
        assertThat(List.of(isShown("#noise"), isShown("#fixed-noise"))).containsExactly(false, true);
    }

    @Test
    void whatIsOfNominalVesiclesSaysSo() {
        Scenario batch = openBatch("radiusSpread=0.25", "schemes=mam");
        clickOn(node("#tab-watch")).clickOn(node("#view-message"));
        settle();
        assertThat(texts()).anyMatch(text -> text.contains("sent by nominal vesicles"));
        assertThat(CountCharts.of(
                        fx(() -> bench.results().summary().reception().own().value())
                                .orElseThrow()))
                .extracting(Panel::title)
                .containsExactly("MAM counts, nominal vesicles");
        assertThat(new MessageQuestion("Hi", 1).answer(batch.nominal()).warnings())
                .isEmpty();
    }

    @Test
    void theUnbufferedCurvesOfSeveralSchemesHaveNoBandAndSaySo() {
        openBatch("radiusSpread=0.25", "schemes=ook,mam");
        Panel ber = panels().get(5);
        assertThat(ber.marks(Mark.Ribbon.class))
                .hasSize(2)
                .allMatch(band -> band.name().contains("20 mM"));
        assertThat(ber.legend()).extracting(Key::label).contains("0 mM: no band", Tag.BAND.label());
    }

    @Test
    void aSweepOfTheYieldShowsAllSharesHoweverFewMeetTheTarget() {
        openBatch("radiusSpread=0.25", "schemes=mam");
        Sweep.Plan plan = new Sweep.Plan(
                new Goal(Metric.YIELD, 0.03), new SweepAxis(Parameter.VESICLES, 1, 2, 2, false), Optional.empty());
        Axis y = new SweepQuestion(plan, Optional.empty(), Optional.empty())
                .answer(fx(bench::scenario))
                .figure()
                .panels()
                .get(0)
                .y();
        assertThat(List.of(y.min(), y.max())).containsExactly(0.0, 1.03);
    }

    @Test
    void theCursorGivesOneRowForACurveAndItsBand() {
        openBatch("radiusSpread=0.25", "schemes=ook,mam");
        assertThat(Readout.at(panels().get(1), 20, 0).entries())
                .hasSize(2)
                .allMatch(entry -> entry.value().matches(".* \\(.+ to .+\\)"));
    }

    @Test
    void theChartsGainBandsAndAClickKeepsAVesicleBesideTheNominalOne() throws TimeoutException {
        Scenario batch = openBatch("radiusSpread=0.25", "schemes=mam");
        assertThat(panels().stream()
                        .filter(panel ->
                                panel.marks(Mark.Ribbon.class).findAny().isPresent())
                        .map(Panel::topic))
                .containsExactly(Topic.PROTONS, Topic.RECEIVED, Topic.ARRIVAL, Topic.BER);

        clickOn(node("#tab-errors"));
        assertThat(panels()).extracting(Panel::topic).containsExactly(Topic.BER, Topic.YIELD);
        clickOn(node("#chart-yield .plot"));
        // A click counts once it cannot be the first half of a double click.
        WaitForAsyncUtils.waitFor(
                10, TimeUnit.SECONDS, () -> !fx(bench::scenario).designs().isEmpty());
        List<Parameters> kept = fx(bench::scenario).designs().stream()
                .map(design -> design.overlay().applyTo(batch).parameters())
                .toList();
        assertThat(kept).hasSize(2).noneMatch(Parameters::hasSpread);
        assertThat(kept)
                .extracting(each -> each.number(Parameter.RADIUS_FACTOR) == 1)
                .containsExactly(true, false);
    }
}
