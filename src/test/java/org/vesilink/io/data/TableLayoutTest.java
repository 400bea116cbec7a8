package org.vesilink.io.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.format.Table;

/** Where a text's tables begin and end, and what their columns are called. A ¶ stands for a line's end, and a → for a tab. */
class TableLayoutTest {
    private static DataFile read(String text) {
        return DataFile.read("test", text.replace('¶', '\n').replace('→', '\t').getBytes(StandardCharsets.UTF_8));
    }

    private static String shown(String text) {
        return read(text).tables().stream()
                .map(table ->
                        table.columns().stream().map(TableLayoutTest::shown).collect(Collectors.joining(" & ")))
                .collect(Collectors.joining(" // "));
    }

    private static String shown(Column column) {
        return Arrays.stream(column.values())
                .mapToObj(Table::shortCell)
                .collect(Collectors.joining(" ", column.title() + "=", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"¶0,1.5¶1,2", "¶¶0 1.5¶1 2", "Run seven¶¶¶0;1,5¶1;2"})
    void blankLinesMayStandOverATableWithoutAHeader(String text) {
        assertThat(shown(text)).isEqualTo("Column 1=0 1 & Column 2=1.5 2");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            t,y¶10,1¶11,2¶¶12,3              => t=10 11 12 & y=1 2 3
            t,y¶9,1¶8,2¶¶7,3                 => t=9 8 7 & y=1 2 3
            t,y¶0:00:01,1¶0:00:02,2¶¶0:00:03,3 => t (s)=1 2 3 & y=1 2 3
            t,y¶0,1¶1,2¶# a¶# b,5¶2,3        => t=0 1 2 & y=1 2 3
            t,y¶0,1¶,2¶2,3                   => t=0 - 2 & y=1 2 3
            t,y¶0,1¶1,2¶LED¶off¶2,3          => t=0 1 2 & y=1 2 3
            t,y¶5,1¶6,2¶¶5,3¶6,4¶7,5         => t=5 6 & y=1 2 // Column 1=5 6 7 & Column 2=3 4 5
            t,y¶5,1¶6,2¶¶6,3¶7,4¶8,5         => t=5 6 & y=1 2 // Column 1=6 7 8 & Column 2=3 4 5
            470,530¶5,5¶¶t,y¶0,1¶1,2       => t=0 1 & y=1 2
            2,530¶5,5¶¶t,y¶0,1¶1,2         => t=0 1 & y=1 2
            """)
    void aTableGoesOnPastABreakUnlessItsTimeStartsOver(String text, String expected) {
        assertThat(shown(text)).isEqualTo(expected);
    }

    @Test
    void aSkippedRemarkIsReportedWithItsLine() {
        assertThat(read("t,y¶0,1¶1,2¶LED off¶2,3¶3,4").warnings())
                .singleElement()
                .asString()
                .contains("line 4", "skipped");
    }

    @Test
    void labelledRowsAreATableIfThereAreEnough() {
        String wells = "Well,t,y¶A,0,1¶A,1,2¶A,2,3¶A,3,4¶A,4,5";
        assertThat(shown("t,z¶0,8¶1,9¶¶Second run¶" + wells))
                .isEqualTo("t=0 1 & z=8 9 // Well=- - - - - & t=0 1 2 3 4 & y=1 2 3 4 5");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            t,y,y¶0,1,2¶1,3,4                   => t=0 1 & y=1 3 & y #3=2 4
            t,y¶0,1.5,7¶1,2.5,8                 => t=0 1 & y=1.5 2.5 & Column 3=7 8
            Title¶0,1,2¶1,3,4                   => Column 1=0 1 & Column 2=1 3 & Column 3=2 4
            t,y,z¶0,1¶1,3                       => t=0 1 & y=1 3 & z=- -
            Run,7a¶t,,,y¶0,1,2,3¶1,4,5,6        => t=0 1 & Column 2=1 4 & Column 3=2 5 & y=3 6
            Title,,¶0,1,2¶1,3,4                 => Column 1=0 1 & Column 2=1 3 & Column 3=2 4
            t,y¶¶0,1¶1,2                        => t=0 1 & y=1 2
            Elapsed time   Raw signal¶0 1¶¶1 2  => Elapsed time=0 1 & Raw signal=1 2
            "Elapsed time"  "Raw signal"¶0 1¶1 2 => Elapsed time=0 1 & Raw signal=1 2
            My first run¶0 1¶1 2                => Column 1=0 1 & Column 2=1 2
            t y z¶0  1 OVER¶1  2 bad¶2  3 4     => t=0 1 2 & y=1 2 3 & z=- - 4
            t y¶0 1¶1 2¶% gain 5 7¶2 3          => t=0 1 2 & y=1 2 3
            """)
    void columnsGetTheirNames(String text, String expected) {
        assertThat(shown(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            0,1,2,3,4,5,6,7,8¶9,8,7,6,5,4,3,2,1                   => 9
            0,1,2,3,4,5,6,8,8¶9,8,7,6,5,4,3,2,1                   => 2
            a,b,c,d,e,f,g,h,i¶0,1,2,3,4,5,6,7,8¶9,8,7,6,5,4,3,2,1 => 2
            0,1,2,3,4,5,6,7¶9,8,7,6,5,4,3,2                       => 2
            Time,0,1,2¶A,5,4,3                                    => 3
            A,0,1,2¶B,5,4,3                                       => 2
            """)
    void timeRunsAcrossOnlyIfItRisesAndIsNamedOrLong(String text, int rows) {
        assertThat(read(text).tables().get(0).rows()).isEqualTo(rows);
    }

    /** The separator is chosen from a sample of the lines, which must reach past the preamble. */
    @Test
    void aLongPreambleDoesNotHideTheSeparator() {
        String rows = IntStream.range(0, 600).mapToObj(i -> i + ";1,5¶").collect(Collectors.joining());
        DataTable table = read("a remark¶".repeat(600) + "t;y¶" + rows).tables().get(0);
        assertThat(table.column("y", "y").values()).hasSize(600).containsOnly(1.5);
    }
}
