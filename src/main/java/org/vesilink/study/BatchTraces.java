package org.vesilink.study;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.vesilink.batch.Cluster;
import org.vesilink.batch.WeightedSample;
import org.vesilink.support.Curve;
import org.vesilink.support.Parallel;

/**
 * One scheme's transmission over a batch: the mean over transmitters, and the band from their 10th to their 90th percentile.
 *
 * @param runningOut the share of the vesicles whose cargo runs out
 */
public record BatchTraces(Trace mean, Trace low, Trace high, double runningOut) {
    static final int VESICLES = 256;
    static final int VESICLES_IN_FIRST_PASS = 32;
    private static final int CLUSTERS = 256;

    /** @param each what a transmitter would do whose vesicles are all like one of the sample */
    static BatchTraces of(List<Trace> each, WeightedSample sample, int clusterSize) {
        Function<Cluster, Trace> mix = cluster -> mixed(each, cluster, sample.byVolume(cluster));
        List<Trace> transmitters =
                clusterSize == 1 ? each : Parallel.map(Cluster.draw(CLUSTERS, clusterSize, sample.weights(), 0), mix);
        double runningOut = (double) each.stream()
                        .filter(trace -> trace.exhaustedInBit().isPresent())
                        .count()
                / each.size();
        return new BatchTraces(
                mix.apply(sample.mean()), percentile(transmitters, 0.1), percentile(transmitters, 0.9), runningOut);
    }

    private static Trace mixed(List<Trace> each, Cluster cluster, Cluster byVolume) {
        return like(
                each.get(0),
                byVolume.mean(i -> each.get(i).protons()),
                byVolume.mean(i -> each.get(i).cargo()),
                cluster.mean(i -> each.get(i).released()),
                cluster.mean(i -> each.get(i).received()),
                cluster.mean(i -> each.get(i).receivedRate()));
    }

    /** At each time, the percentile of the series that charts show. */
    private static Trace percentile(List<Trace> traces, double share) {
        int rank = (int) Math.round(share * (traces.size() - 1));
        Function<Function<Trace, double[]>, double[]> of =
                series -> IntStream.range(0, traces.get(0).time().length)
                        .mapToDouble(i -> traces.stream()
                                .mapToDouble(trace -> series.apply(trace)[i])
                                .sorted()
                                .toArray()[rank])
                        .toArray();
        return like(
                traces.get(0),
                of.apply(Trace::protons),
                new double[0],
                new double[0],
                of.apply(Trace::received),
                of.apply(Trace::receivedRate));
    }

    private static Trace like(
            Trace any, double[] protons, double[] cargo, double[] released, double[] received, double[] rate) {
        return new Trace(
                any.scheme(),
                any.flashes(),
                any.time(),
                protons,
                cargo,
                released,
                received,
                rate,
                new Curve(any.time(), protons),
                OptionalInt.empty());
    }
}
