package org.vesilink.link;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.coding.DataBits;
import org.vesilink.coding.Decisions;
import org.vesilink.coding.ErrorCounter;
import org.vesilink.detection.Counts;
import org.vesilink.detection.Interval;
import org.vesilink.modulation.Scheme;
import org.vesilink.parameter.Parameter;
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
    private final boolean costly;

    /** One for each sequence. */
    private List<ErrorTally> tallies;

    private int rounds;
    private Performance result =
            new Performance(0, Optional.of(new Interval(0, 1)), Double.NaN, 0, CargoDemand.NONE, Optional.empty());

    /** The noise depends on the point and the scenario's seed alone, and on {@code salt}, which is 0 for the results of a BER study. */
    public Sampling(Scenario point, Scheme scheme, int sequences, int mostRounds, long salt) {
        this.scheme = scheme;
        this.mostRounds = mostRounds;
        costly = point.chain().isIterative();
        seed = seed(point, scheme, Numbers.round(point.rate(), 12)) + salt;
        tallies = Collections.nCopies(sequences, ErrorTally.EMPTY);
    }

    /** A seed for one point of a study, so that no estimate depends on what else is in it. */
    public static long seed(Scenario point, Scheme scheme, double rate) {
        long place = ((long) Double.hashCode(point.parameters().number(Parameter.BUFFER_MOLARITY)) << 32)
                ^ (31L * Double.hashCode(rate) + scheme.key().hashCode());
        return new SplitMix64(point.ber().sequences().seed()).nextLong() ^ new SplitMix64(place).nextLong();
    }

    /** A scheme's performance: exact if that can be had, and otherwise sampled to the end. */
    public static Performance measure(LinkModel link, Scheme scheme, int mostRounds, long salt) {
        if (!link.scenario().mode().mustSample()) {
            return link.performance(scheme);
        }
        Sampling sampling = new Sampling(link.scenario(), scheme, link.data().size(), mostRounds, salt);
        LinkModel.ReceivedSequences received = link.sendAll(scheme);
        while (!sampling.isDone()) {
            sampling.advance(link, received, Progress.NONE);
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

    /** How far these have come together, from 0 to 1. It goes by their rounds, as a low BER takes thousands of times more than a high one. */
    public static double share(List<Sampling> all) {
        double done = all.stream().mapToDouble(each -> each.rounds).sum();
        double missing = all.stream()
                .filter(each -> !each.isDone())
                .mapToDouble(each -> Math.max(1, each.needed() - each.rounds))
                .sum();
        return missing == 0 ? 1 : done / (done + missing);
    }

    /** Runs one pass. {@code heartbeat} is called by each sequence. */
    public void advance(LinkModel link, LinkModel.ReceivedSequences received, Progress heartbeat) {
        int more = roundsOfNextPass();
        tallies = Parallel.map(tallies.size(), sequence -> {
            ErrorTally tally = transmit(link, received, sequence, more);
            heartbeat.report(0);
            return tally;
        });
        rounds += more;
        result = estimate(link, received);
    }

    private int roundsOfNextPass() {
        if (rounds == 0) {
            return Math.min(mostRounds, FIRST_ROUNDS);
        }
        // Where a transmission costs much and a pass little, smaller steps avoid sampling more than is needed.
        double missing = (needed() - rounds) * (costly ? 0.5 : 1);
        double wanted = Numbers.clamp(missing, (costly ? 0.06 : 0.25) * rounds, (FASTEST_GROWTH - 1.0) * rounds);
        return Math.min(mostRounds - rounds, (int) Math.ceil(wanted));
    }

    /** One sequence's tally, after so many more transmissions. */
    private ErrorTally transmit(LinkModel link, LinkModel.ReceivedSequences received, int sequence, int times) {
        Counts counts = received.counts().get(sequence);
        DataBits data = link.data().get(sequence);
        long sequenceSeed = new SplitMix64(seed + sequence).nextLong();
        UniformRandomProvider random = new SplitMix64(new SplitMix64(sequenceSeed + rounds).nextLong());
        Supplier<Decisions> transmissions = received.receiver().apply(counts).transmissions(random);
        ErrorCounter counter = new ErrorCounter(
                link.scenario().chain().code(), data, counts.bits().after(counts.known()), negligibleBer());
        ErrorTally tally = tallies.get(sequence);
        for (int round = 0; round < times; round++) {
            Cancellation.check();
            tally = tally.plus((double) counter.wrongDataBits(transmissions.get()) / data.length());
        }
        return tally;
    }

    /** Few transmissions come near the decoder's tolerance, so a tenth of the BER there moves the result by under 1%. */
    private double negligibleBer() {
        double soFar = result.ber() > 0
                ? result.ber()
                : result.interval().orElseThrow().high();
        return rounds == 0 ? 0 : 0.1 * soFar;
    }

    private Performance estimate(LinkModel link, LinkModel.ReceivedSequences received) {
        double transmissions = (double) rounds * tallies.size();
        double ber = tallies.stream().mapToDouble(ErrorTally::sum).sum() / transmissions;
        double variance = tallies.stream()
                        .mapToDouble(tally -> tally.varianceOfSum(rounds))
                        .sum()
                / (transmissions * transmissions);
        // The interval allows for one more burst: the largest that was seen, or a typical one if that is larger.
        double shortest = link.data().stream().mapToInt(DataBits::length).min().orElseThrow();
        double typicalBurst = Math.min(1, link.scenario().chain().code().typicalBurst() / shortest);
        double largestBurst = Math.max(
                typicalBurst,
                tallies.stream().mapToDouble(ErrorTally::largest).max().orElseThrow());
        return link.performance(
                received, ber, Optional.of(Interval.ofBursts(ber, variance, largestBurst / transmissions)));
    }
}
