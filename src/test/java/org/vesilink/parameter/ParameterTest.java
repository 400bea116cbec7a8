package org.vesilink.parameter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.support.InputException;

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
            """)
    void readsValuesAsPeopleTypeThem(String key, String text, double si) {
        assertThat(Parameter.byKey(key).parse(text)).isEqualTo(new Value.Amount(si));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pumpRate       | 1,500   | ambiguous
            pumpRate       | 1.500,5 | not allowed
            pumpRate       | 1 500   | not allowed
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
}
