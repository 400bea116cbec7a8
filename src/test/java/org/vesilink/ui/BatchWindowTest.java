package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import org.vesilink.Samples;
import org.vesilink.figure.Mark;
import org.vesilink.figure.Panel;
import org.vesilink.figure.Topic;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;

/** A batch in the window. */
class BatchWindowTest extends WindowFixture {
    private List<Panel> panels() {
        settle();
        return fx(() -> window.pages.figure().figure().panels());
    }

    @Test
    void theChartsGainBandsAndAClickKeepsAVesicleBesideTheNominalOne() throws TimeoutException {
        Scenario batch = Samples.scenario("radiusSpread=0.25", "schemes=mam");
        BerSettings small = batch.ber().withRates(List.of(0.3, 0.5)).withSequences(new Sequences(2, 60, 1, List.of()));
        interact(() -> bench.session().replace(batch.withBer(small)));
        assertThat(panels().stream()
                        .filter(panel ->
                                panel.marks(Mark.Ribbon.class).findAny().isPresent())
                        .map(Panel::topic))
                .containsExactly(Topic.PROTONS, Topic.RECEIVED, Topic.ARRIVAL, Topic.BER);

        clickOn(node("#tab-error-rate"));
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
