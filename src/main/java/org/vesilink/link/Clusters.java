package org.vesilink.link;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.Curve;
import org.vesilink.support.Parallel;
import org.vesilink.transmitter.Batch;
import org.vesilink.transmitter.Cluster;
import org.vesilink.transmitter.Factors;

/**
 * Transmitters of several vesicles each. Signals add, so a cluster of any size is one of the solved vesicles' {@link Mixtures}. If not all
 * clusters are measured, a {@link Surrogate} over the main components of the signal says where the others rank among those that are.
 */
final class Clusters implements Transmitters {
    private static final int COMPONENTS = 6;

    /** Where a larger share of the solved vesicles runs out of cargo, they are too few to tell when each vesicle does. */
    private static final double MOST_RUNNING_OUT = 0.1;

    private final LinkModel link;
    private final List<SolvedVesicles> solvedSets;
    private final int size;
    private final int measuredCount;

    /** For each cluster, the mean over its vesicles of something that each vesicle of the sample has an array of. */
    private final UnaryOperator<List<double[]>> means;

    /** Of each cluster's vesicles together. */
    private final List<Factors> factors;

    /** @param solvedSets for one sample, the smallest set first. A later one is solved only where the earlier is too small */
    Clusters(LinkModel link, List<SolvedVesicles> solvedSets, int count, int measuredCount, long seed) {
        this.link = link;
        this.solvedSets = solvedSets;
        this.measuredCount = measuredCount;
        List<Factors> sample = solvedSets.get(0).sample();
        size = link.scenario().parameters().vesicles();
        double[] weights = new Batch(link.scenario().parameters()).weights(sample);
        means = ofVesicles -> Cluster.drawMeans(count, size, weights, seed, ofVesicles);
        factors = means.apply(sample.stream().map(Factors::amounts).toList()).stream()
                .map(Factors::ofAmounts)
                .toList();
    }

    @Override
    public Performance performance(Scheme scheme, Function<Sender, Performance> measure) {
        for (int set = 0; ; set++) {
            SolvedSignals signals = new SolvedSignals(solvedSets.get(set).senders());
            double[] demands = signals.demands(scheme, link.sequences());
            long runningOut =
                    Arrays.stream(demands).filter(demand -> demand >= 1).count();
            if (runningOut <= MOST_RUNNING_OUT * demands.length || set == solvedSets.size() - 1) {
                return performance(scheme, measure, signals, Mixtures.of(solvedSets.get(set), demands));
            }
        }
    }

    private Performance performance(
            Scheme scheme, Function<Sender, Performance> measure, SolvedSignals signals, List<double[]> mixtures) {
        List<Cluster> clusters =
                means.apply(mixtures).stream().map(Cluster::new).toList();
        List<Performance> measured = Parallel.map(
                measuredCount, i -> measure.apply(signals.mixed(clusters.get(i)).times(size)));
        double[] bers = measured.stream().mapToDouble(Performance::ber).toArray();
        if (measuredCount == clusters.size()) {
            double molecules = measured.stream()
                    .mapToDouble(Performance::moleculesPerBit)
                    .average()
                    .orElseThrow();
            return Performance.of(new Population(factors, bers), molecules, measured);
        }
        List<double[]> components = signals.mainComponents(scheme, link.sequences(), COMPONENTS);
        List<double[]> unscaled =
                clusters.stream().map(cluster -> cluster.mean(components::get)).toList();
        List<double[]> features =
                unscaled.stream().map(Surrogate.standardising(unscaled)).toList();
        Surrogate surrogate = new Surrogate(features.subList(0, measuredCount), Surrogate.RANKED);
        // Releases add, so their mean is that of the mean cluster, whose features are 0.
        double molecules = surrogate
                .through(measured.stream()
                        .mapToDouble(Performance::moleculesPerBit)
                        .toArray())
                .applyAsDouble(new double[COMPONENTS]);
        return Performance.of(new Population(factors, byRank(surrogate, features, bers)), molecules, measured);
    }

    /**
     * A large cluster's BER is a staircase, with a step for each bit that interference spoils, and no smooth function follows that. So the
     * surrogate only puts the clusters in order, and each gets a BER between those of the measured ones next to it in that order.
     */
    private static double[] byRank(Surrogate surrogate, List<double[]> features, double[] measuredBers) {
        double[] scores = features.stream()
                .mapToDouble(surrogate.through(normalScores(measuredBers)))
                .toArray();
        double[] measuredScores =
                Arrays.stream(scores, 0, measuredBers.length).sorted().toArray();
        double[] logBers = Arrays.stream(measuredBers)
                .map(ber -> Math.log(ber + Double.MIN_NORMAL))
                .sorted()
                .toArray();
        Curve logBerAtScore = new Curve(measuredScores, logBers);
        return Arrays.stream(scores)
                .map(logBerAtScore::at)
                .map(Math::exp)
                .map(ber -> ber < 1e-300 ? 0 : ber)
                .toArray();
    }

    /** For each value, the quantile of the normal distribution that has its rank. Equal values share their ranks. */
    private static double[] normalScores(double[] values) {
        NormalDistribution normal = NormalDistribution.of(0, 1);
        double[] scores = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            long below = Arrays.stream(values).filter(other -> other < value).count();
            long equal = Arrays.stream(values).filter(other -> other == value).count();
            scores[i] = normal.inverseCumulativeProbability((below + equal / 2.0) / values.length);
        }
        return scores;
    }
}
