package org.vesilink.fitting;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Unit;
import org.vesilink.scenario.Calibration;

/** How a fitted value's interval is judged and worded. */
class EstimateTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2   | 20  | 2 mM to 20 mM
            2   | 21  | not determined: 2 mM to 21 mM
            NaN | 20  | not determined: at most 20 mM
            2   | NaN | not determined: at least 2 mM
            NaN | NaN | not determined: any value
            """)
    void aParameterIsDeterminedWithinAFactorOfTen(double low, double high, String expected) {
        assertThat(new Estimate(Parameter.BUFFER_MOLARITY, 5, low, high).interval())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SCALE  | -4  | -2  | -4 to -2
            SCALE  | -40 | -2  | not determined: -40 to -2
            SCALE  | -1  | 2   | not determined: -1 to 2
            OFFSET | -1  | 200 | -1 to 200
            DELAY  | 0   | 2   | 0 s to 2 s
            DELAY  | 0   | NaN | not determined: at least 0 s
            """)
    void onlyAnOffsetOrADelayMayIncludeZero(Calibration.Term term, double low, double high, String expected) {
        assertThat(new Estimate(term, low, low, high).interval().replace('−', '-'))
                .isEqualTo(expected);
    }

    @Test
    void aConcentrationThatIsShownAsPhHasItsEndsSwapped() {
        Parameter shownAsPh = Parameter.ALL.stream()
                .filter(parameter ->
                        parameter.takesNumbers() && parameter.range().unit() == Unit.PH)
                .findFirst()
                .orElseThrow();
        assertThat(new Estimate(shownAsPh, 5e-4, 1e-4, 1e-3).interval()).matches("\\D*6\\D* to \\D*7\\D*");
        assertThat(new Estimate(shownAsPh, 5e-4, 1e-4, Double.NaN).interval()).matches(".*at most \\D*7\\D*");
    }
}
