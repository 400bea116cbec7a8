package org.vesilink.ui.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Sweep;
import org.vesilink.design.Sweeps;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.SteppedService;
import org.vesilink.ui.session.Workbench;

class DesignViewModelTest {
    private static final Scenario SMALL =
            ScenarioFormat.parse("{parameters: {bitDuration: 4}, ber: {sequenceCount: 2, sequenceLength: 40}}");

    @Test
    void everythingCountsForStalenessButWhatNoQuestionUses() {
        assertThat(OnDemand.sameLink(SMALL, SMALL.withBer(SMALL.ber().withTrials(10))))
                .isFalse();
        assertThat(OnDemand.sameLink(SMALL, SMALL.withSchemes(List.of(Scheme.MAM))))
                .isFalse();
        BerSettings otherStudy =
                SMALL.ber().withRates(List.of(1.0)).withBuffers(List.of(5.0)).withMethod(BerMethod.MONTE_CARLO);
        assertThat(OnDemand.sameLink(
                        SMALL, SMALL.withBer(otherStudy).withBits("01").named("Mine")))
                .isTrue();
    }

    @Test
    void anOptimumStaysCurrentAfterApplyButNotWithOtherTrials() {
        SteppedService steps = new SteppedService();
        Workbench bench = Workbench.of(SMALL, steps.service);
        DesignViewModel design = new DesignViewModel(bench);
        design.optimiser.run();
        steps.finishAll();

        design.apply();
        assertThat(bench.scenario().parameters()).isEqualTo(SMALL.parameters());
        assertThat(bench.scenario().schemes()).hasSize(5);
        assertThat(design.optimiser.currentProperty().get()).isTrue();
        bench.session().edit(scenario -> scenario.withBer(scenario.ber().withTrials(10)));
        assertThat(design.optimiser.currentProperty().get()).isFalse();
    }

    @Test
    void cancelLeavesTheBestDesignSoFarToApply() {
        SteppedService steps = new SteppedService();
        Workbench bench = Workbench.of(SMALL, steps.service);
        DesignViewModel design = new DesignViewModel(bench);
        design.optimiser.job.resultProperty().addListener((property, before, now) -> {
            if (design.optimiser.result().orElseThrow().optimum().improved()) {
                bench.service().activity().cancel();
            }
        });
        design.optimiser.run();
        steps.finishAll();

        assertThat(design.headline()).startsWith("The search is unfinished");
        assertThat(design.optimiser.currentProperty().get()).isTrue();
        design.apply();
        assertThat(bench.scenario().schemes()).hasSize(5);
    }

    @Test
    void aClickOnTheUncomputedPartOfACancelledMapLoadsThatVeryPoint() {
        SteppedService steps = new SteppedService();
        Workbench bench = Workbench.of(Scenario.DEFAULT, steps.service);
        DesignViewModel design = new DesignViewModel(bench);
        Sweep.Plan plan =
                new Sweep.Plan(new Goal(Metric.BER, 1e-3), design.x.axis().orElseThrow(), design.y.axis());
        Sweep begun = new Sweep(Scenario.DEFAULT, plan, List.of(new Sweep.Cell(0, 0, 0, 0.5, Map.of(), List.of())));
        design.sweep.job.run(
                Scenario.DEFAULT,
                (progress, partial) ->
                        new OnDemand.Answer<>(plan, Scenario.DEFAULT, new Sweeps(begun, List.of(), List.of())));
        steps.work.removeLast().run();
        steps.deliver();

        design.load(40.4, 4.9);

        assertThat(bench.scenario()).isEqualTo(Samples.scenario("bufferMolarity=40", "bitDuration=5"));
    }
}
