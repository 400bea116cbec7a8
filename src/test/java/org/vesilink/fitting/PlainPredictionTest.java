package org.vesilink.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vesilink.batch.WeightedSample;
import org.vesilink.coding.SentBits;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Observed;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;
import org.vesilink.transmitter.PlainTransmitter;

class PlainPredictionTest {
    private static final SentBits BITS = new SentBits("0110100111");
    private static final double[] TIMES = {0.3, 0.75, 1.2, 2.6, 6};

    private static double[] predict(PlainTransmitter transmitter, Observed shows) {
        return Prediction.signal(
                transmitter.path(), WeightedSample.of(Scenario.DEFAULT, 1), Scheme.OOK, BITS, shows, TIMES);
    }

    @ParameterizedTest
    @EnumSource
    void aTransmitterWithoutAVesicleCanBeFittedToCountsButNotToProtons(PlainTransmitter transmitter) {
        double[] received = predict(transmitter, Observed.RECEIVED);
        for (int i = 0; i < TIMES.length; i++) {
            assertThat(received[i])
                    .isCloseTo(3 * transmitter.received(Scheme.OOK, BITS, TIMES[i]) + 2 * TIMES[i], within(1e-3));
        }
        assertThat(predict(transmitter, Observed.RELEASED)[4]).isCloseTo(3 * 6 * 50, within(1e-6));
        assertThatThrownBy(() -> predict(transmitter, Observed.PROTONS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("An ideal transmitter has no protons");
    }
}
