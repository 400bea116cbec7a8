package org.vesilink.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.support.InputException;

/** Codes as a user names them. */
class NamedCodesTest {
    private static BlockCode named(String name) {
        return (BlockCode) Codes.named("code", name);
    }

    /** The key is what a saved scenario holds, and the rate turns sent bits a second into data bits a second. */
    @ParameterizedTest
    @CsvSource({"'BCH(15,7)', bch-15-7, 7, 15", "4B5B, 4b5b, 4, 5", "Manchester, manchester, 1, 2"})
    void aCodeHasItsKeyAndItsRate(String name, String key, double dataBits, double sentBits) {
        assertThat(named(name).key()).isEqualTo(key);
        assertThat((double) named(name).dataLength() / named(name).sentLength()).isEqualTo(dataBits / sentBits);
    }

    /** The word for the data 0…01 is the generator polynomial: x³ + x + 1, and x⁸ + x⁷ + x⁶ + x⁴ + 1. */
    @ParameterizedTest
    @CsvSource({"bch-7-4, 0001, 0001011", "bch-15-7, 0000001, 000000111010001"})
    void aBchCodeHasTheUsualGenerator(String name, String data, String sent) {
        assertThat(named(name).encode(new DataBits(data)).digits()).isEqualTo(sent);
        assertThat(named(name).isSystematic()).isTrue();
    }

    /** An edit that leaves an equal scenario is dropped, so a changed code must be unequal. */
    @Test
    void bchCodesAreEqualIfBothSizesAre() {
        assertThat(named("bch-15-11"))
                .isEqualTo(named("bch-15-11"))
                .hasSameHashCodeAs(named("bch-15-11"))
                .isNotIn(named("bch-15-7"), named("bch-7-4"), Codes.NONE);
    }

    @ParameterizedTest
    @CsvSource({"bch-15-8, '11, 7, 5, 1'", "bch-16-8, '7, 15, 31'", "turbo, manchester"})
    void anUnknownCodeIsRefusedWithTheChoices(String name, String choices) {
        assertThatThrownBy(() -> named(name)).isInstanceOf(InputException.class).hasMessageContaining(choices);
    }
}
