package org.vesilink.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.support.InputException;
import org.vesilink.support.Numbers;

class ParameterTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bitDuration          | 1,5          | 1.5
            bitDuration          | 0,125        | 0.125
            bitDuration          | 500 ms       | 0.5
            bitDuration          | 2 S          | 2
            distance             | 2 µm         | 2e-6
            distance             | 2μm          | 2e-6
            distance             | 3×10^-6      | 3e-6
            bufferMolarity       | 0.02 M       | 20
            bufferMolarity       | 20 mol/m^3   | 20
            ambientProtons       | pH 7         | 1e-4
            diffusionCoefficient | 90 um2/s     | 9e-11
            guardFraction        | 25%          | 0.25
            hillCoefficient      | ∞            | Infinity
            diffusionCoefficient | 9×10⁻¹¹      | 9e-11
            diffusionCoefficient | 10^-10       | 1e-10
            diffusionCoefficient | 10⁻⁶ cm² s⁻¹ | 1e-10
            diffusionCoefficient | 50 µm² s⁻¹   | 5e-11
            diffusionCoefficient | 9 × 10−11 m2s−1 | 9e-11
            diffusionCoefficient | $9 \\times 10^{-11}\\,\\mathrm{m^2/s}$ | 9e-11
            diffusionCoefficient | $\\num{9e-11}$ & $\\si{\\square\\meter\\per\\second}$ | 9e-11
            initialCargo         | \\SI{300}{\\mol\\per\\cubic\\meter} | 300
            vesicleRadius        | \\SI{60}{\\nano\\meter} | 6e-8
            protonPermeability   | 3·10⁻⁶       | 3e-6
            protonPermeability   | 3e–6 ms-1    | 3e-6
            bufferMolarity       | 5 mol m^-3   | 5
            bufferMolarity       | 0.02 mol·dm⁻³ | 20
            bufferMolarity       | ≈ 5 mmol l-1 | 5
            bufferMolarity       | 0.02\u00A0M  | 20
            bufferDissociation   | 500 pM       | 5e-7
            bitDuration          | 2 min        | 120
            membraneThickness    | 40 Å         | 4e-9
            pumpRate             | 1.5 kHz      | 1500
            pumpRate             | 2 ms⁻¹       | 2000
            pumpRate             | 600 min⁻¹    | 10
            pumpRate             | 700 1/s      | 700
            pumpRate             | 700 H⁺ s⁻¹   | 700
            pumpRate             | 1\u2009500   | 1500
            pumpRate             | 1.500,5      | 1500.5
            pumpRate             | 1,000,000    | 1e6
            """)
    void readsValuesAsPeopleTypeThem(String key, String text, double si) {
        assertThat(Parameter.byKey(key).parse(text)).isEqualTo(new Value.Amount(si));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pumpRate       | 1,500   | ambiguous
            pumpRate       | 1.50,5  | not allowed
            pumpRate       | 1 50    | not allowed
            pumpRate       | 3 × 103 | unit
            pumpRate       | 700 ± 5 | unit
            pumpRate       | 2 mhz   | unit
            bufferMolarity | 0.02\uFFFD\uFFFDM | damaged
            bufferMolarity | 20 mm   | unit
            bufferMolarity | inf     | 0 to 1000 mM
            bufferMolarity | 1e9999  | 0 to 1000 mM
            """)
    void refusesRatherThanGuesses(String key, String text, String cause) {
        assertThatThrownBy(() -> Parameter.byKey(key).parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(key, cause);
    }

    @Test
    void aValueWithoutARangeAsksForANumber() {
        assertThat(Quantities.parseAny("From", "-2,5", Unit.NONE)).isEqualTo(-2.5);
        assertThatThrownBy(() -> Quantities.parseAny("From", "abc", Unit.NONE)).hasMessageEndingWith("use a number.");
        assertThatThrownBy(() -> Quantities.parseAny("From", "inf", Unit.NONE)).hasMessageContaining("1e100");
    }

    @Test
    void slidersReachZeroBufferAndTheHardThreshold() {
        assertThat(Parameter.BUFFER_MOLARITY.range().valueAt(0)).isZero();
        assertThat(Parameter.HILL_COEFFICIENT.range().valueAt(1)).isInfinite();
        assertThat(Parameter.HILL_COEFFICIENT.range().valueAt(0)).isEqualTo(1);
    }

    @Test
    void everySliderStaysWithinItsLimitsAndFindsItsOwnValuesAgain() {
        for (Parameter parameter :
                Parameter.ALL.stream().filter(Parameter::takesNumbers).toList()) {
            Range range = parameter.range();
            for (int i = 0; i <= 100; i++) {
                double value = range.valueAt(i / 100.0);
                assertThat(value).as(parameter.key()).isBetween(range.min(), range.max());
                assertThat(range.valueAt(range.positionOf(value)))
                        .as(parameter.key())
                        .isEqualTo(value);
            }
        }
    }

    @Test
    void whatIsPrintedCanBeTypedBack() {
        for (Parameter parameter : Parameter.ALL) {
            assertThat(Parameter.byKey(parameter.label())).isEqualTo(parameter);
            parameter
                    .keywords()
                    .forEach(word ->
                            assertThat(parameter.parse(parameter.show(word))).isEqualTo(word));
            for (int i = 1; i < 10 && parameter.takesNumbers(); i++) {
                Range range = parameter.range();
                double value = range.valueAt(i / 10.0);
                for (Unit unit : range.unit().siblings()) {
                    assertThat(Quantities.parse("", unit.show(value, 12), unit.si())
                                    .orElseThrow())
                            .isCloseTo(value, withinPercentage(1e-7));
                }
                assertThat(Quantities.parse(
                                        "",
                                        Numbers.pretty(value, 12),
                                        range.unit().si())
                                .orElseThrow())
                        .isCloseTo(value, withinPercentage(1e-7));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"50.000", "50,000", "1.200"})
    void aCountThatCouldBeThousandsIsRefused(String text) {
        assertThatThrownBy(() -> Quantities.parseWhole("trials", text, 1, 100_000))
                .hasMessageContaining("ambiguous");
    }

    @ParameterizedTest
    @ValueSource(strings = {"50 000", "5e4", "5×10⁴", "50_000", "50000.0", "50000,0", "50,000.0"})
    void aCountIsReadAsPeopleWriteIt(String text) {
        assertThat(Quantities.parseWhole("trials", text, 1, 100_000)).isEqualTo(50_000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,5; 10 mM|0,5+10 mM",
                "0, 20|0+20",
                "0,5,20|0+5+20",
                "0.5,20|0.5+20",
                "0 5 mM 1 000|0+5 mM+1 000",
                "5 × 10^-1|5 × 10^-1"
            })
    void aListIsSplitWhereItIsClear(String text, String items) {
        assertThat(String.join("+", Quantities.split("buffers", text))).isEqualTo(items);
    }
}
