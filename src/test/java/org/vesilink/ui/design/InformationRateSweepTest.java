package org.vesilink.ui.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.vesilink.design.Goal;
import org.vesilink.design.Metric;
import org.vesilink.design.Sweep;
import org.vesilink.design.SweepAxis;
import org.vesilink.figure.Axis;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.parameter.Parameter;
import org.vesilink.question.SweepQuestion;
import org.vesilink.ui.SteppedService;
import org.vesilink.ui.session.Workbench;

/** The Design tab's sweep of the information rate. */
class InformationRateSweepTest {
    private final SteppedService steps = new SteppedService();
    private final DesignViewModel model = new DesignViewModel(Workbench.of(ScenarioFormat.parse("""
            {"schemes": ["ook"], "ber": {"sequenceCount": 4, "sequenceLength": 100}}"""), steps.service));

    @BeforeEach
    void sweepOverAWideRange() {
        SweepAxis bitDuration = new SweepAxis(Parameter.BIT_DURATION, 2, 200, 2, true);
        Sweep.Plan plan =
                new Sweep.Plan(new Goal(Metric.INFORMATION_RATE, Goal.USUAL_TARGET), bitDuration, Optional.empty());
        model.ask(new SweepQuestion(plan, Optional.empty(), Optional.empty()));
        steps.finishAll();
    }

    @Test
    void itsScaleStaysLinear() {
        Axis rate = model.figure().figure().panels().get(0).y();
        assertThat(rate.name()).isEqualTo("Information rate");
        assertThat(rate.fraction(0.2) - rate.fraction(0.1))
                .isCloseTo(rate.fraction(0.3) - rate.fraction(0.2), within(1e-9));
    }

    @Test
    void itsRemarkNamesTheControlAndNotTheKey() {
        assertThat(model.remark()).contains("Count threshold").doesNotContain("countThreshold");
    }
}
