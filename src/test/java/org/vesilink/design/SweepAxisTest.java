package org.vesilink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.support.InputException;

/** The values that a typed axis stands for. */
class SweepAxisTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bufferMolarity=0:10mM:3       | 0    | 5    | 10
            bufferMolarity=100:1:3:log    | 100  | 10   | 1
            bitDuration=1:4:3:linear      | 1    | 2.5  | 4
            distance=1um:3e-6:3           | 1e-6 | 2e-6 | 3e-6
            threshold=pH 7:pH 5:3         | 1e-4 | 1e-3 | 1e-2
            """)
    void itStepsEvenlyOnItsScale(String text, double first, double middle, double last) {
        SweepAxis axis = SweepAxis.parse("--x", text);
        assertThat(IntStream.range(0, axis.count()).mapToDouble(axis::value).toArray())
                .containsExactly(new double[] {first, middle, last}, within(1e-9 * middle));
    }

    @ParameterizedTest
    @CsvSource({"bitDuration=2:2:2, the same", "bufferMolarity=20:0:3:log, logarithmic"})
    void anAxisWithoutStepsIsRefused(String text, String cause) {
        assertThatThrownBy(() -> SweepAxis.parse("--x", text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }
}
