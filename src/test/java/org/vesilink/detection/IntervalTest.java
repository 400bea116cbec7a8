package org.vesilink.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The 95% intervals of an error rate. */
class IntervalTest {
    private static final double DECISIONS = 1e9;

    /** The limits for a count of n are χ²(0.025, 2n)/2 and χ²(0.975, 2n + 2)/2. For the last row they are n ± 1.96 √n. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 3.68888",
        "1, 0.0253178, 5.57164",
        "10, 4.79539, 18.3904",
        "100, 81.3640, 121.627",
        "4000000, 3996080, 4003920"
    })
    void aCountHasGarwoodsLimits(long errors, double low, double high) {
        Interval interval = Interval.of(errors, DECISIONS);
        assertThat(interval.low() * DECISIONS).isCloseTo(low, withinPercentage(1e-3));
        assertThat(interval.high() * DECISIONS).isCloseTo(high, withinPercentage(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 3.68888", "1, 0.0253178, 5.57164", "10, 4.79539, 18.3904"})
    void burstsOfOneSizeHaveTheLimitsOfTheirCount(int bursts, double low, double high) {
        double size = 8 / DECISIONS;
        Interval interval = Interval.ofBursts(bursts * size, bursts * size * size, size);
        assertThat(interval.low() / size).isCloseTo(low, withinPercentage(1e-3));
        assertThat(interval.high() / size).isCloseTo(high, withinPercentage(1e-3));
    }

    @Test
    void noLimitPassesOne() {
        assertThat(Interval.of(1, 2).high()).isEqualTo(1);
        assertThat(Interval.ofBursts(0.5, 0.25, 0.5).high()).isEqualTo(1);
    }
}
