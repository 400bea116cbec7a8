package org.vesilink.detection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.coding.Bits;
import org.vesilink.coding.DataBits;
import org.vesilink.link.LinkModel;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;

/** The thresholds that are learnt from all of a study's sequences, against trying every one. */
class ThresholdChoiceTest {
    private static final int PREAMBLE = 3;

    /** The lengths differ, and the short sequence has mostly 0s, so it shows whether each sequence counts the same. */
    private static LinkModel.ReceivedSequences sendAll(String receiver) {
        List<DataBits> sequences = List.of(new DataBits("0010"), new DataBits("1101110111101011".repeat(3)));
        Scenario scenario = Samples.scenario(receiver, "preamble=111", "bitDuration=1", "distance=1um");
        return new LinkModel(scenario, sequences).sendAll(Scheme.OOK);
    }

    private static Receiver.Reader reader(LinkModel.ReceivedSequences received) {
        return received.receiver().apply(received.counts().get(0));
    }

    /** Of the bits whose earlier bit is one of {@code earlier}. */
    private static double errorRate(Counts counts, int threshold, String earlier) {
        String bits = counts.bits().digits();
        double errors = 0;
        for (int bit = PREAMBLE; bit < bits.length(); bit++) {
            if (earlier.indexOf(bits.charAt(bit - 1)) >= 0) {
                double readsZero = counts.distribution(bit).cumulativeProbability(threshold - 1);
                errors += bits.charAt(bit) == '1' ? readsZero : 1 - readsZero;
            }
        }
        return errors / (bits.length() - PREAMBLE);
    }

    private static int best(LinkModel.ReceivedSequences received, String earlier) {
        return IntStream.range(0, 120)
                .boxed()
                .min(Comparator.comparingDouble(threshold -> received.counts().stream()
                        .mapToDouble(counts -> errorRate(counts, threshold, earlier))
                        .sum()))
                .orElseThrow();
    }

    @Test
    void theCommonThresholdHasTheLowestMeanErrorRate() {
        LinkModel.ReceivedSequences received = sendAll("countThreshold=common");
        assertThat(reader(received).thresholds()).containsExactly(best(received, "01"));
    }

    @Test
    void eachFeedbackThresholdIsTheBestAfterItsBit() {
        LinkModel.ReceivedSequences received = sendAll("receiver=feedback");
        assertThat(reader(received).thresholds()).containsExactly(best(received, "0"), best(received, "1"));
    }

    @Test
    void feedbackTakesTheThresholdOfItsOwnLastDecision() {
        Receiver.Reader reader = reader(sendAll("receiver=feedback"));
        int afterZero = reader.thresholds().get(0);
        int afterOne = reader.thresholds().get(1);
        assertThat(afterOne).isGreaterThan(afterZero);
        int[] counts = {0, 0, 0, afterOne - 1, afterZero - 1, afterZero, afterOne};
        assertThat(Bits.digits(reader.read(counts).bits())).isEqualTo("0011");
    }

    /** It is met after a wrong decision. */
    @Test
    void aThresholdThatNoBitNeedsIsTheBestForAll() {
        Scenario scenario = Samples.scenario("receiver=feedback", "preamble=000", "distance=1um");
        LinkModel.ReceivedSequences received =
                new LinkModel(scenario, List.of(new DataBits("0001"))).sendAll(Scheme.OOK);
        assertThat(reader(received).thresholds()).containsExactly(best(received, "01"), best(received, "01"));
    }
}
