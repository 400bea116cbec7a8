package org.vesilink.batch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Performance;
import org.vesilink.link.Population;
import org.vesilink.link.SignalSource;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameters;
import org.vesilink.support.Curve;
import org.vesilink.support.Parallel;
import org.vesilink.transmitter.Factors;

/**
 * BatchEstimator of several vesicles each. Signals add, so a cluster of any size is one of the solved vesicles' {@link Mixtures}. If not
 * all clusters are measured, a {@link Surrogate} over the main components of the signal says where the others rank among those that are.
 */
final class Clusters implements BatchEstimator {
    private static final int COMPONENTS = 6;
    /** A vesicle that runs out takes a step out of its cluster's signal, which the components follow less well. */
    private static final double FEW_RUNNING_OUT = 0.03;

    /** The surrogate goes through no more measured clusters than this, as its cost grows with their cube. */
    private static final int MOST_FITTED = 256;

    private final LinkModel link;
    private final VesicleSample sample;
    private final Budget budget;
    private final long seed;
    /** For each size of the sample, since all schemes mostly use the same. */
    private final Map<Integer, double[]> weights = new HashMap<>();

    /**
     * How much work the clusters get.
     *
     * @param solved the vesicles that are solved at first, and {@code mostSolved} where some run out
     * @param measured the clusters that get their own receiver, and {@code mostMeasured} where some vesicles run out
     */
    record Budget(int solved, int mostSolved, int clusters, int measured, int mostMeasured) {}

    Clusters(LinkModel link, VesicleSample sample, Budget budget, long seed) {
        this.link = link;
        this.sample = sample;
        this.budget = budget;
        this.seed = seed;
    }

    @Override
    public Performance performance(Scheme scheme, Function<SignalSource, Performance> measure) {
        Parameters parameters = link.scenario().parameters();
        Mixtures mixtures = Mixtures.of(sample, link, scheme, budget.solved, budget.mostSolved);
        double[] chances = weights.computeIfAbsent(
                mixtures.factors().size(), size -> new BatchSampler(parameters).weights(mixtures.factors()));
        BiFunction<List<double[]>, Integer, List<double[]>> means = (ofVesicles, count) ->
                Cluster.drawMeans(budget.clusters, parameters.vesicles(), chances, seed, ofVesicles, count);
        Function<double[], Performance> ofMixture =
                shares -> measure.apply(mixtures.signals().mixed(new Cluster(shares)));

        int wanted = mixtures.runningOut() > FEW_RUNNING_OUT ? budget.mostMeasured : budget.measured;
        List<Performance> measured =
                Parallel.map(means.apply(mixtures.shares(), Math.min(wanted, budget.clusters)), ofMixture);
        double[] bers = measured.stream().mapToDouble(Performance::ber).toArray();
        if (measured.size() < budget.clusters) {
            List<double[]> components = mixtures.signals().mainComponents(COMPONENTS);
            List<double[]> ofVesicles = mixtures.shares().stream()
                    .map(shares -> new Cluster(shares).mean(components::get))
                    .toList();
            bers = byRank(Surrogate.standardised(means.apply(ofVesicles, budget.clusters)), bers);
        }
        List<double[]> amounts =
                mixtures.factors().stream().map(Factors::amounts).toList();
        List<Factors> factors = means.apply(amounts, budget.clusters).stream()
                .map(Factors::ofAmounts)
                .toList();
        // Releases add, so their mean is that of the mean cluster.
        double molecules = ofMixture
                .apply(new Cluster(chances).mean(mixtures.shares()::get))
                .moleculesPerBit();
        return Performance.of(Population.of(factors, bers, mixtures.runningOut(), measured), molecules);
    }

    /** A large cluster's BER is a staircase, with a step for each bit that interference spoils, and no smooth function follows that. So the
     * surrogate only puts the clusters in order, and each gets a BER between those of the measured ones next to it in that order.
     */
    private static double[] byRank(List<double[]> features, double[] measuredBers) {
        int measured = measuredBers.length;
        int fitted = Math.min(measured, MOST_FITTED);
        Surrogate surrogate =
                Surrogate.through(features.subList(0, fitted), normalScores(Arrays.copyOf(measuredBers, fitted)));
        // A measured cluster is scored without its own result, or the measured ones would seem to be spread wider than
        // the others.
        double[] measuredScores = DoubleStream.concat(
                        Arrays.stream(surrogate.leaveOneOut()),
                        features.subList(fitted, measured).stream().mapToDouble(surrogate))
                .toArray();
        double[] logBers = Arrays.stream(measuredBers)
                .map(ber -> Math.log(ber + Double.MIN_NORMAL))
                .sorted()
                .toArray();
        Curve logBerAtScore = new Curve(Arrays.stream(measuredScores).sorted().toArray(), logBers);
        DoubleStream ofOthers = features.stream()
                .skip(measured)
                .mapToDouble(surrogate)
                .map(logBerAtScore::at)
                .map(Math::exp)
                .map(ber -> ber < 1e-300 ? 0 : ber);
        return DoubleStream.concat(Arrays.stream(measuredBers), ofOthers).toArray();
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
