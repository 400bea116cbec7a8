package org.vesilink.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What every block code must do. */
class CodeContractTest {
    static Stream<BlockCode> codes() {
        return Stream.of(
                        Stream.of(Codes.NONE, Codes.MANCHESTER, Codes.FOUR_B_FIVE_B),
                        Stream.<BlockCode>of(
                                Codebook.own("code", List.of(Map.entry("0", "00101"), Map.entry("1", "11010")))),
                        Bch.LENGTHS.stream()
                                .flatMap(length -> Bch.sizes(length).keySet().stream()
                                        .<BlockCode>map(data -> Bch.of("code", length, data))))
                .flatMap(codes -> codes);
    }

    @ParameterizedTest
    @MethodSource("codes")
    void itCarriesAnyDataAndMendsAsManyErrorsAsItClaims(BlockCode code) {
        SplitMix64 random = new SplitMix64(code.sentLength());
        DataBits ragged = DataBits.random(2 * code.dataLength() + 1, random);
        assertThat(code.encode(ragged).length()).isEqualTo(3 * code.sentLength());
        assertThat(code.decode(Decisions.hard(code.encode(ragged).values()), ragged.length()))
                .isEqualTo(ragged.values());
        for (int errors = 0; errors <= code.corrects(); errors++) {
            for (int trial = 0; trial < 4; trial++) {
                byte[] data = DataBits.random(code.dataLength(), random).values();
                byte[] block = code.encodeBlock(data);
                assertThat(!code.isSystematic() || Arrays.equals(Arrays.copyOf(block, data.length), data))
                        .isTrue();
                random.ints(0, block.length)
                        .distinct()
                        .limit(errors)
                        .forEach(place -> block[place] = (byte) (1 - block[place]));
                assertThat(code.decodeBlock(block)).as("%d errors", errors).isEqualTo(data);
            }
        }
    }

    /** The sizes are those of Lin and Costello's table. */
    @ParameterizedTest
    @CsvSource({
        "7, 4, 1",
        "15, 5, 3",
        "31, 11, 5",
        "63, 18, 10",
        "127, 106, 3",
        "127, 8, 31",
        "255, 131, 18",
        "255, 9, 63"
    })
    void aBchCodeHasItsKnownStrength(int length, int data, int corrects) {
        assertThat(Bch.of("code", length, data).corrects()).isEqualTo(corrects);
    }

    @Test
    void aBlockThatCannotBeCorrectedIsPassedOnAsRead() {
        byte[] read = new SentBits("1101000100000001" + "0".repeat(111)).values();
        assertThat(Bch.of("code", 127, 106).decodeBlock(read)).isEqualTo(Arrays.copyOf(read, 106));
    }

    @Test
    void theLineCodesBoundTheRuns() {
        DataBits data = DataBits.random(4000, new SplitMix64(1));
        assertThat(Codes.MANCHESTER.encode(data).digits()).doesNotContain("000", "111");
        assertThat(Codes.FOUR_B_FIVE_B.encode(data).digits()).doesNotContain("0000");
    }
}
