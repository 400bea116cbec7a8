package org.vesilink.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.Samples;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.support.Parallel;
import org.vesilink.transmitter.Batch;
import org.vesilink.transmitter.Cluster;
import org.vesilink.transmitter.Factors;

class ClustersTest {
    private static final int SOLVED = 4096;

    private static LinkModel link(String settings) {
        Scenario scenario = Samples.scenario(
                ("radiusSpread=0.25 pumpSpread=0.3 symporterSpread=0.3 leakSpread=0.3 " + settings).split(" "));
        return new LinkModel(scenario.withBer(scenario.ber().withSequences(new Sequences(2, 200, 1, List.of()))));
    }

    /** Clusters of vesicles that are each solved, and drawn plainly at random. */
    private static Population oneByOne(LinkModel link) {
        int size = link.scenario().parameters().vesicles();
        SolvedSignals signals = new SolvedSignals(new Batch(link.scenario().parameters())
                .sample(SOLVED, 5).stream()
                        .map(factors -> link.vesicleWith(factors, Accuracy.ROUGH))
                        .toList());
        signals.demands(Scheme.MAM, link.sequences());
        List<Double> bers = Parallel.map(8000, seed -> {
            double[] shares = new double[SOLVED];
            new SplittableRandom(seed).ints(size, 0, SOLVED).forEach(member -> shares[member] += 1.0 / size);
            return new LinkModel(link, signals.mixed(new Cluster(shares)).times(size))
                    .performance(Scheme.MAM)
                    .ber();
        });
        return new Population(
                List.of(), bers.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** At 2.5 s the BER of ten is a staircase. At 6.5 s many vesicles run out of cargo. */
    @ParameterizedTest
    @ValueSource(
            strings = {"vesicles=10 bitDuration=2.5", "vesicles=4 bitDuration=6.5", "vesicles=100 bitDuration=3.6"})
    void thePercentilesAreThoseOfClustersMeasuredOneByOne(String settings) {
        LinkModel link = link(settings);
        Population measured = oneByOne(link);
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
