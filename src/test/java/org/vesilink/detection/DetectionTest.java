package org.vesilink.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.coding.DataBits;
import org.vesilink.coding.SentBits;
import org.vesilink.link.LinkModel;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;

/** One transmission as the charts show it. */
class DetectionTest {
    @Test
    void aBitsCountIsTheSumOverItsGates() {
        Scenario scenario = Samples.scenario("receiver=sequence", "samples=2");
        LinkModel.ReceivedSequences received =
                new LinkModel(scenario, List.of(new DataBits("010"))).sendAll(Scheme.OOK);
        Counts counts = received.counts().get(0);
        assertThat(Detection.of(counts, received.receiver().apply(counts), new int[] {1, 2, 10, 20, 3, 4})
                        .counts())
                .containsExactly(3, 30, 7);
    }

    @Test
    void drawnCountsScatterAboutTheirMeansAndAreReadWithTheThreshold() {
        double[] means = {100, 10_000, 400};
        Counts counts = new Counts(new SentBits("010"), means, means, Noise.POISSON);
        Receiver.Reader reader = new LinkModel(Samples.scenario("countThreshold=250"))
                .receiver(Scheme.OOK)
                .apply(counts);
        Detection detected = Detection.drawn(counts, reader, new SplitMix64(1));
        for (int bit = 0; bit < means.length; bit++) {
            assertThat((double) detected.counts()[bit]).isCloseTo(means[bit], within(4 * Math.sqrt(means[bit])));
        }
        assertThat(IntStream.range(0, 3).mapToObj(detected::readsOne)).containsExactly(false, true, true);
        assertThat(detected.thresholdText()).isEqualTo("250");
    }
}
