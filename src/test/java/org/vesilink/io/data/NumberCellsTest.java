package org.vesilink.io.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.support.InputException;

/** Which cells are numbers, and what their points and commas mean. A ¶ stands for a line's end, and a → for a tab. */
class NumberCellsTest {
    private static DataFile read(String text) {
        return DataFile.read("test", text.replace('¶', '\n').replace('→', '\t').getBytes(StandardCharsets.UTF_8))
                .requireTable();
    }

    private static double[] secondColumn(DataFile file) {
        return file.tables().get(0).columns().get(1).values();
    }

    @ParameterizedTest
    @CsvSource({
        "1e-3, 0.001",
        "9.5E+2, 950",
        "-.5, -0.5",
        "+9, 9",
        "2e−2, 0.02",
        "1 234.5, 1234.5",
        "'1,234,567', 1234567"
    })
    void aNumberIsRead(String cell, double value) {
        DataFile file = read("t→y¶0→" + cell + "¶1→2");
        assertThat(secondColumn(file)).containsExactly(value, 2);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-", "e5", "1e", "1-2", "1f", "<0.1", "OVER"})
    void anythingElseIsAGapThatIsReported(String cell) {
        DataFile file = read("t→y¶0→1¶1→2¶2→" + cell);
        assertThat(secondColumn(file)).containsExactly(1, 2, Double.NaN);
        assertThat(file.warnings()).singleElement().asString().contains(cell, "line 4");
    }

    /** A wrong choice here is a factor of 1000. */
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            t→y¶0,5→1,234¶1→2 => 1.234
            t→y¶0.5→1.234¶1→2 => 1.234
            t→y¶0→1.234¶1→2   => 1.234
            t;y¶0;1,234¶1;2   => 1.234
            t→y¶0→0,234¶1→2   => 0.234
            t→y¶0.5→1,5¶1→2   => 1.5
            t→y¶0,5→1.5¶1→2   => 1.5
            t→y¶0→,5¶1→2      => 0.5
            """)
    void aMarkIsDecimalUnlessOtherNumbersSpeakAgainstIt(String text, double first) {
        DataFile file = read(text);
        assertThat(secondColumn(file)).containsExactly(first, 2);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            t→y¶0.5→1,234¶1→2 => decimal point
            t→y¶0,5→1.234¶1→2 => decimal comma
            t→y¶0→1,234¶1→2.0 => decimal point
            t→y¶0→1.234¶1→2,0 => decimal comma
            """)
    void aMarkIsReadAsThousandsWithAWarning(String text, String reason) {
        DataFile file = read(text);
        assertThat(secondColumn(file)).containsExactly(1234, 2);
        assertThat(file.warnings()).singleElement().asString().contains("thousands", "line 2", reason);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            t→y¶0→1.5¶1→2,5         => use one of them
            t→y→z¶0.5→1,234→0,5¶1→2→3 => decimals or thousands
            0,05,6,1¶1,5,6,2        => both to part
            """)
    void marksThatProveNothingAreRefused(String text, String cause) {
        assertThatThrownBy(() -> read(text).trace(TraceChoices.NONE.withY("2")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void perCentSignsGiveTheUnitAndACellWithoutOneIsReported() {
        DataFile file = read("t;y¶0;0¶1;2,5 %¶2;40%¶3;0,5");
        assertThat(secondColumn(file)).containsExactly(0, 2.5, 40, 0.5);
        assertThat(file.tables().get(0).columns().get(1).unit()).isEqualTo("%");
        assertThat(file.warnings()).singleElement().asString().contains("line 5", "per cent");
    }

    @Test
    void aGapInTheFirstRowIsReportedToo() {
        assertThat(read("t→y¶0→OVER¶1→2¶2→3").warnings())
                .singleElement()
                .asString()
                .contains("OVER", "line 2");
    }

    @Test
    void theQuickParserAgreesWithTheLibrarysToTheLastBit() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong(100_000_000_000_000L), random.nextInt(14))
                    .toPlainString();
            assertThat(NumberText.parse(text, DecimalMark.POINT)).as(text).isEqualTo(Double.parseDouble(text));
        }
    }
}
