package org.vesilink.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vesilink.coding.SentBits;
import org.vesilink.modulation.Scheme;
import org.vesilink.transmitter.Factors;
import org.vesilink.transmitter.PlainTransmitter;

class TraceSamplerTest {
    @ParameterizedTest
    @EnumSource
    void aTransmitterWithoutAVesicleHasATraceWithoutProtons(PlainTransmitter transmitter) {
        SentBits bits = new SentBits("0110100111");
        Trace trace =
                new TraceSampler(transmitter.path(), bits, 0, 4).trace(Scheme.OOK, Factors.NOMINAL, true, () -> {});
        for (int i = 0; i < trace.time().length; i++) {
            double time = trace.time()[i];
            assertThat(trace.received()[i])
                    .isCloseTo(3 * transmitter.received(Scheme.OOK, bits, time) + 2 * time, within(1e-3));
        }
        assertThat(trace.released()[4]).as("at the start of the first 1").isZero();
        assertThat(trace.totalReleased()).isCloseTo(3 * 6 * 50, within(1e-6));
        assertThat(trace.protons()).isEmpty();
        assertThat(trace.exhaustedInBit()).isEmpty();
    }
}
