package org.vesilink.coding;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The line codes against their standards. A round trip cannot show a wrong word, since the decoder shares the table. */
class LineCodesTest {
    private static void assertSentAs(String codeName, String data, String sent) {
        Code code = Codes.named("code", codeName);
        assertThat(code.encode(new DataBits(data)).digits()).isEqualTo(sent);
        assertThat(Bits.digits(code.decode(Decisions.hard(new SentBits(sent).values()), data.length())))
                .isEqualTo(data);
    }

    /** In IEEE 802.3 the first half is the bit's complement, and the second half the bit. */
    @ParameterizedTest
    @CsvSource({"0, 10", "1, 01", "0011, 10100101"})
    void manchesterRisesInTheMiddleOfAOne(String data, String sent) {
        assertSentAs("manchester", data, sent);
    }

    /** The data symbols of FDDI and 100BASE-TX. */
    @ParameterizedTest
    @CsvSource({
        "0000, 11110", "0001, 01001", "0010, 10100", "0011, 10101",
        "0100, 01010", "0101, 01011", "0110, 01110", "0111, 01111",
        "1000, 10010", "1001, 10011", "1010, 10110", "1011, 10111",
        "1100, 11010", "1101, 11011", "1110, 11100", "1111, 11101"
    })
    void fourBFiveBHasTheStandardsWords(String data, String sent) {
        assertSentAs("4b5b", data, sent);
    }
}
