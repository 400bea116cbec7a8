package org.vesilink.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.statistics.distribution.TDistribution;
import org.vesilink.batch.BatchModel;
import org.vesilink.coding.Codes;
import org.vesilink.coding.DataBits;
import org.vesilink.detection.Counts;
import org.vesilink.detection.Interval;
import org.vesilink.detection.Receiver;
import org.vesilink.detection.ReceiverSettings;
import org.vesilink.link.LinkModel;
import org.vesilink.link.Performance;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Scenario;
import org.vesilink.scenario.Sequences;
import org.vesilink.support.Cancellation;
import org.vesilink.support.Numbers;

/**
 * What the best code could reach with a scheme and a receiver, in bit/s. Hard decisions give the mutual information between a sent bit and the decision on it. The sequence receiver has further lower bounds, and
 * the best counts: those of Arnold et al. (IEEE Trans. Inf. Theory 52(8), 2006), with a power of its own model as the auxiliary channel.
 *
 * @param interval the 95% interval that the choice of bits and noise leaves; a batch has none
 */
public record InformationRate(double value, Optional<Interval> interval) {
    /** The sequence receiver gets about so many bits, and each measured transmitter of a batch a tenth of them. */
    private static final int SAMPLED_BITS = 80_000;

    /** The other receivers learn their thresholds from so many bits. */
    private static final int TRAINING_BITS = 4000;

    /** The powers of the sequence receiver's model fall from 1 by this factor, down to the lowest. */
    private static final double POWER_STEP = 0.5;

    private static final double LOWEST_POWER = 1e-3;

    /** Less than this, in bits for each sent bit, is only rounding. */
    private static final double ROUNDING = 1e-10;

    private static final int FEWEST_SEQUENCES = 20;
    private static final long SEED = 0x1F0_2A7EL;

    /** The scenario whose link is measured: without a code, and with random sequences as long as the study's, enough for an interval. The paper's threshold knows the sent bits, so a common one takes its place. */
    public static Scenario uncoded(Scenario scenario) {
        Sequences own = scenario.ber().sequences();
        int affordable = Math.min(FEWEST_SEQUENCES, Math.max(2, SAMPLED_BITS / own.longest()));
        Sequences random = own.given().isEmpty() && own.count() > 1
                ? own
                : new Sequences(affordable, own.longest(), own.seed(), List.of());
        ReceiverSettings receiver = scenario.chain().receiver();
        if (receiver.threshold().equals(ReceiverSettings.CountRule.PER_SEQUENCE)) {
            receiver = receiver.withThreshold(ReceiverSettings.CountRule.COMMON);
        }
        return scenario.withChain(scenario.chain().withCode(Codes.NONE).withReceiver(receiver))
                .withBer(scenario.ber().withSequences(random));
    }

    /**
     * One scheme's, at the link's bit duration.
     *
     * @param link of an {@link #uncoded} scenario
     * @param share with a spread, the result is what this share of the transmitters reaches
     */
    public static InformationRate of(LinkModel link, BatchModel batch, Scheme scheme, double share) {
        double bitDuration = link.modulator().bitDuration();
        DoubleUnaryOperator rate = perBit -> perBit < ROUNDING ? 0 : Math.min(1, perBit) / bitDuration;
        if (link.scenario().mode().isBatch()) {
            double loss = batch.over(scheme, one -> lossAsBer(one, scheme))
                    .atYield(share)
                    .ber();
            return new InformationRate(rate.applyAsDouble(1 - 2 * loss), Optional.empty());
        }
        Mean perBit = perBit(link, scheme, SAMPLED_BITS);
        return new InformationRate(
                rate.applyAsDouble(perBit.value),
                Optional.of(new Interval(rate.applyAsDouble(perBit.low), rate.applyAsDouble(perBit.high))));
    }

    /** A batch interpolates error rates. Half of the information that a bit loses also runs from 0 to ½, and falls as they do. */
    private static Performance lossAsBer(LinkModel one, Scheme scheme) {
        double loss = Numbers.clamp(1 - perBit(one, scheme, SAMPLED_BITS / 10).value, ROUNDING, 1);
        return one.performance(one.sendAll(scheme), loss / 2, Optional.empty());
    }

    private static Mean perBit(LinkModel link, Scheme scheme, int sampledBits) {
        return link.scenario().chain().receiver().kind().isSoft()
                ? ofSoftReceiver(link, scheme, sampledBits)
                : ofHardReceiver(link, scheme);
    }

    /**
     * Each sequence is also sent inverted. Decisions that do not depend on the bits are then right exactly as often as wrong, so luck
     * cannot pass for information.
     */
    private static Mean ofHardReceiver(LinkModel link, Scheme scheme) {
        Function<Counts, Receiver.Reader> receiver = link.receiverFromTraining(scheme, TRAINING_BITS);
        Function<DataBits, Confusion> read = bits ->
                Confusion.of(bits, receiver.apply(send(link, scheme, bits)).errorChances());
        return Mean.of(Confusion.information(link.data().stream()
                .map(bits -> read.apply(bits).plus(read.apply(inverted(bits))))
                .toList()));
    }

    private static DataBits inverted(DataBits bits) {
        return new DataBits(bits.digits()
                .chars()
                .mapToObj(digit -> digit == '1' ? "0" : "1")
                .collect(Collectors.joining()));
    }

    private static Counts send(LinkModel link, Scheme scheme, DataBits bits) {
        return link.send(scheme, link.scenario().chain().send(bits));
    }

    /** From many fresh sequences. Every point has the same bits and the same luck, so that small changes show. */
    private static Mean ofSoftReceiver(LinkModel link, Scheme scheme, int sampledBits) {
        Sequences study = link.scenario().ber().sequences();
        int length = study.longest();
        int count = (int) Numbers.clamp((double) sampledBits / length, 4, 4000);
        Function<Counts, Receiver.Reader> receiver = link.receiver(scheme);
        UniformRandomProvider seeds = new SplitMix64(study.seed() ^ SEED);
        List<Receiver.Evidence> transmissions = new ArrayList<>();
        List<Confusion> decisions = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            UniformRandomProvider random = new SplitMix64(seeds.nextLong());
            DataBits bits = DataBits.random(length, random);
            Receiver.Evidence evidence =
                    receiver.apply(send(link, scheme, bits)).evidence(random).orElseThrow();
            transmissions.add(evidence);
            decisions.add(Confusion.of(bits, evidence.wrong()));
        }
        Mean soft = atBestPower(transmissions, length);
        Mean hard = Mean.of(Confusion.information(decisions));
        Mean best = soft.value >= hard.value ? soft : hard;
        // The best of several bounds is a little above 0 by luck alone, so it counts only if its whole interval is.
        return best.low > 0 ? best : new Mean(0, 0, best.high);
    }

    /** The bound is concave in the power, so it has one peak. Large counts move that far below 1, as they magnify the model's errors. */
    private static Mean atBestPower(List<Receiver.Evidence> transmissions, int length) {
        Mean best = atPower(1, transmissions, length);
        for (double power = POWER_STEP; power >= LOWEST_POWER; power *= POWER_STEP) {
            Mean next = atPower(power, transmissions, length);
            if (next.value <= best.value + ROUNDING) {
                break;
            }
            best = next;
        }
        return best;
    }

    private static Mean atPower(double power, List<Receiver.Evidence> transmissions, int length) {
        Cancellation.check();
        return Mean.of(transmissions.stream()
                .mapToDouble(each -> each.information().applyAsDouble(power) / length)
                .toArray());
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
