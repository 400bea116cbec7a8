package org.vesilink.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.vesilink.Samples;
import org.vesilink.scenario.BerSettings;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;

/** What a sampled BER may claim when no error came up. */
class ErrorFreeBoundTest {
    private static final int SEQUENCES = 2;
    private static final int LENGTH = 60;
    private static final int TRIALS = 50;

    /**
     * With no event seen, up to −ln 0.025 may be expected. An event is a burst of 2t + 2 bits for a code that corrects t, since a decoder that
     * fails takes a neighbouring word.
     */
    @ParameterizedTest
    @CsvSource({"receiver=sequence, 2", "code=bch-7-4, 4", "code=bch-15-5, 8"})
    void theBoundAllowsForWholeBursts(String chain, int burst) {
        Scenario strong = Samples.scenario(chain, "schemes=ook", "distance=0.6um")
                .withBer(BerSettings.STANDARD
                        .withRates(List.of(0.25))
                        .withBuffers(List.of(0.0))
                        .withSequences(new Sequences(SEQUENCES, LENGTH, 1, List.of()))
                        .withTrials(TRIALS));
        BerPoint point = BerStudy.of(strong).points().get(0);
        assertThat(point.ber()).isZero();
        assertThat(point.bounds().high())
                .isCloseTo(-Math.log(0.025) * burst / (SEQUENCES * LENGTH * TRIALS), withinPercentage(1e-3));
    }
}
