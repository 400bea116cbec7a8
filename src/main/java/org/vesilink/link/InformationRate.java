package org.vesilink.link;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.statistics.distribution.TDistribution;
import org.vesilink.coding.Codes;
import org.vesilink.coding.DataBits;
import org.vesilink.detection.Counts;
import org.vesilink.detection.Interval;
import org.vesilink.detection.Receiver;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.support.Numbers;

/**
 * What the best code could reach with a scheme and a receiver, in bit/s. For the sequence receiver it is the lower bound of Arnold et al.
 * (IEEE Trans. Inf. Theory 52(8), 2006), with the receiver's own model as the auxiliary channel. For the others it is (1 − H₂(BER))/T_b.
 *
 * @param interval the 95% interval that the choice of bits and noise leaves; a batch has none
 */
public record InformationRate(double value, Optional<Interval> interval) {
    /** The sequence receiver gets about so many bits, and each measured transmitter of a batch a tenth of them. */
    private static final int SAMPLED_BITS = 80_000;

    private static final int FEWEST_SEQUENCES = 20;
    private static final long SEED = 0x1F0_2A7EL;

    /** The scenario whose link is measured: without a code, and with random sequences as long as the study's, enough for an interval. */
    public static Scenario uncoded(Scenario scenario) {
        Sequences own = scenario.ber().sequences();
        int affordable = Math.min(FEWEST_SEQUENCES, Math.max(2, SAMPLED_BITS / own.longest()));
        Sequences random = own.given().isEmpty() && own.count() > 1
                ? own
                : new Sequences(affordable, own.longest(), own.seed(), List.of());
        return scenario.withChain(scenario.chain().withCode(Codes.NONE))
                .withBer(scenario.ber().withSequences(random));
    }

    /**
     * One scheme's, at the link's bit duration.
     *
     * @param link of an {@link #uncoded} scenario
     * @param share with a spread, the result is what this share of the transmitters reaches
     */
    public static InformationRate of(LinkModel link, BatchModel batch, Scheme scheme, double share) {
        boolean soft = link.scenario().chain().receiver().kind().isSoft();
        double bitDuration = link.modulator().bitDuration();
        if (link.scenario().parameters().hasSpread()) {
            double perBit = soft
                    ? 1
                            - 2
                                    * batch.over(scheme, one -> lossAsBer(one, scheme))
                                            .atYield(share)
                                            .ber()
                    : ofHardDecisions(batch.estimate(scheme).atYield(share).ber());
            return new InformationRate(Math.max(0, perBit) / bitDuration, Optional.empty());
        }
        Mean mean = Mean.of(soft ? informationPerBit(link, scheme, SAMPLED_BITS) : errorRates(link, scheme));
        DoubleUnaryOperator rate =
                sampled -> (soft ? Numbers.clamp(sampled, 0, 1) : ofHardDecisions(sampled)) / bitDuration;
        DoubleSummaryStatistics ends =
                DoubleStream.of(mean.low, mean.value, mean.high).map(rate).summaryStatistics();
        return new InformationRate(
                rate.applyAsDouble(mean.value), Optional.of(new Interval(ends.getMin(), ends.getMax())));
    }

    /** A batch interpolates error rates. Half of the information that a bit loses also runs from 0 to ½, and falls as they do. */
    private static Performance lossAsBer(LinkModel one, Scheme scheme) {
        double perBit = Mean.of(informationPerBit(one, scheme, SAMPLED_BITS / 10)).value;
        return one.performance(one.sendAll(scheme), (1 - Numbers.clamp(perBit, 0, 1)) / 2, Optional.empty());
    }

    /** 1 − H₂, for one bit. */
    private static double ofHardDecisions(double ber) {
        return ber <= 0 || ber >= 1 ? 1 : 1 + (ber * Math.log(ber) + (1 - ber) * Math.log1p(-ber)) / Math.log(2);
    }

    private static double[] errorRates(LinkModel link, Scheme scheme) {
        LinkModel.ReceivedSequences received = link.sendAll(scheme);
        return received.counts().stream()
                .map(received.receiver())
                .mapToDouble(Receiver.Reader::errorRate)
                .toArray();
    }

    /** For each of many fresh sequences. Every point has the same bits and the same luck, so that small changes show. */
    private static double[] informationPerBit(LinkModel link, Scheme scheme, int bits) {
        Scenario scenario = link.scenario();
        int length = scenario.ber().sequences().longest();
        Function<Counts, Receiver.Reader> receiver = link.receiver(scheme);
        UniformRandomProvider seeds = new SplitMix64(scenario.ber().sequences().seed() ^ SEED);
        double[] perBit = new double[(int) Numbers.clamp((double) bits / length, 4, 4000)];
        for (int i = 0; i < perBit.length; i++) {
            UniformRandomProvider random = new SplitMix64(seeds.nextLong());
            Counts counts = link.send(scheme, scenario.chain().send(DataBits.random(length, random)));
            perBit[i] = receiver.apply(counts).information(random).orElseThrow() / length;
        }
        return perBit;
    }

    /** The mean of independent values, with Student's 95% interval. */
    private record Mean(double value, double low, double high) {
        static Mean of(double[] values) {
            double mean = Arrays.stream(values).average().orElseThrow();
            double variance = Arrays.stream(values)
                            .map(each -> (each - mean) * (each - mean))
                            .sum()
                    / (values.length - 1);
            double margin = TDistribution.of(values.length - 1.0).inverseCumulativeProbability(0.975)
                    * Math.sqrt(variance / values.length);
            return new Mean(mean, mean - margin, mean + margin);
        }
    }
}
