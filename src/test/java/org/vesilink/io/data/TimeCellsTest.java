package org.vesilink.io.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.support.InputException;

/** Dates, clock times and durations in a text, as seconds. */
class TimeCellsTest {
    private static double[] seconds(String header, String cells) {
        String text = header + "\ty\n" + cells.replace(" | ", "\t7\n") + "\t7\n";
        return DataFile.read("test", text.getBytes(StandardCharsets.UTF_8))
                .requireTable()
                .tables()
                .get(0)
                .columns()
                .get(0)
                .values();
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            2023-12-31 12:00 | 2024-01-01 12:00 | 2024-01-04 13:00          => 0 86400 349200
            2024-02-28 08:00:00 | 2024-02-28 08:00:10 | 2024-03-01 08:00:00 => 0 10 172800
            31.01.2024 23:00 | 01.02.2024 01:00 | 02.02.2024 01:00          => 0 7200 93600
            01/31/2024 23:00 | 02/01/2024 01:00 | 02/02/2024 01:00          => 0 7200 93600
            03/04/2024 10:00 | 04/04/2024 10:00                             => 0 86400
            03/04/2024 10:00 | 03/05/2024 10:00                             => 0 86400
            30.06.24 10:00 | 01.07.24 10:30                                 => 0 88200
            6/30/24 11:30 AM | 6/30/24 12:30 PM | 7/1/24 12:30 AM           => 0 3600 46800
            2024-05-02 10:00 | 2024-05-01 10:00                             => 0 -86400
            2024-05-01T10:00:00Z | 2024-05-01T10:00:02.25Z                  => 0 2.25
            """)
    void datesCountFromTheFirstRow(String cells, String expected) {
        assertThat(seconds("Time", cells)).containsExactly(numbers(expected), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            Time         => 11:59 am | 12:01 pm | 1:00 pm      => 43140 43260 46800
            Time         => 23:00:00 | 1:00:00 | 2:00:00       => 82800 90000 93600
            Time         => 10:00:00 | 2:00:00                 => 36000 7200
            Time         => 20:00:00 | 19:00:00                => 72000 68400
            Time         => 30:00:00 | 1:00:00                 => 108000 3600
            Time         => 23:00:00 | 1.01:00:00 | 2d 0:00:01 => 82800 90000 172801
            Time         => 0:30.5 | 1:30,25                   => 30.5 90.25
            Time (hh:mm) => 0:30 | 1:30                        => 1800 5400
            Time         => 0 | 1,5 min | 1 d 2 h              => 0 90 93600
            """)
    void clockTimesAndDurationsBecomeSeconds(String header, String cells, String expected) {
        assertThat(seconds(header, cells)).containsExactly(numbers(expected), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            2023-02-28 10:00 | 2023-13-01 10:00 => no date
            0:00:10 | 20 | 0:00:30              => bare number
            """)
    void aDoubtfulTimeIsRefusedWithItsLine(String cells, String cause) {
        assertThatThrownBy(() -> seconds("Time", cells))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cause, "line 3");
    }
}
