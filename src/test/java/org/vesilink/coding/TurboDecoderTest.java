package org.vesilink.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TurboDecoderTest {
    private static final ConvolutionalCode CODE = ConvolutionalCode.RATE_1_2;
    private static final DataBits DATA = DataBits.random(60, new SplitMix64(1));
    private static final SentBits SENT = CODE.encode(DATA);

    /** A soft receiver that knows nothing in its first rounds, and is sure of every bit from then on. */
    private static final class SlowReceiver implements Decisions {
        private final int iterations;
        private final int blindRounds;
        private int round;

        SlowReceiver(int iterations, int blindRounds) {
            this.iterations = iterations;
            this.blindRounds = blindRounds;
        }

        @Override
        public byte[] bits() {
            throw new AssertionError("a soft decoder needs no hard decisions");
        }

        @Override
        public boolean isSoft() {
            return true;
        }

        @Override
        public int iterations() {
            return iterations;
        }

        @Override
        public double[] logLikelihoodRatios(double[] priors) {
            round++;
            double sureness = round > blindRounds ? 10 : 0;
            return IntStream.range(0, SENT.length())
                    .mapToDouble(bit -> SENT.isOne(bit) ? -sureness : sureness)
                    .toArray();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 10})
    void everyRoundIsRunAndTheLastOneCounts(int iterations) {
        assertThat(CODE.decoder(DATA.length()).rounds(new SlowReceiver(iterations, 0), 0))
                .hasSize(iterations);
        assertThat(CODE.decode(new SlowReceiver(iterations, iterations - 1), DATA.length()))
                .isEqualTo(DATA.values());
    }

    @Test
    void withAToleranceTheRoundsEndOnceTheDecoderIsSure() {
        List<byte[]> rounds = CODE.decoder(DATA.length()).rounds(new SlowReceiver(10, 3), 0.01);
        assertThat(rounds).hasSize(4);
        assertThat(rounds.get(2)).isNotEqualTo(DATA.values());
        assertThat(rounds.get(3)).isEqualTo(DATA.values());
    }
}
