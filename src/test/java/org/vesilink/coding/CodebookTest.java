package org.vesilink.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.support.InputException;

/** A user's own codebook. */
class CodebookTest {
    /** From the words for the data 0 and 1. */
    private static Codebook book(String zero, String one) {
        return Codebook.own("code", List.of(Map.entry("1", one), Map.entry("0", zero)));
    }

    /** A distance of d corrects (d − 1)/2 errors, rounded down. Sampling decodes no block with fewer, so too high a claim hides errors. */
    @ParameterizedTest
    @CsvSource({"01, 10, 0", "000, 111, 1", "0110, 1001, 1", "00101, 11010, 2", "11100, 11111, 0"})
    void itsStrengthFollowsFromItsDistance(String zero, String one, int corrects) {
        assertThat(book(zero, one).corrects()).isEqualTo(corrects);
    }

    @ParameterizedTest
    @CsvSource({"0110, 0", "0111, 0", "1011, 1", "1001, 1", "1111, 0", "0011, 0"})
    void itDecodesToTheNearestWordAndInATieToTheFirst(String read, String data) {
        assertThat(Bits.digits(book("0110", "1001").decode(Decisions.hard(new SentBits(read).values()), 1)))
                .isEqualTo(data);
    }

    @Test
    void itIsSystematicIfEveryWordStartsWithItsData() {
        assertThat(book("011", "100").isSystematic()).isTrue();
        assertThat(book("011", "000").isSystematic()).isFalse();
    }

    /** An edit that leaves an equal scenario is dropped, so a changed code must be unequal. */
    @Test
    void codebooksAreEqualIfTheirWordsAre() {
        assertThat(book("00", "11"))
                .isEqualTo(book("00", "11"))
                .hasSameHashCodeAs(book("00", "11"))
                .isNotEqualTo(book("11", "00"));
    }

    @Test
    void aMissingDataWordIsNamed() {
        List<Map.Entry<String, String>> three =
                List.of(Map.entry("00", "000"), Map.entry("01", "011"), Map.entry("10", "101"));
        assertThatThrownBy(() -> Codebook.own("code", three))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("11 is missing", "all 4 words");
    }
}
