package org.vesilink.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Limits;
import org.vesilink.support.Numbers;
import org.vesilink.support.Parallel;
import org.vesilink.transmitter.Batch;
import org.vesilink.transmitter.Cluster;
import org.vesilink.transmitter.Factors;

/**
 * A link's BER over the transmitters of a batch. A few dozen vesicles are solved. Single ones, or clusters mixed from them, get their own
 * receivers; and a {@link Surrogate} through those results answers for {@link Effort#transmitters} more. Without a spread it is just the link.
 */
public final class BatchModel {
    /** The solved vesicles reach further into the tails than a plain sample would. */
    private static final double STRETCH = 1.2;

    private static final int CLUSTERS_PER_VESICLE = 4;
    private static final int FEW_COUNTS = 1000;

    private final LinkModel link;
    private boolean measuresAll;
    private final int size;
    private final List<VesicleSender> vesicles = new ArrayList<>();

    /** The transmitters that are measured, as mixtures of the solved vesicles; empty for single vesicles. */
    private List<Cluster> clusters = List.of();

    private List<double[]> measuredFeatures = List.of();
    private List<double[]> features = List.of();
    private List<Factors> transmitters = List.of();

    /** How many vesicles are solved, and for how many transmitters the surrogate answers. */
    public enum Effort {
        SEARCH(16, 256),
        STUDY(32, 1024),
        FINAL(128, 2048);

        final int solved;
        final int transmitters;

        Effort(int solved, int transmitters) {
            this.solved = solved;
            this.transmitters = transmitters;
        }
    }

    /** @param draw other numbers give other vesicles; results are reported with 0 */
    public BatchModel(LinkModel link, Effort effort, int draw) {
        this.link = link;
        Parameters parameters = link.scenario().parameters();
        size = parameters.vesicles();
        if (!parameters.hasSpread()) {
            return;
        }
        Batch batch = new Batch(parameters);
        // A cluster holds all solved vesicles' counts at a time.
        int affordable =
                Limits.counts(link.scenario()) > Limits.BATCH_COUNTS / 4.0 ? Effort.STUDY.solved : effort.solved;
        // Short sequences leave room for more vesicles and more clusters.
        int extra = size > 1 && effort == Effort.FINAL && Limits.counts(link.scenario()) <= FEW_COUNTS ? 4 : 1;
        List<Factors> solved = size == 1
                ? batch.sample(effort.solved, draw, STRETCH)
                : batch.sample(extra * Math.min(effort.solved, affordable), draw);
        solved.forEach(factors -> vesicles.add(link.vesicleWith(factors, Accuracy.ROUGH)));
        List<Factors> many = batch.sample(size == 1 ? effort.transmitters : 256, draw);
        List<double[]> measured = solved.stream().map(Factors::amounts).toList();
        List<double[]> all = many.stream().map(Factors::amounts).toList();
        if (size > 1) {
            boolean cheap = link.scenario().chain().isExact();
            // A cluster's totals do not tell all about its BER, so where that can be afforded, every cluster is
            // measured.
            measuresAll = cheap && effort == Effort.FINAL;
            int count = measuresAll ? extra * effort.transmitters : effort.solved * (cheap ? CLUSTERS_PER_VESICLE : 1);
            clusters = Cluster.draw(count, size, batch.weights(solved), 2L * draw);
            measured = amounts(clusters, measured);
            all = measuresAll
                    ? measured
                    : amounts(Cluster.draw(effort.transmitters, size, batch.weights(many), 2L * draw + 1), all);
        }
        transmitters = all.stream().map(Factors::ofAmounts).toList();
        UnaryOperator<double[]> scaling =
                standardising(all.stream().map(this::logarithms).toList());
        measuredFeatures = measured.stream().map(this::logarithms).map(scaling).toList();
        features = all.stream().map(this::logarithms).map(scaling).toList();
    }

    private static List<double[]> amounts(List<Cluster> clusters, List<double[]> ofVesicles) {
        return clusters.stream().map(cluster -> cluster.mean(ofVesicles::get)).toList();
    }

    /** The four factors, and for a cluster its area too, which its radius does not tell. */
    private double[] logarithms(double[] amounts) {
        Factors factors = Factors.ofAmounts(amounts);
        return DoubleStream.of(
                        factors.radius(),
                        factors.pump(),
                        factors.symporter(),
                        factors.leak(),
                        size == 1 ? 1 : amounts[0])
                .map(Math::log)
                .toArray();
    }

    /** Scales each feature to a mean of 0 and a standard deviation of 1. One without a spread becomes 0. */
    private static UnaryOperator<double[]> standardising(List<double[]> rows) {
        double[] means = new double[rows.get(0).length];
        double[] deviations = new double[means.length];
        Arrays.setAll(
                means, i -> rows.stream().mapToDouble(row -> row[i]).average().orElseThrow());
        Arrays.setAll(
                deviations,
                i -> Math.sqrt(rows.stream()
                        .mapToDouble(row -> Math.pow(row[i] - means[i], 2))
                        .average()
                        .orElseThrow()));
        return row -> IntStream.range(0, row.length)
                .mapToDouble(i -> deviations[i] < 1e-10 ? 0 : (row[i] - means[i]) / deviations[i])
                .toArray();
    }

    /** Exact if the chain is. Otherwise the measured transmitters share the rounds, each with a quarter of them at most. */
    public Performance measure(Scheme scheme, int mostRounds, long salt) {
        int rounds = vesicles.isEmpty()
                ? mostRounds
                : Math.max(1, Math.min(mostRounds, Math.min(1000, Math.max(20, mostRounds / 4))));
        return over(one -> {
            Performance sampled = Sampling.measure(one, scheme, rounds, salt);
            if (vesicles.isEmpty() || sampled.ber() > 0 || sampled.interval().isEmpty()) {
                return sampled;
            }
            // The surrogate cannot take a BER of 0, so the smooth estimate stands in, below what the sample excludes.
            Performance smooth = one.performance(scheme);
            return new Performance(
                    Math.min(smooth.ber(), sampled.interval().get().high() / 4),
                    sampled.interval(),
                    smooth.moleculesPerBit(),
                    smooth.exhausted(),
                    smooth.cargoUsed(),
                    Optional.empty());
        });
    }

    /** As {@link LinkModel#performance}, without sampling. */
    public Performance estimate(Scheme scheme) {
        return over(one -> one.performance(scheme));
    }

    private Performance over(Function<LinkModel, Performance> measure) {
        if (vesicles.isEmpty()) {
            return measure.apply(link);
        }
        SolvedSignals signals = new SolvedSignals(vesicles);
        List<Performance> measured = Parallel.map(
                measuredFeatures.size(),
                i -> measure.apply(new LinkModel(
                        link,
                        size == 1
                                ? vesicles.get(i)
                                : signals.mixed(clusters.get(i)).times(size))));
        Population population = new Population(
                transmitters,
                measuresAll ? measured.stream().mapToDouble(Performance::ber).toArray() : interpolate(measured));
        double molecules = meanMolecules(measured);
        boolean mostRunOut =
                2 * measured.stream().filter(Performance::exhausted).count() > measured.size();
        return new Performance(
                population.percentile(0.5),
                Optional.empty(),
                molecules,
                mostRunOut,
                Double.NaN,
                Optional.of(population));
    }

    private double meanMolecules(List<Performance> measured) {
        if (size > 1) {
            return measured.stream()
                    .mapToDouble(Performance::moleculesPerBit)
                    .average()
                    .orElseThrow();
        }
        // The solved vesicles are spread too widely for their plain mean.
        Surrogate logarithm = fit(measured, each -> true, each -> Math.log(each.moleculesPerBit() + 1e-300))
                .orElseThrow();
        return features.stream()
                .mapToDouble(each -> Math.exp(logarithm.at(each)))
                .average()
                .orElseThrow();
    }

    /**
     * The BER jumps where the cargo runs out, so no smooth function goes across. The cargo that a transmitter would use is smooth, and says
     * on which side it is. ln(−ln BER) is interpolated, which is nearly linear in the features.
     */
    private double[] interpolate(List<Performance> measured) {
        ToDoubleFunction<Performance> level = each -> Math.log(-Math.log(Numbers.clamp(each.ber(), 1e-300, 0.6)));
        Optional<Surrogate> lasting = fit(measured, each -> !each.exhausted(), level);
        Optional<Surrogate> runningOut = fit(measured, Performance::exhausted, level);
        Optional<Surrogate> demand = runningOut.flatMap(
                any -> fit(measured, each -> !each.exhausted(), each -> Math.log(each.cargoUsed() + 1e-300)));
        double worst = Math.max(
                0.5, measured.stream().mapToDouble(Performance::ber).max().orElseThrow());
        boolean fewLast = measured.stream().filter(each -> !each.exhausted()).count() < Effort.SEARCH.solved / 2;
        double[] bers = new double[features.size()];
        for (int i = 0; i < bers.length; i++) {
            double[] at = features.get(i);
            boolean runsOut = fewLast
                    ? measured.get(nearest(at)).exhausted()
                    : demand.filter(used -> used.at(at) > 0).isPresent();
            bers[i] = Math.min(
                    worst,
                    Math.exp(-Math.exp(
                            (runsOut ? runningOut : lasting).orElseThrow().at(at))));
        }
        return bers;
    }

    private int nearest(double[] at) {
        return IntStream.range(0, measuredFeatures.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Surrogate.squaredDistance(at, measuredFeatures.get(i))))
                .orElseThrow();
    }

    /** Empty if no result is chosen. */
    private Optional<Surrogate> fit(
            List<Performance> measured, Predicate<Performance> chosen, ToDoubleFunction<Performance> value) {
        List<Integer> rows = IntStream.range(0, measured.size())
                .filter(i -> chosen.test(measured.get(i)))
                .boxed()
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        boolean smooth = size == 1 && link.scenario().chain().isExact();
        return Optional.of(new Surrogate(
                rows.stream().map(measuredFeatures::get).toList(),
                rows.stream().map(measured::get).mapToDouble(value).toArray(),
                smooth ? 1e-3 : 0.1));
    }
}
