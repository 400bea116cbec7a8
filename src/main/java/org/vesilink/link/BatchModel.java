package org.vesilink.link;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.parameter.Parameters;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Numbers;

/** A link's BER over the transmitters of a batch, which are {@link SingleVesicles} or {@link Clusters}. Without a spread it is just the link. */
public final class BatchModel {
    /** A sampled BER gets between so many rounds for each measured transmitter, if the scenario allows them. */
    private static final int FEWEST_ROUNDS = 20;

    private static final int MOST_ROUNDS = 1000;

    /** With no more counts in its sequences, a final result measures every cluster. */
    private static final int FEW_COUNTS = 1000;

    /** Beyond this spread, a study's usual vesicles do not give a large cluster's mean signal closely enough. */
    private static final double WIDE_SPREAD = 0.4;

    private final LinkModel link;

    /** Empty without a spread. */
    private final Optional<Transmitters> transmitters;

    /** How many vesicles are solved, for how many they answer, and how many clusters get their own receiver. */
    public enum Effort {
        SEARCH(16, 256, 32),
        STUDY(32, 1024, 128),
        FINAL(128, 2048, 512);

        final int solved;
        final int sampled;
        final int measuredClusters;

        Effort(int solved, int sampled, int measuredClusters) {
            this.solved = solved;
            this.sampled = sampled;
            this.measuredClusters = measuredClusters;
        }
    }

    /** @param draw other numbers give other vesicles; results are reported with 0 */
    public BatchModel(LinkModel link, Effort effort, int draw) {
        this.link = link;
        transmitters = link.scenario().parameters().hasSpread()
                ? Optional.of(transmitters(link, effort, draw))
                : Optional.empty();
    }

    private static Transmitters transmitters(LinkModel link, Effort effort, int draw) {
        boolean exact = link.scenario().chain().isExact();
        Parameters parameters = link.scenario().parameters();
        if (parameters.vesicles() == 1) {
            return new SingleVesicles(
                    SolvedVesicles.of(link, effort.solved, effort.sampled, draw),
                    exact ? Surrogate.EXACT : Surrogate.SAMPLED);
        }
        List<SolvedVesicles> solvedSets = solvedForClusters(link.scenario(), effort).stream()
                .map(solved -> SolvedVesicles.of(link, solved, effort.sampled, draw))
                .toList();
        // Clusters are drawn at random, and so more of them are needed than of single vesicles.
        int clusters = 2 * effort.sampled;
        boolean measuresAll = effort == Effort.FINAL && Limits.counts(link.scenario()) <= FEW_COUNTS;
        int measuredIfExact = measuresAll ? clusters : effort.measuredClusters;
        return new Clusters(link, solvedSets, clusters, exact ? measuredIfExact : effort.solved, draw);
    }

    /** How many vesicles are solved for clusters; and then, where those are too few, how many instead. */
    private static List<Integer> solvedForClusters(Scenario scenario, Effort effort) {
        // All solved vesicles' counts are in memory at one time, so long sequences leave room for fewer.
        if (Limits.counts(scenario) > Limits.BATCH_COUNTS / 4.0) {
            return List.of(Math.min(effort.solved, Effort.STUDY.solved));
        }
        if (effort != Effort.STUDY) {
            return List.of(effort.solved);
        }
        boolean wide = Parameter.SPREADS.stream()
                .anyMatch(spread -> scenario.parameters().number(spread) > WIDE_SPREAD);
        return wide ? List.of(Effort.FINAL.solved) : List.of(effort.solved, Effort.FINAL.solved);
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
                ber,
                sampled.interval(),
                sampled.moleculesPerBit(),
                sampled.exhausted(),
                sampled.cargoUsed(),
                Optional.empty());
    }

    /** As {@link LinkModel#performance}, without sampling. */
    public Performance estimate(Scheme scheme) {
        return over(scheme, one -> one.performance(scheme));
    }

    /** @param measure gives the performance of the link with one transmitter */
    Performance over(Scheme scheme, Function<LinkModel, Performance> measure) {
        return transmitters
                .map(all -> all.performance(scheme, sender -> measure.apply(new LinkModel(link, sender))))
                .orElseGet(() -> measure.apply(link));
    }
}
