package org.vesilink.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.Samples;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Calibration;
import org.vesilink.scenario.Dataset;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Curve;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;
import org.vesilink.support.Progress;

/** What a fit refuses, and what it warns of. */
class FitWarningsTest {
    private static final Scenario SCENARIO = Samples.scenario("bits=10", "bitDuration=5");
    private static final List<Parameter> BUFFER = List.of(Parameter.BUFFER_MOLARITY);

    /** The scenario's own proton trace, without noise, from {@code start} seconds on. */
    private static Dataset trace(String unit, double start, int points) {
        double[] times = Numbers.spaced(start, start + 8, points, false);
        Dataset blank = new Dataset("trace", Observed.PROTONS, unit, new Curve(times, times), Calibration.NONE);
        Curve values = new Curve(times, Prediction.of(SCENARIO, Scheme.OOK, blank, times));
        return new Dataset("trace", Observed.PROTONS, unit, values, Calibration.NONE);
    }

    private static Fit fit(Dataset data, List<Parameter> varied, Calibration.Term... free) {
        return Fitter.fit(
                SCENARIO.with(Parameter.BUFFER_MOLARITY, 12),
                new FitRequest(data, Scheme.OOK, varied, List.of(free)),
                Progress.NONE);
    }

    /** The residuals are then the solver's smooth error, which is no sign of a wrong model. */
    @Test
    void exactDataGiveTheTruthAndNoWarning() {
        Fit fit = fit(trace("µM", 0, 30), BUFFER);
        Estimate buffer = fit.estimates().get(0);
        assertThat(fit.warnings()).isEmpty();
        assertThat(buffer.value()).isCloseTo(20, withinPercentage(0.01));
        assertThat(buffer.low()).isBetween(19.9, 20.0);
        assertThat(buffer.high()).isBetween(20.0, 20.1);
    }

    @Test
    void anUnknownUnitIsNamedUnlessTheScaleAccountsForIt() {
        Dataset data = trace("a.u.", 0, 12);
        assertThat(fit(data, BUFFER).warnings()).singleElement().asString().contains("unit", "mol/m");
        assertThat(fit(data, BUFFER, Calibration.Term.SCALE).warnings()).noneMatch(text -> text.contains("unit"));
        assertThat(fit(data.with(new Calibration(1.01, 0, 0)), BUFFER).warnings())
                .noneMatch(text -> text.contains("unit"));
    }

    @ParameterizedTest
    @CsvSource({"-8, true", "-7, false", "9, false", "11, true"})
    void dataOutsideTheTenSecondsOfTheBitsAreNamed(double start, boolean outside) {
        assertThat(fit(trace("µM", start, 12), BUFFER).warnings().stream()
                        .anyMatch(text -> text.contains("No point lies within")))
                .isEqualTo(outside);
    }

    @Test
    void aFitNeedsTwoPointsMoreThanItVaries() {
        assertThat(fit(trace("µM", 1, 4), BUFFER, Calibration.Term.OFFSET).estimates())
                .hasSize(2);
        assertThatThrownBy(() -> fit(trace("µM", 1, 3), BUFFER, Calibration.Term.OFFSET))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least 4");
    }

    @Test
    void onlyNumbersCanVary() {
        assertThatThrownBy(() -> fit(trace("µM", 0, 12), List.of(Parameter.START)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a parameter that is a number");
    }

    /** Early in the light the protons rise in a straight line, whose slope is the pump rate over the buffer. */
    @Test
    void onlyTheParametersThatTradeAreNamedAsAValley() {
        double[] times = Numbers.spaced(0.01, 0.1, 10, false);
        Dataset blank = new Dataset("trace", Observed.PROTONS, "µM", new Curve(times, times), Calibration.NONE);
        double[] values = Prediction.of(SCENARIO, Scheme.OOK, blank, times);
        Arrays.setAll(values, i -> values[i] + (i % 2 == 0 ? 1e-3 : -1e-3));
        Fit fit = fit(
                new Dataset("trace", Observed.PROTONS, "µM", new Curve(times, values), Calibration.NONE),
                List.of(Parameter.DISTANCE, Parameter.BUFFER_MOLARITY, Parameter.PUMP_RATE));
        assertThat(fit.warnings())
                .filteredOn(text -> text.contains("trade against"))
                .singleElement()
                .asString()
                .endsWith(": bufferMolarity and pumpRate.");
        assertThat(fit.warnings()).anyMatch(text -> text.contains("do not determine bufferMolarity and pumpRate"));
    }

    @Test
    void parametersThatTheDataTellApartAreNoValley() {
        assertThat(fit(trace("µM", 0, 20), List.of(Parameter.BUFFER_MOLARITY, Parameter.PUMP_RATE))
                        .warnings())
                .isEmpty();
    }
}
