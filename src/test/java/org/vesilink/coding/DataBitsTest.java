package org.vesilink.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.support.InputException;

/** Bits as a user types them. */
class DataBitsTest {
    @Test
    void separatorsAreSkippedAndDoNotCountTowardsTheLimit() {
        assertThat(DataBits.parse("bits", "1 0,1_1\t0\u00a01", 6).digits()).isEqualTo("101101");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "102", "1010101"})
    void otherDigitsAndLengthsAreRefused(String text) {
        assertThatThrownBy(() -> DataBits.parse("bits", text, 6))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1 to 6 digits");
    }
}
