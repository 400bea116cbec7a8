package org.vesilink.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Curve;
import org.vesilink.support.Progress;

/** The scale and the offset enter linearly, so their profile intervals must be those of linear regression, which have closed forms. */
class FitIntervalsTest {
    private static final Scenario SCENARIO = Samples.scenario("bits=10", "bitDuration=5");
    private static final double[] TIMES = {0.5, 1, 2, 3, 4, 5, 6, 7, 8, 9};
    private static final double[] NOISE = {0.03, -0.05, 0.01, 0.04, -0.02, -0.06, 0.05, 0.02, -0.03, 0.04};
    private static final int POINTS = TIMES.length;

    /** The 97.5% points of Student's t. */
    private static final double T_WITH_8_DEGREES = 2.3060;

    private static final double T_WITH_9_DEGREES = 2.2622;

    private final double[] signal = Prediction.of(SCENARIO, Scheme.OOK, data(NOISE, Calibration.NONE), TIMES);

    private static Dataset data(double[] values, Calibration calibration) {
        return new Dataset("trace", Observed.PH, "pH", new Curve(TIMES, values), calibration);
    }

    private static double sum(IntToDoubleFunction term) {
        return IntStream.range(0, POINTS).mapToDouble(term).sum();
    }

    private double[] measured(double scale, double offset) {
        return IntStream.range(0, POINTS)
                .mapToDouble(i -> scale * signal[i] + offset + NOISE[i])
                .toArray();
    }

    /** A fit must vary a parameter. The distance has no effect on the pH, so it takes no degree of freedom. */
    private static Fit fit(Dataset data, Calibration.Term... free) {
        return Fitter.fit(
                SCENARIO, new FitRequest(data, Scheme.OOK, List.of(Parameter.DISTANCE), List.of(free)), Progress.NONE);
    }

    /** A profile ends within half a per cent of its edge. */
    private static void assertInterval(Estimate estimate, double value, double halfWidth) {
        assertThat(estimate.value()).isCloseTo(value, within(1e-6 * halfWidth));
        assertThat(value - estimate.low()).isCloseTo(halfWidth, withinPercentage(0.6));
        assertThat(estimate.high() - value).isCloseTo(halfWidth, withinPercentage(0.6));
    }

    @Test
    void anOffsetHasTheIntervalOfAMean() {
        double mean = sum(i -> NOISE[i]) / POINTS;
        double squares = sum(i -> Math.pow(NOISE[i] - mean, 2));
        Fit fit = fit(data(measured(2, 0.3), new Calibration(2, 0, 0)), Calibration.Term.OFFSET);
        assertInterval(
                fit.estimates().get(1), 0.3 + mean, T_WITH_9_DEGREES * Math.sqrt(squares / (POINTS - 1) / POINTS));
        assertThat(fit.rms()).isCloseTo(Math.sqrt(squares / POINTS), withinPercentage(1e-6));
    }

    @Test
    void aScaleHasTheIntervalOfASlopeThroughTheOrigin() {
        double[] y = measured(2, 0.3);
        double spread = sum(i -> signal[i] * signal[i]);
        double slope = sum(i -> signal[i] * (y[i] - 0.3)) / spread;
        double variance = sum(i -> Math.pow(y[i] - 0.3 - slope * signal[i], 2)) / (POINTS - 1);
        Fit fit = fit(data(y, new Calibration(1, 0.3, 0)), Calibration.Term.SCALE);
        assertInterval(fit.estimates().get(1), slope, T_WITH_9_DEGREES * Math.sqrt(variance / spread));
    }

    @Test
    void bothTogetherHaveTheIntervalsOfAStraightLine() {
        double[] y = measured(-3, 20);
        double mean = sum(i -> signal[i]) / POINTS;
        double spread = sum(i -> Math.pow(signal[i] - mean, 2));
        double slope = sum(i -> (signal[i] - mean) * y[i]) / spread;
        double intercept = sum(i -> y[i]) / POINTS - slope * mean;
        double variance = sum(i -> Math.pow(y[i] - intercept - slope * signal[i], 2)) / (POINTS - 2);
        Fit fit = fit(data(y, Calibration.NONE), Calibration.Term.SCALE, Calibration.Term.OFFSET);
        assertInterval(fit.estimates().get(1), slope, T_WITH_8_DEGREES * Math.sqrt(variance / spread));
        assertInterval(
                fit.estimates().get(2),
                intercept,
                T_WITH_8_DEGREES * Math.sqrt(variance * (1.0 / POINTS + mean * mean / spread)));
    }
}
