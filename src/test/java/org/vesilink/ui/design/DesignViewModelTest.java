package org.vesilink.ui.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.Question;
import org.vesilink.question.SweepQuestion;
import org.vesilink.scenario.BerMethod;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.SteppedService;
import org.vesilink.ui.session.Workbench;

class DesignViewModelTest {
    private static final Scenario SMALL =
            ScenarioFormat.parse("{parameters: {bitDuration: 4}, ber: {sequenceCount: 2, sequenceLength: 40}}");

    private static boolean sameSweep(Scenario other) {
        Question sweep = new SweepQuestion(
                new Sweep.Plan(new Goal(Metric.BER, 1e-3), SweepAxis.usual(Parameter.DISTANCE, 2), Optional.empty()));
        return sweep.dependencies(SMALL).equals(sweep.dependencies(other));
    }

    @Test
    void everythingCountsForStalenessButWhatNoQuestionUses() {
        assertThat(sameSweep(SMALL.withBer(SMALL.ber().withTrials(10)))).isFalse();
        assertThat(sameSweep(SMALL.withSchemes(List.of(Scheme.MAM)))).isFalse();
        BerSettings otherStudy =
                SMALL.ber().withRates(List.of(1.0)).withBuffers(List.of(5.0)).withMethod(BerMethod.MONTE_CARLO);
        assertThat(sameSweep(SMALL.withBer(otherStudy).withBits("01").named("Mine")))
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
        design.optimiser.shownProperty().addListener((property, before, now) -> {
            if (design.optimiser
                    .result()
                    .filter(tuned -> tuned.optimum().improved())
                    .isPresent()) {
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
        steps.finishAll();
        design.sweep
                .shownProperty()
                .addListener((property, before, now) -> design.sweep
                        .result()
                        .ifPresent(begun -> bench.service().activity().cancel()));
        design.sweep.run();
        steps.finishAllWhileDelivering();
        assertThat(design.sweep.result().orElseThrow().cells()).hasSizeLessThan(21 * 21);

        design.load(40.4, 4.9);

        assertThat(bench.scenario()).isEqualTo(Samples.scenario("bufferMolarity=40", "bitDuration=5"));
    }
}
