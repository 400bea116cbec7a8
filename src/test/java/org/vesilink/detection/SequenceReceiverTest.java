package org.vesilink.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.coding.SentBits;

/** The sequence receiver on a made-up channel whose memory it can learn exactly: one bit back, and one ahead. */
class SequenceReceiverTest {
    private static final int PREAMBLE = 2;
    private static final String SENT = "10" + "01101001";

    private static double[] means(String bits, double gain) {
        String padded = "0" + bits + bits.charAt(bits.length() - 1);
        return IntStream.range(0, bits.length())
                .mapToDouble(i -> gain * (4 + 5 * bit(padded, i) + 12 * bit(padded, i + 1) + 2 * bit(padded, i + 2)))
                .toArray();
    }

    private static int bit(String bits, int index) {
        return bits.charAt(index) - '0';
    }

    private static Counts counts(String bits, double[] means) {
        return new Counts(new SentBits(bits), means, means, Noise.POISSON, PREAMBLE, new double[0]);
    }

    /** Trained on the channel, and then given {@link #SENT} with the means of {@code arriving}. */
    private static Receiver.Reader reader(String arriving, double gain) {
        String training = "00" + "0001011100";
        Receiver receiver = Samples.scenario("receiver=sequence", "samples=1", "back=1", "ahead=1")
                .receiver();
        Receiver.Examples examples = new Receiver.Examples() {
            @Override
            public List<Counts> study() {
                return List.of();
            }

            @Override
            public List<Counts> training(int bits) {
                return List.of(counts(training, means(training, gain)));
            }
        };
        return receiver.setUp(examples).apply(counts(SENT, means(arriving, gain)));
    }

    /** The chance that the sequence with some bits flipped is the likelier, if the log-likelihood ratio is normal. */
    private static double rivalWins(int first, int flipped) {
        StringBuilder rival = new StringBuilder(SENT);
        IntStream.range(first, first + flipped).forEach(i -> rival.setCharAt(i, SENT.charAt(i) == '1' ? '0' : '1'));
        double[] own = means(SENT, 1);
        double[] other = means(rival.toString(), 1);
        double mean = 0;
        double variance = 0;
        for (int i = 0; i < own.length; i++) {
            double logRatio = Math.log(own[i] / other[i]);
            mean += own[i] * logRatio - own[i] + other[i];
            variance += own[i] * logRatio * logRatio;
        }
        return NormalDistribution.of(mean, Math.sqrt(variance)).cumulativeProbability(0);
    }

    /** The optimiser searches by this estimate. */
    @Test
    void aBitsEstimateSumsItsErrorsAloneAndWithEachNeighbour() {
        double[] chances = reader(SENT, 1).errorChances();
        assertThat(chances).hasSize(SENT.length() - PREAMBLE);
        for (int bit = PREAMBLE + 1; bit < SENT.length() - 2; bit++) {
            assertThat(chances[bit - PREAMBLE])
                    .isCloseTo(rivalWins(bit, 1) + rivalWins(bit - 1, 2) + rivalWins(bit, 2), withinPercentage(1e-6));
        }
    }

    /** The decoder finds a wrong bit's block from its place. The counts are too large for noise to add an error. */
    @Test
    void wrongBitsArePlacedFromThePreamblesEnd() {
        Receiver.Reader reader = reader("10" + "01001011", 100);
        byte[] read = reader.transmissions(new SplitMix64(1)).get().bits();
        byte[] sent = new SentBits(SENT).after(PREAMBLE).values();
        assertThat(IntStream.range(0, sent.length).filter(bit -> read[bit] != sent[bit]))
                .containsExactly(2, 6);
    }
}
