package org.vesilink.batch;

import java.util.Optional;
import java.util.function.Function;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Performance;
import org.vesilink.link.Sampling;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Numbers;

/** A link's BER over the transmitters of a batch, which are {@link SingleVesicles} or {@link Clusters}. Without a spread it is just the link. */
public final class BatchModel {
    /** A sampled BER gets between so many rounds for each measured transmitter, if the scenario allows them. */
    private static final int FEWEST_ROUNDS = 20;

    public static final int MOST_ROUNDS = 1000;
    /** The counts of all vesicles that are solved for clusters are in memory at one time. So many fill 100 MB. */
    private static final double MOST_SOLVED_COUNTS = 6.4e6;

    /** In all the sequences of a small study. */
    private static final int FEW_COUNTS = 1000;

    /** Beyond this spread, a study's usual vesicles do not give a large cluster's mean signal closely enough. */
    private static final double WIDE_SPREAD = 0.4;

    private final LinkModel link;

    /** Empty without a spread. */
    private final Optional<BatchEstimator> transmitters;

    /**
     * How many vesicles are solved and for how many they answer; how many clusters are drawn and how many get their own receiver.
     * Clusters are drawn at random, and so more of them are needed than of single vesicles. A large cluster's signal varies
     * little, so its mean must be known closely, which takes more solved vesicles.
     */
    public enum Effort {
        SEARCH(16, 256, 16, 512, 32),
        STUDY(32, 1024, 48, 8192, 128),
        FINAL(96, 2048, 128, 8192, 512);

        final int solved;
        final int sampled;
        final int solvedForClusters;
        final int clusters;
        final int measuredClusters;

        Effort(int solved, int sampled, int solvedForClusters, int clusters, int measuredClusters) {
            this.solvedForClusters = solvedForClusters;
            this.solved = solved;
            this.sampled = sampled;
            this.clusters = clusters;
            this.measuredClusters = measuredClusters;
        }
    }

    /** @param draw other numbers give other vesicles; results are reported with 0 */
    public BatchModel(LinkModel link, Effort effort, int draw) {
        this.link = link;
        transmitters =
                link.scenario().mode().isBatch() ? Optional.of(transmitters(link, effort, draw)) : Optional.empty();
    }

    private static BatchEstimator transmitters(LinkModel link, Effort effort, int draw) {
        VesicleSample sample = new VesicleSample(link, effort.sampled, draw);
        return link.scenario().parameters().vesicles() == 1
                ? new SingleVesicles(sample, effort.solved)
                : new Clusters(link, sample, clusterBudget(link.scenario(), effort), draw);
    }

    private static Clusters.Budget clusterBudget(Scenario scenario, Effort effort) {
        boolean wide = Parameter.SPREADS.stream()
                .anyMatch(spread -> scenario.parameters().number(spread) > WIDE_SPREAD);
        int solved = wide && effort == Effort.STUDY ? 2 * effort.solvedForClusters : effort.solvedForClusters;
        int mostSolved = (int) Math.min(effort.sampled / 4.0, MOST_SOLVED_COUNTS / Limits.counts(scenario));
        int firstSolved = Math.min(solved, mostSolved / 2);
        if (scenario.mode().mustSample()) {
            return new Clusters.Budget(firstSolved, mostSolved, effort.clusters, effort.solved, 2 * effort.solved);
        }
        // Few counts are quick to measure, and their BER comes in coarser steps, which need more clusters.
        boolean fewCounts = Limits.counts(scenario) <= FEW_COUNTS;
        int mostMeasured = (fewCounts ? 8 : 3) * effort.measuredClusters;
        int measured = fewCounts && effort == Effort.FINAL ? mostMeasured : effort.measuredClusters;
        return new Clusters.Budget(firstSolved, mostSolved, effort.clusters, measured, mostMeasured);
    }

    /** Exact if the chain is. Otherwise each measured transmitter gets a quarter of the rounds, as the surrogate averages over them. */
    public Performance measure(Scheme scheme, int mostRounds, long salt) {
        if (transmitters.isEmpty()) {
            return Sampling.measure(link, scheme, mostRounds, salt);
        }
        int rounds = Math.min(mostRounds, (int) Numbers.clamp(mostRounds / 4.0, FEWEST_ROUNDS, MOST_ROUNDS));
        return over(scheme, one -> aboveZero(Sampling.measure(one, scheme, rounds, salt), one, scheme));
    }

    /** The surrogate cannot take a sampled BER of 0, so the smooth estimate stands in, below what the sample excludes. */
    private static Performance aboveZero(Performance sampled, LinkModel one, Scheme scheme) {
        if (sampled.ber() > 0 || sampled.interval().isEmpty()) {
            return sampled;
        }
        double ber =
                Math.min(one.performance(scheme).ber(), sampled.interval().get().high() / 4);
        return new Performance(
                ber, sampled.interval(), Double.NaN, sampled.moleculesPerBit(), sampled.demand(), Optional.empty());
    }

    /** As {@link LinkModel#performance}, without sampling. */
    public Performance estimate(Scheme scheme) {
        return over(scheme, one -> one.performance(scheme));
    }

    /** The performance over all transmitters, where {@code measure} gives that of the link with one. */
    public Performance over(Scheme scheme, Function<LinkModel, Performance> measure) {
        return transmitters
                .map(all -> all.performance(scheme, source -> measure.apply(new LinkModel(link, source))))
                .orElseGet(() -> measure.apply(link));
    }
}
