package org.vesilink.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vesilink.Samples;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Curve;
import org.vesilink.support.Numbers;

/** The model's signal at a measurement's times. */
class PredictionTest {
    private static final Scenario SCENARIO = Samples.scenario("bits=101", "bitDuration=3");

    private static double[] predicted(Observed shows, String unit, Calibration calibration, double... times) {
        Dataset data = new Dataset("trace", shows, unit, new Curve(times, times), calibration);
        return Prediction.of(SCENARIO, Scheme.OOK, data, times);
    }

    @Test
    void itIsInTheDatasUnitAndCalibration() {
        double[] millimolar = predicted(Observed.PROTONS, "mM", Calibration.NONE, 1, 4, 7);
        assertThat(predicted(Observed.PROTONS, "µM", new Calibration(2, 5, 30), 31, 34, 37))
                .containsExactly(
                        Arrays.stream(millimolar)
                                .map(value -> 2 * 1000 * value + 5)
                                .toArray(),
                        within(1e-9));
    }

    @ParameterizedTest
    @EnumSource(names = {"PH", "RELEASED", "RECEIVED", "RECEIVED_RATE"})
    void aValueDoesNotDependOnTheOtherTimes(Observed shows) {
        double[] many = predicted(shows, "", Calibration.NONE, Numbers.spaced(-2, 14, 3201, false));
        for (int second : new int[] {-1, 2, 5, 8, 13}) {
            double alone = predicted(shows, "", Calibration.NONE, second)[0];
            assertThat(many[200 * (second + 2)]).as("at %d s", second).isCloseTo(alone, within(1e-4 * alone + 1e-6));
        }
    }
}
