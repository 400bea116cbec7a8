package org.vesilink.detection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.vesilink.Samples;
import org.vesilink.coding.DataBits;
import org.vesilink.link.LinkModel;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;

/** The sequence receiver must not learn from the sequences that it is scored on, which would flatter it. */
class ReceiverTrainingTest {
    private static final Scenario SCENARIO = Samples.scenario("receiver=sequence", "bitDuration=1");

    private static double firstErrorRate(LinkModel.ReceivedSequences received) {
        return received.receiver().apply(received.counts().get(0)).errorRate();
    }

    @Test
    void whatItLearnsDoesNotDependOnTheScoredSequences() {
        List<DataBits> sequences = new Sequences(3, 100, 1, List.of()).list();
        LinkModel.ReceivedSequences amongThree = new LinkModel(SCENARIO, sequences).sendAll(Scheme.OOK);
        LinkModel.ReceivedSequences alone = new LinkModel(SCENARIO, sequences.subList(0, 1)).sendAll(Scheme.OOK);
        assertThat(firstErrorRate(amongThree)).isCloseTo(firstErrorRate(alone), withinPercentage(1e-3));
    }

    /** The standard study has as many bits as the training, so training bits drawn from the study's own seed would be exactly the study's. */
    @Test
    void itsTrainingBitsAreNotTheStudysDrawnAgain() {
        LinkModel.ReceivedSequences received = new LinkModel(SCENARIO).sendAll(Scheme.OOK);
        Receiver.Examples scored = new Receiver.Examples() {
            @Override
            public List<Counts> study() {
                return received.counts();
            }

            @Override
            public List<Counts> training(int bits) {
                return received.counts();
            }
        };
        double flattered = firstErrorRate(new LinkModel.ReceivedSequences(
                received.counts(), SCENARIO.receiver().setUp(scored)));
        assertThat(firstErrorRate(received))
                .isNotCloseTo(flattered, withinPercentage(1e-3))
                .isCloseTo(flattered, withinPercentage(10));
    }
}
