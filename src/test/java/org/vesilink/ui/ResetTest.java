package org.vesilink.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vesilink.coding.DataBits;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.ui.design.DesignViewModel;
import org.vesilink.ui.results.PaperViewModel;
import org.vesilink.ui.session.Activity;
import org.vesilink.ui.session.Page;

/** A reset keeps what the user made, and brings back no work for the scenario that it discarded. */
class ResetTest extends BenchFixture {
    private static final Scenario MINE = ScenarioFormat.parse("""
            {"parameters": {"bufferMolarity": 7}, "preamble": "10", "receiver": "feedback",
             "ownSchemes": [{"name": "mine", "rules": [{"bits": "[1]", "on": "0% to 80%"}]}],
             "code": {"words": {"0": "00", "1": "10"}}, "ber": {"sequences": ["0110"], "seed": 4},
             "data": [{"name": "run", "signal": "ph", "x": [0, 1], "y": [6.4, 6]}]}""");

    private void assertOnlyTheSettingsAreReset() {
        Scenario now = bench.scenario();
        assertThat(now.parameters()).isEqualTo(Parameters.DEFAULTS);
        assertThat(now.schemes()).isEqualTo(Scheme.PAPER);
        assertThat(now.chain())
                .isEqualTo(Chain.PAPER
                        .withOwnSchemes(MINE.chain().ownSchemes())
                        .withCode(MINE.chain().code()));
        assertThat(now.ber().sequences()).isEqualTo(Sequences.STANDARD.withGiven(List.of(new DataBits("0110"))));
        assertThat(now.data()).isEqualTo(MINE.data());
        assertThat(bench.display().status.get())
                .contains("own schemes", "own codebook", "own sequences", "measured data");
    }

    @Test
    void resetAllKeepsWhatTheUserMade() {
        bench.session().replace(MINE);
        bench.resetAll();
        assertOnlyTheSettingsAreReset();
    }

    @Test
    void thePapersValuesKeepItToo() {
        PaperViewModel paper = new PaperViewModel(bench);
        bench.session().replace(MINE);
        paper.usePaperValues();
        assertOnlyTheSettingsAreReset();
        assertThat(paper.differsFromPaper().getValue()).isFalse();
    }

    private Activity cancelledSweep() {
        change();
        steps.finishAll();
        new DesignViewModel(bench);
        bench.display().page.set(Page.SWEEP);
        Activity activity = steps.service.activity();
        activity.cancel();
        assertThat(activity.stoppedProperty().get()).isEqualTo("Design");
        return activity;
    }

    @Test
    void resumeIsNotOfferedAfterAReset() {
        Activity activity = cancelledSweep();
        bench.resetAll();
        assertThat(activity.stoppedProperty().get()).isEmpty();
    }

    @Test
    void norAfterAnyOtherChangeThatTouchesTheWork() {
        Activity activity = cancelledSweep();
        bench.session().edit(scenario -> scenario.withBits("01"));
        assertThat(activity.stoppedProperty().get())
                .as("a sweep does not use the bits")
                .isEqualTo("Design");
        bench.session().edit(scenario -> scenario.with(Parameter.PUMP_RATE, 500));
        assertThat(activity.stoppedProperty().get()).isEmpty();
    }
}
