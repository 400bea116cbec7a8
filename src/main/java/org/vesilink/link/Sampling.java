package org.vesilink.link;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.coding.DataBits;
import org.vesilink.detection.Counts;
import org.vesilink.detection.Interval;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
import org.vesilink.scenario.Chain;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.Cancellation;
import org.vesilink.support.Numbers;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;

/**
 * One scheme's BER at one point, sampled through the real receiver and decoder, in passes that grow. A round transmits each sequence once.
 * Errors come in bursts, so the interval comes from how the rounds scatter and not from a count of bits.
 */
public final class Sampling {
    /** Sampling stops once the interval is within this share of the estimate. */
    public static final double PRECISION = 0.1;

    private static final int FIRST_ROUNDS = 3;
    private static final int FASTEST_GROWTH = 6;

    private final Scheme scheme;
    private final long seed;
    private final int mostRounds;

    /** For each sequence, of its share of wrong data bits in a transmission: the sum, the sum of squares, and the largest. */
    private final double[][] tallies;

    private int rounds;
    private Performance result = new Performance(0, Optional.of(new Interval(0, 1)), 0, false);

    /** The noise depends on the point and the scenario's seed alone, and on {@code salt}, which is 0 for the results of a BER study. */
    public Sampling(Scenario point, Scheme scheme, int sequences, int mostRounds, long salt) {
        this.scheme = scheme;
        this.mostRounds = mostRounds;
        seed = seed(point, scheme, Numbers.round(point.rate(), 12)) + salt;
        tallies = new double[sequences][3];
    }

    /** A seed for one point of a study, so that no estimate depends on what else is in it. */
    public static long seed(Scenario point, Scheme scheme, double rate) {
        long place = ((long) Double.hashCode(point.parameters().number(Parameter.BUFFER_MOLARITY)) << 32)
                ^ (31L * Double.hashCode(rate) + scheme.key().hashCode());
        return new SplitMix64(point.ber().sequences().seed()).nextLong() ^ new SplitMix64(place).nextLong();
    }

    /** A scheme's performance: exact if that can be had, and otherwise sampled to the end. */
    public static Performance measure(LinkModel link, Scheme scheme, int mostRounds, long salt) {
        if (link.scenario().chain().isExact()) {
            return link.performance(scheme);
        }
        Sampling sampling = new Sampling(link.scenario(), scheme, link.data().size(), mostRounds, salt);
        LinkModel.Arrival arrival = link.arrival(scheme);
        while (!sampling.isDone()) {
            sampling.advance(link, arrival, Progress.NONE);
        }
        return sampling.result;
    }

    public Scheme scheme() {
        return scheme;
    }

    public Performance result() {
        return result;
    }

    private double spread() {
        Interval interval = result.interval().orElseThrow();
        return Math.max(interval.high() - result.ber(), result.ber() - interval.low()) / result.ber();
    }

    public boolean isDone() {
        return rounds >= mostRounds || (rounds > FIRST_ROUNDS && spread() <= PRECISION);
    }

    /** The rounds that it will probably take. */
    private double needed() {
        return Math.min(mostRounds, 1.1 * Math.max(1, rounds) * Math.pow(spread() / PRECISION, 2));
    }

    /** How far it has come, from 0 to 1. */
    public double share() {
        return isDone() ? 1 : Math.min(0.99, rounds / needed());
    }

    /** Runs one pass. {@code heartbeat} hears from each sequence. */
    public void advance(LinkModel link, LinkModel.Arrival arrival, Progress heartbeat) {
        int more = Math.min(
                mostRounds - rounds,
                rounds == 0
                        ? FIRST_ROUNDS
                        : (int) Math.ceil(
                                Numbers.clamp(needed() - rounds, 0.25 * rounds, (FASTEST_GROWTH - 1.0) * rounds)));
        Chain chain = link.scenario().chain();
        Parallel.map(tallies.length, i -> {
            Counts counts = arrival.counts().get(i);
            Supplier<int[]> transmissions = arrival.receiver()
                    .apply(counts)
                    .transmissions(
                            new SplitMix64(new SplitMix64(new SplitMix64(seed + i).nextLong() + rounds).nextLong()));
            byte[] data = link.data().get(i).values();
            byte[] coded = counts.bits().after(counts.known()).values();
            boolean decoded = chain.isCoded();
            for (int round = 0; round < more; round++) {
                Cancellation.check();
                int[] wrong = transmissions.get();
                double share = (double) (decoded ? BlockErrors.count(chain.code(), data, coded, wrong) : wrong.length)
                        / data.length;
                tallies[i][0] += share;
                tallies[i][1] += share * share;
                tallies[i][2] = Math.max(tallies[i][2], share);
            }
            heartbeat.report(0);
            return true;
        });
        rounds += more;
        double transmissions = (double) rounds * tallies.length;
        double sum = Arrays.stream(tallies).mapToDouble(tally -> tally[0]).sum();
        double variance = Arrays.stream(tallies)
                .mapToDouble(tally -> rounds == 1
                        ? tally[1]
                        : Math.max(0, tally[1] - tally[0] * tally[0] / rounds) * rounds / (rounds - 1))
                .sum();
        // Before any burst has been seen, the plausible one is a block decoded to its nearest neighbour.
        double shortest = link.data().stream().mapToInt(DataBits::length).min().orElseThrow();
        double largest = Math.max(
                Math.min(1, chain.code().typicalBurst() / shortest),
                Arrays.stream(tallies).mapToDouble(tally -> tally[2]).max().orElseThrow());
        result = link.performance(
                arrival,
                sum / transmissions,
                Optional.of(Interval.ofBursts(
                        sum / transmissions, variance / (transmissions * transmissions), largest / transmissions)));
    }
}
