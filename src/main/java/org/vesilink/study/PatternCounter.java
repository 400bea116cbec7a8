package org.vesilink.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.coding.Decisions;
import org.vesilink.detection.Counts;
import org.vesilink.detection.Interval;
import org.vesilink.link.ErrorTally;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Sampling;
import org.vesilink.modulation.Neighbourhood;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.Cancellation;
import org.vesilink.support.Parallel;
import org.vesilink.support.Progress;

/** Counts one scheme's errors for each {@link Neighbourhood}, exactly or by sampling. Not thread-safe. */
final class PatternCounter {
    private static final int KINDS = Neighbourhood.ALL.size();

    private final LinkModel link;
    private final Scheme scheme;
    private final long seed;

    /** The errors in each transmission, as {@code [sequence][pattern]}. */
    private final ErrorTally[][] tallies;

    private int rounds;

    PatternCounter(LinkModel link, Scheme scheme, long salt) {
        this.link = link;
        this.scheme = scheme;
        seed = Sampling.seed(link.scenario(), scheme, link.scenario().rate()) + salt;
        tallies = new ErrorTally[link.sequences().size()][KINDS];
        Arrays.stream(tallies).forEach(ofSequence -> Arrays.fill(ofSequence, ErrorTally.EMPTY));
    }

    /** How many have been sampled so far. */
    double errors() {
        return Arrays.stream(tallies)
                .flatMap(Arrays::stream)
                .mapToDouble(ErrorTally::sum)
                .sum();
    }

    ErrorPatterns.OfScheme exact() {
        LinkModel.ReceivedSequences received = link.sendAll(scheme);
        double[] expected = sumsByPattern(
                received, counts -> received.receiver().apply(counts).errorChances());
        return result(received, expected, (pattern, bits) -> Optional.empty());
    }

    /** Transmits each sequence so many more times. */
    ErrorPatterns.OfScheme sample(int more, Progress heartbeat) {
        LinkModel.ReceivedSequences received = link.sendAll(scheme);
        Parallel.map(tallies.length, sequence -> {
            transmit(received, sequence, more);
            heartbeat.report(0);
            return sequence;
        });
        rounds += more;
        double[] expected = new double[KINDS];
        Arrays.setAll(
                expected,
                pattern -> tallies(pattern).mapToDouble(ErrorTally::sum).sum() / rounds);
        return result(received, expected, (pattern, bits) -> Optional.of(interval(pattern, (double) bits * rounds)));
    }

    private void transmit(LinkModel.ReceivedSequences received, int sequence, int times) {
        Counts counts = received.counts().get(sequence);
        List<Neighbourhood> patterns = Neighbourhood.of(counts.bits(), counts.known());
        byte[] sent = counts.bits().after(counts.known()).values();
        UniformRandomProvider random =
                new SplitMix64(new SplitMix64(new SplitMix64(seed + sequence).nextLong() + rounds).nextLong());
        Supplier<Decisions> transmissions = received.receiver().apply(counts).transmissions(random);
        for (int round = 0; round < times; round++) {
            Cancellation.check();
            byte[] read = transmissions.get().bits();
            int[] wrong = new int[KINDS];
            for (int bit = 0; bit < sent.length; bit++) {
                wrong[patterns.get(bit).index()] += read[bit] ^ sent[bit];
            }
            Arrays.setAll(tallies[sequence], pattern -> tallies[sequence][pattern].plus(wrong[pattern]));
        }
    }

    private Stream<ErrorTally> tallies(int pattern) {
        return Arrays.stream(tallies).map(ofSequence -> ofSequence[pattern]);
    }

    private Interval interval(int pattern, double decisions) {
        double errors = tallies(pattern).mapToDouble(ErrorTally::sum).sum();
        double variance = tallies(pattern)
                .mapToDouble(tally -> tally.varianceOfSum(rounds))
                .sum();
        double largest = tallies(pattern).mapToDouble(ErrorTally::largest).reduce(1, Math::max);
        return Interval.ofBursts(errors / decisions, variance / (decisions * decisions), largest / decisions);
    }

    /** Adds up a number of each bit after the preamble. */
    private static double[] sumsByPattern(LinkModel.ReceivedSequences received, Function<Counts, double[]> ofBits) {
        double[] sums = new double[KINDS];
        for (Counts counts : received.counts()) {
            Cancellation.check();
            List<Neighbourhood> patterns = Neighbourhood.of(counts.bits(), counts.known());
            double[] values = ofBits.apply(counts);
            for (int bit = 0; bit < values.length; bit++) {
                sums[patterns.get(bit).index()] += values[bit];
            }
        }
        return sums;
    }

    /** {@code expected} has each pattern's errors in one transmission of all sequences. */
    private ErrorPatterns.OfScheme result(
            LinkModel.ReceivedSequences received,
            double[] expected,
            BiFunction<Integer, Integer, Optional<Interval>> interval) {
        int[] bits = new int[KINDS];
        received.counts()
                .forEach(counts ->
                        Neighbourhood.of(counts.bits(), counts.known()).forEach(pattern -> bits[pattern.index()]++));
        double[] molecules = sumsByPattern(received, counts -> counts.scored().means());
        double all = Arrays.stream(expected).sum();
        List<ErrorPatterns.Row> rows = new ArrayList<>();
        for (Neighbourhood pattern : Neighbourhood.ALL) {
            int i = pattern.index();
            if (bits[i] > 0) {
                rows.add(new ErrorPatterns.Row(
                        scheme,
                        pattern,
                        bits[i],
                        molecules[i] / bits[i],
                        expected[i] / bits[i],
                        interval.apply(i, bits[i]),
                        expected[i] / all));
            }
        }
        return new ErrorPatterns.OfScheme(
                scheme, rows, received.counts().stream().anyMatch(link::isExhausted));
    }
}
