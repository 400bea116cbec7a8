package org.vesilink.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Performance;
import org.vesilink.link.Population;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.transmitter.Factors;

@Tag("slow")
class ClustersTest {

    private static LinkModel link(String settings) {
        Scenario scenario = Samples.scenario(
                ("radiusSpread=0.25 pumpSpread=0.3 symporterSpread=0.3 leakSpread=0.3 " + settings).split(" "));
        return new LinkModel(scenario.withBer(scenario.ber().withSequences(new Sequences(2, 200, 1, List.of()))));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void thePercentilesOfRandomSettingsAreThoseOfClustersMeasuredOneByOne(long seed) {
        Scenario batch = OneByOne.randomBatch(seed, true);
        Performance quick = new BatchModel(new LinkModel(batch), BatchModel.Effort.STUDY, 0)
                .estimate(batch.schemes().get(0));
        assertThat(OneByOne.rankError(quick.population().orElseThrow(), OneByOne.of(batch)))
                .isLessThan(0.03);
    }

    /** At 2.5 s the BER of ten is a staircase. At 6.5 s many vesicles run out of cargo. */
    @ParameterizedTest
    @ValueSource(
            strings = {"vesicles=10 bitDuration=2.5", "vesicles=4 bitDuration=6.5", "vesicles=100 bitDuration=3.6"})
    void thePercentilesAreThoseOfClustersMeasuredOneByOne(String settings) {
        LinkModel link = link(settings);
        Population measured = OneByOne.of(link.scenario().withSchemes(List.of(Scheme.MAM)));
        for (BatchModel.Effort effort : List.of(BatchModel.Effort.STUDY, BatchModel.Effort.FINAL)) {
            Population quick = new BatchModel(link, effort, 0)
                    .estimate(Scheme.MAM)
                    .population()
                    .orElseThrow();
            for (double share : new double[] {0.1, 0.5, 0.9}) {
                assertThat(measured.yieldAt(quick.percentile(share)))
                        .as("%s, rank of %s", effort, share)
                        .isCloseTo(share, within(0.03));
            }
        }
    }

    @Test
    void tenThousandVesiclesDifferAHundredTimesLessThanOne() {
        Population largest = new BatchModel(link("vesicles=10000 bitDuration=1"), BatchModel.Effort.STUDY, 0)
                .estimate(Scheme.MAM)
                .population()
                .orElseThrow();
        double[] pumps = largest.transmitters().stream()
                .mapToDouble(Factors::pump)
                .sorted()
                .toArray();
        double width = Math.log(pumps[pumps.length * 84 / 100] / pumps[pumps.length * 16 / 100]) / 2;
        // Large vesicles count for more, which widens it by about a tenth.
        assertThat(width).isBetween(0.3 / 100, 1.25 * 0.3 / 100);
    }
}
