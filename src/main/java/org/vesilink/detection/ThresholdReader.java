package org.vesilink.detection;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.vesilink.coding.Decisions;

/** Reads with one count threshold, or with the one of two that its own last decision chooses. */
final class ThresholdReader implements Receiver.Reader {
    /** A certain error still has a finite hazard. */
    private static final double MOST_HAZARD = 40;

    private final Counts counts;
    private final List<Integer> thresholds;
    private final OptionalDouble knownRate;

    ThresholdReader(Counts counts, List<Integer> thresholds) {
        this.counts = counts;
        this.thresholds = thresholds;
        knownRate = OptionalDouble.empty();
    }

    ThresholdReader(Counts counts, Decision best) {
        this.counts = counts;
        thresholds = List.of(best.threshold());
        knownRate = OptionalDouble.of(best.errorRate());
    }

    private int threshold(boolean afterOne) {
        return thresholds.get(afterOne ? thresholds.size() - 1 : 0);
    }

    @Override
    public List<Integer> thresholds() {
        return thresholds;
    }

    @Override
    public Decisions read(int[] drawn) {
        byte[] read = new byte[drawn.length - counts.known()];
        boolean last = counts.followsOne(counts.known());
        for (int i = 0; i < read.length; i++) {
            last = drawn[counts.known() + i] >= threshold(last);
            read[i] = (byte) (last ? 1 : 0);
        }
        return Decisions.hard(read);
    }

    /** Each bit's error probability, given that the bit before was read rightly or wrongly. */
    private double[] chances(boolean afterError) {
        double[] chances = new double[counts.bits().length() - counts.known()];
        Arrays.setAll(
                chances,
                i -> counts.errorChance(
                        counts.known() + i, threshold(counts.followsOne(counts.known() + i) != afterError)));
        return chances;
    }

    /** A forward recursion over whether the last decision was wrong. */
    @Override
    public double[] errorChances() {
        double[] chances = chances(false);
        if (threshold(false) != threshold(true)) {
            double[] afterError = chances(true);
            for (int i = 1; i < chances.length; i++) {
                chances[i] += chances[i - 1] * (afterError[i] - chances[i]);
            }
        }
        return chances;
    }

    @Override
    public double errorRate() {
        return knownRate.orElseGet(Receiver.Reader.super::errorRate);
    }

    /**
     * Only whether a count is on the wrong side matters, so the distance to the next error is drawn from the summed hazards. That has the
     * distribution of drawing every count, at a cost that goes by the errors.
     */
    @Override
    public Supplier<Decisions> transmissions(UniformRandomProvider random) {
        double[] right = chances(false);
        double[] afterError = threshold(false) == threshold(true) ? right : chances(true);
        double[] hazards = new double[right.length + 1];
        for (int i = 0; i < right.length; i++) {
            hazards[i + 1] = hazards[i] + Math.min(MOST_HAZARD, -Math.log1p(-right[i]));
        }
        ContinuousSampler wait = ZigguratSampler.Exponential.of(random);
        byte[] sent = counts.bits().after(counts.known()).values();
        return () -> {
            byte[] read = sent.clone();
            int next = 0;
            while (next < right.length) {
                double reach = hazards[next] + wait.sample();
                if (reach >= hazards[right.length]) {
                    break;
                }
                int found = Arrays.binarySearch(hazards, next, hazards.length, reach);
                next = found >= 0 ? found : -found - 2;
                do {
                    read[next] = (byte) (1 - read[next]);
                    next++;
                } while (next < right.length && random.nextDouble() < afterError[next]);
                next++;
            }
            return Decisions.hard(read);
        };
    }
}
