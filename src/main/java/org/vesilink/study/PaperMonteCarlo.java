package org.vesilink.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.coding.DataBits;
import org.vesilink.detection.Interval;
import org.vesilink.detection.MonteCarlo;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Performance;
import org.vesilink.link.Sampling;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.Parallel;

/** The paper's estimate of its own receiver's BER: all the trials, with each sequence's count threshold found by line search on them. */
final class PaperMonteCarlo {
    private PaperMonteCarlo() {}

    /** Each sequence at each point has its own generator, so no estimate depends on what else is in the study. */
    static Performance estimate(LinkModel link, Scheme scheme, double rate, Runnable tick) {
        long seed = Sampling.seed(link.scenario(), scheme, rate);
        int trials = link.scenario().ber().trials();
        List<DataBits> sequences = link.data();
        LinkModel.ReceivedSequences received = link.sendAll(scheme);
        List<MonteCarlo.Errors> errors = Parallel.map(sequences.size(), i -> {
            MonteCarlo.Errors found = MonteCarlo.errors(
                    received.counts().get(i).scored(), trials, new SplitMix64(new SplitMix64(seed + i).nextLong()));
            tick.run();
            return found;
        });
        double ber = errorRate(errors.stream().map(MonteCarlo.Errors::searched).toList(), sequences) / trials;
        double unbiased =
                errorRate(errors.stream().map(MonteCarlo.Errors::unbiased).toList(), sequences) / trials;
        // Sequences weigh the same whatever their length, so short ones make the estimate less sure.
        double sumOfInverseLengths =
                sequences.stream().mapToDouble(bits -> 1.0 / bits.length()).sum();
        double decisions = (double) trials * sequences.size() * sequences.size() / sumOfInverseLengths;
        double low = Interval.of((long) (ber * decisions + 1e-6), decisions).low();
        // The interval's top comes from the unbiased count, or it would often be below the truth where errors are few.
        double high = Interval.of((long) Math.ceil(unbiased * decisions - 1e-6), decisions)
                .high();
        return link.performance(received, ber, Optional.of(new Interval(low, high)));
    }

    /** The mean over the sequences of each one's errors for each of its bits. */
    private static double errorRate(List<Double> errors, List<DataBits> sequences) {
        return IntStream.range(0, errors.size())
                .mapToDouble(i -> errors.get(i) / sequences.get(i).length())
                .average()
                .orElseThrow();
    }
}
