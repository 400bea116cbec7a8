package org.vesilink.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Curve;
import org.vesilink.support.Numbers;
import org.vesilink.support.Progress;

/** How far a fit searches. */
class FitRangeTest {
    private static final Scenario SCENARIO = Samples.scenario("bits=10", "bitDuration=5");

    private static Dataset exactTrace(Scenario truth, double delay) {
        double[] times = Numbers.spaced(0, 10, 21, false);
        Dataset blank = new Dataset("trace", Observed.PH, "pH", new Curve(times, times), new Calibration(1, 0, delay));
        Curve values = new Curve(times, Prediction.of(truth, Scheme.OOK, blank, times));
        return new Dataset("trace", Observed.PH, "pH", values, Calibration.NONE);
    }

    private static Fit fitBuffer(Dataset data, Calibration.Term... free) {
        return Fitter.fit(
                SCENARIO,
                new FitRequest(data, Scheme.OOK, List.of(Parameter.BUFFER_MOLARITY), List.of(free)),
                Progress.NONE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1.7, 2.3})
    void theLightMayComeOnBeforeOrAfterTheFirstPoint(double delay) {
        Fit fit = fitBuffer(exactTrace(SCENARIO, delay), Calibration.Term.DELAY);
        assertThat(fit.estimates().get(1).value()).isCloseTo(delay, within(1e-3));
        assertThat(fit.data().calibration().delay()).isCloseTo(delay, within(1e-3));
        assertThat(fit.warnings()).noneMatch(text -> text.contains("limit"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 400})
    void aValueFarFromTheStartIsFound(double buffer) {
        Fit fit = fitBuffer(exactTrace(SCENARIO.with(Parameter.BUFFER_MOLARITY, buffer), 0));
        assertThat(fit.scenario().parameters().number(Parameter.BUFFER_MOLARITY))
                .isCloseTo(buffer, withinPercentage(0.1));
        assertThat(fit.warnings()).isEmpty();
    }

    /** The BER chart's band is drawn from these. */
    @Test
    void theExtremesIncludeBothEndsOfTheInterval() {
        Fit fit = fitBuffer(exactTrace(SCENARIO, 0));
        Estimate buffer = fit.estimates().get(0);
        assertThat(fit.extremes())
                .extracting(extreme -> extreme.parameters().number(Parameter.BUFFER_MOLARITY))
                .containsExactlyInAnyOrder(buffer.low(), buffer.high());
    }
}
