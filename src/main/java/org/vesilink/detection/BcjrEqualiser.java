package org.vesilink.detection;

import java.util.Arrays;
import org.vesilink.support.Numbers;

/**
 * The sequence receiver's soft decisions on one sequence, by the BCJR algorithm. Its trellis is {@link Viterbi}'s: each step adds one bit,
 * and scores the counts of the bit that is {@code ahead} before it. The states j and j + half both lead to 2j and 2j + 1. Not thread-safe.
 */
final class BcjrEqualiser {
    /** A long sequence is taken in segments of so many steps, to bound the memory. */
    private static final int SEGMENT = 2048;

    /** A segment's backward pass starts so many steps beyond it, which is many times the receiver's memory. */
    private static final int RUN_IN = 128;

    /** Priors are cut at this ratio, and no state is less likely than the floor, so that nothing underflows. */
    private static final double SUREST = 25;

    private static final double FLOOR = 1e-100;

    private final SequenceReceiver receiver;
    private final BranchLikelihoods model;
    private final byte[] sent;
    private final int known;
    private final int states;
    private final int steps;

    /** For the steps of one segment: each branch's likelihood γ, and the forward probabilities α before the step. */
    private final double[][] branches;

    private final double[][] forward;

    private int[] counts = new int[0];

    /** The last priors for these counts, and their result. */
    private double[] lastPriors = new double[0];

    private double[] lastRatios = new double[0];

    /** The first step of the segment that {@link #branches} holds; −1 for none. */
    private int scoredFrom = -1;

    BcjrEqualiser(SequenceReceiver receiver, BranchLikelihoods model, Counts expected) {
        this.receiver = receiver;
        this.model = model;
        sent = expected.bits().values();
        known = expected.known();
        states = receiver.states();
        steps = sent.length + receiver.ahead();
        branches = new double[Math.min(steps, SEGMENT + RUN_IN)][];
        forward = new double[branches.length + 1][];
        Arrays.setAll(branches, step -> new double[2 * states]);
        Arrays.setAll(forward, step -> new double[states]);
    }

    /** Turns to another transmission. */
    void receive(int[] drawn) {
        counts = drawn;
        lastPriors = new double[0];
        scoredFrom = -1;
    }

    /** As {@link Decisions#logLikelihoodRatios}. */
    double[] extrinsicRatios(double[] priors) {
        if (!Arrays.equals(priors, lastPriors)) {
            lastRatios = computeRatios(priors);
            lastPriors = priors.clone();
        }
        return lastRatios;
    }

    private double[] computeRatios(double[] priors) {
        double[] oddsOfOne = new double[steps];
        Arrays.fill(oddsOfOne, 1);
        for (int i = 0; i < priors.length; i++) {
            oddsOfOne[known + i] = priors[i] == 0 ? 1 : Math.exp(-Numbers.clamp(priors[i], -SUREST, SUREST));
        }
        double[] ratios = new double[priors.length];
        double[] start = afterZeros();
        for (int from = 0; from < steps; from += SEGMENT) {
            int length = Math.min(branches.length, steps - from);
            score(from, length);
            System.arraycopy(start, 0, forward[0], 0, states);
            for (int i = 0; i < length; i++) {
                stepForward(forward[i], branches[i], oddsOfOne[from + i], forward[i + 1]);
            }
            passBackward(from, length, oddsOfOne, ratios);
            start = forward[Math.min(length, SEGMENT)].clone();
        }
        return ratios;
    }

    /** The run-in's ratios are written too, and then replaced by the next segment's. */
    private void passBackward(int from, int length, double[] oddsOfOne, double[] ratios) {
        double[] after = new double[states];
        double[] before = new double[states];
        Arrays.fill(after, 1);
        for (int i = length - 1; i >= 0; i--) {
            int step = from + i;
            if (!isFixed(step)) {
                // Taking the bit's own prior out leaves the extrinsic part.
                ratios[step - known] = Math.log(oddsOfZero(forward[i + 1], after) * oddsOfOne[step]);
            }
            stepBackward(after, branches[i], oddsOfOne[step], before);
            double[] swap = after;
            after = before;
            before = swap;
        }
    }

    /** log₂ q(counts | bits) − log₂ q(counts), where q is the receiver's model and all sequences are equally likely. */
    double information() {
        double[] now = afterZeros();
        double[] next = new double[states];
        double nats = 0;
        int branch = 0;
        scoredFrom = -1;
        for (int step = 0; step < steps; step++) {
            scoreStep(step, branches[0]);
            branch = (2 * branch + sent[Math.min(step, sent.length - 1)]) % (2 * states);
            // The step's sum leaves out each bit's prior of ½, which is put back below.
            nats += Math.log(branches[0][branch] / stepForward(now, branches[0], 1, next));
            double[] swap = now;
            now = next;
            next = swap;
        }
        return sent.length - known + nats / Math.log(2);
    }

    /** Before the first bit stand 0s. */
    private double[] afterZeros() {
        double[] probabilities = new double[states];
        probabilities[0] = 1;
        return probabilities;
    }

    /** The preamble's bits are known, and after the last bit it repeats. */
    private boolean isFixed(int step) {
        return step < known || step >= sent.length;
    }

    private void score(int from, int length) {
        for (int i = 0; scoredFrom != from && i < length; i++) {
            scoreStep(from + i, branches[i]);
        }
        scoredFrom = from;
    }

    private void scoreStep(int step, double[] likelihoods) {
        if (step < receiver.ahead()) {
            Arrays.fill(likelihoods, 1);
        } else {
            model.of(counts, step - receiver.ahead(), likelihoods);
        }
        for (int branch = 0; isFixed(step) && branch < likelihoods.length; branch++) {
            int fixedBit = step < known ? sent[step] : (branch >> 1) & 1;
            if ((branch & 1) != fixedBit) {
                likelihoods[branch] = 0;
            }
        }
    }

    /** Returns the sum that the new probabilities had before they were rescaled. */
    private double stepForward(double[] from, double[] likelihoods, double oddsOfOne, double[] to) {
        int half = states / 2;
        double total = 0;
        for (int j = 0; j < half; j++) {
            double zero = from[j] * likelihoods[2 * j] + from[j + half] * likelihoods[2 * j + states];
            double one =
                    (from[j] * likelihoods[2 * j + 1] + from[j + half] * likelihoods[2 * j + 1 + states]) * oddsOfOne;
            to[2 * j] = zero;
            to[2 * j + 1] = one;
            total += zero + one;
        }
        rescale(to, total);
        return total;
    }

    private void stepBackward(double[] after, double[] likelihoods, double oddsOfOne, double[] before) {
        int half = states / 2;
        double total = 0;
        for (int j = 0; j < half; j++) {
            double zero = after[2 * j];
            double one = after[2 * j + 1] * oddsOfOne;
            double low = zero * likelihoods[2 * j] + one * likelihoods[2 * j + 1];
            double high = zero * likelihoods[2 * j + states] + one * likelihoods[2 * j + 1 + states];
            before[j] = low;
            before[j + half] = high;
            total += low + high;
        }
        rescale(before, total);
    }

    private static void rescale(double[] probabilities, double total) {
        double scale = 1 / total;
        for (int state = 0; state < probabilities.length; state++) {
            probabilities[state] = probabilities[state] * scale + FLOOR;
        }
    }

    /** The even states are those whose newest bit is a 0. */
    private static double oddsOfZero(double[] alpha, double[] beta) {
        double zero = 0;
        double one = 0;
        for (int state = 0; state < alpha.length; state += 2) {
            zero += alpha[state] * beta[state];
            one += alpha[state + 1] * beta[state + 1];
        }
        return zero / one;
    }
}
