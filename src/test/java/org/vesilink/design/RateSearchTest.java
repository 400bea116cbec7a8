package org.vesilink.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search for the highest rate, on curves whose answer is known. */
class RateSearchTest {
    @Test
    void aSearchNearAGuessFindsTheRateThoughTheGuessIsFarTooLow() {
        for (double guess : new double[] {0.01, 0.5, 3}) {
            assertThat(RateSearch.highestNear(guess, rate -> 1e-3 * rate / 0.7, 1e-3)
                            .rateOrNaN())
                    .isBetween(0.699, 0.7);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1, 1e-3", "5, 1e-9", "300, 0.01"})
    void itFindsTheCrossingFromBelow(double scale, double target) {
        double crossing = scale / Math.log(0.5 / target);
        assertThat(RateSearch.highest(rate -> 0.5 * Math.exp(-scale / rate), target)
                        .rateOrNaN())
                .isBetween(0.9999 * crossing, crossing);
    }

    @Test
    void ratesAtWhichTheLinkCannotRunDoNotPass() {
        assertThat(RateSearch.highest(rate -> rate > 3 ? Double.NaN : 1e-6, 1e-3)
                        .rateOrNaN())
                .isBetween(2.99, 3.0);
    }

    @Test
    void aMissedTargetGivesTheRateThatCameClosest() {
        RateSearch.Found found = RateSearch.highest(rate -> 0.01 + 0.01 * Math.abs(Math.log(rate / 0.3)), 1e-3);
        assertThat(found.rateOrNaN()).isNaN();
        assertThat(found.rate()).isCloseTo(0.3, withinPercentage(1));
    }
}
