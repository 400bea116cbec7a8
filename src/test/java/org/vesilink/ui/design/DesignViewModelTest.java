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
import org.vesilink.scenario.Scenario;
import org.vesilink.ui.SteppedService;
import org.vesilink.ui.session.Workbench;

class DesignViewModelTest {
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
