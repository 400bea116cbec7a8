package org.vesilink.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.vesilink.channel.GateGrid;
import org.vesilink.coding.SentBits;
import org.vesilink.link.fast.Accuracy;
import org.vesilink.modulation.Scheme;
import org.vesilink.transmitter.PlainTransmitter;
import org.vesilink.transmitter.Transmitter;

class DrivenSourceTest {
    @ParameterizedTest
    @EnumSource
    void aTransmitterWithoutAVesicleFillsTheGatesAndNeverRunsOut(PlainTransmitter transmitter) {
        SignalPath path = transmitter.path();
        SentBits bits = new SentBits("0110100111");
        double bit = path.modulator().bitDuration();
        GateGrid grid = new GateGrid(path.channel(), bit, bits.length(), new double[] {0.2, 1.2});
        DrivenSource source = new DrivenSource(path.modulator(), transmitter.transmitter(), grid, Accuracy.TABULATED);
        double[] means = source.send(Scheme.OOK_GI, bits).means();
        for (int i = 0; i < bits.length(); i++) {
            double expected = transmitter.received(Scheme.OOK_GI, bits, (i + 1.2) * bit)
                    - transmitter.received(Scheme.OOK_GI, bits, (i + 0.2) * bit);
            assertThat(means[i]).isCloseTo(expected, within(1e-4));
        }
        assertThat(means[1]).isGreaterThan(0.1);
        assertThat(source.bitsUntilEmpty(Scheme.OOK, bits)).isInfinite();
        assertThat(Transmitter.isExhausted(source.supply() - 1, source.supply()))
                .isFalse();
    }
}
