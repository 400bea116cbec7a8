package org.vesilink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.coding.DataBits;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.support.InputException;
import org.vesilink.support.Progress;

/** The LED time of OOK is the bit duration times the share of 1s, so its sensitivities are known. */
class SensitivityTest {
    private static Sensitivity ledTime(Scheme scheme, String... settings) {
        Scenario scenario = Samples.scenario(settings)
                .withBer(BerSettings.STANDARD.withSequences(new Sequences(1, 1, 1, List.of(new DataBits("0110")))));
        return Sensitivity.of(scenario, new Goal(Metric.LED_TIME, 0), scheme, Progress.NONE);
    }

    @Test
    void eachParameterIsDividedAndMultipliedByTheFactor() {
        Sensitivity result = ledTime(Scheme.OOK, "bitDuration=2");
        Sensitivity.Effect greatest = result.effects().get(0);
        assertThat(greatest.parameter()).isEqualTo(Parameter.BIT_DURATION);
        assertThat(new double[] {
                    greatest.lowered(), result.present(), greatest.raised(), greatest.swing(result.present())
                })
                .containsExactly(new double[] {1 / 1.1, 1, 1.1, 1.21}, within(1e-12));
        assertThat(result.effects()).extracting(Sensitivity.Effect::parameter).doesNotContain(Parameter.WINDOW_END);
        assertThat(result.warnings()).noneMatch(text -> text.contains("not feasible"));
    }

    @Test
    void aParameterAtZeroOrInfinityIsNamedAndNotRanked() {
        Sensitivity result = ledTime(Scheme.OOK, "bufferMolarity=0", "hillCoefficient=inf");
        assertThat(result.effects())
                .extracting(Sensitivity.Effect::parameter)
                .doesNotContain(Parameter.BUFFER_MOLARITY, Parameter.HILL_COEFFICIENT);
        assertThat(result.warnings())
                .singleElement()
                .asString()
                .contains("Not ranked", "bufferMolarity", "hillCoefficient");
    }

    @Test
    void aChangeThatIsNotFeasibleIsNamed() {
        assertThat(ledTime(Scheme.OOK, "windowStart=0.1", "windowEnd=1.1").warnings())
                .anySatisfy(text -> assertThat(text)
                        .contains("not feasible", "windowStart", "windowEnd")
                        .doesNotContain("pumpRate"));
    }

    @Test
    void aFewVesiclesChangeByOne() {
        Sensitivity result = Sensitivity.of(
                Samples.scenario("vesicles=3"), new Goal(Metric.MOLECULES, 0), Scheme.OOK, Progress.NONE);
        Sensitivity.Effect greatest = result.effects().get(0);
        assertThat(greatest.parameter()).isEqualTo(Parameter.VESICLES);
        assertThat(greatest.swing(result.present())).isCloseTo(4.0 / 2, within(1e-9));
        assertThat(greatest.raised() / result.present()).isCloseTo(4.0 / 3, within(1e-9));
        assertThat(result.warnings()).anyMatch(text -> text.contains("Changed by one") && text.contains("vesicles"));
    }

    @Test
    void aSchemeThatCannotRunIsRefusedWithTheReason() {
        assertThatThrownBy(() -> ledTime(Scheme.MAM, "pumpRate=0"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("MAM");
    }
}
