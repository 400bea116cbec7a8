package org.vesilink.coding;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vesilink.support.Numbers;

/**
 * The BCJR algorithm on one block of the {@link ConvolutionalCode}. It multiplies probabilities and rescales them at each step, which is
 * exact and needs no logarithm in its inner loops.
 *
 * <p>A state is the last six inputs, the newest last. The states j and j + 32 both lead to 2j and 2j + 1, which is called a butterfly.
 * Its two parallel branches have one pair of outputs, and its two crossing branches the opposite pair.
 */
final class BcjrDecoder {
    private static final int STATES = 1 << ConvolutionalCode.TAIL;
    private static final int HALF = STATES / 2;
    private static final int PAIRS = 4;

    /** Ratios are cut here, so that no product of them leaves the range of a double. */
    private static final double SUREST = 25;

    /** For each pair of outputs, the butterflies whose parallel branches have it. */
    private static final int[][] BUTTERFLIES = IntStream.range(0, PAIRS)
            .mapToObj(pair -> IntStream.range(0, HALF)
                    .filter(j -> ConvolutionalCode.outputs(2 * j) == pair)
                    .toArray())
            .toArray(int[][]::new);

    /** The forward probabilities α, before each step. */
    private final double[][] forward;

    /** For the present step and each pair of outputs: its likelihood, and the probability of all else on the paths through it. */
    private final double[] likelihoods = new double[PAIRS];

    private final double[] around = new double[PAIRS];

    /**
     * @param chancesOfOne for each input, the tail's too
     * @param extrinsicOdds P(0)/P(1) for each output, from all but its own ratio
     */
    record Result(double[] chancesOfOne, double[] extrinsicOdds) {}

    BcjrDecoder(int mostDataBits) {
        forward = new double[mostDataBits + ConvolutionalCode.TAIL + 1][];
        Arrays.setAll(forward, step -> new double[STATES]);
        forward[0][0] = 1;
    }

    /** @param ratios ln P(0)/P(1) for each of the encoder's outputs */
    Result decode(double[] ratios) {
        int steps = ratios.length / 2;
        double[] oddsOfOne = new double[ratios.length];
        for (int i = 0; i < ratios.length; i++) {
            oddsOfOne[i] = ratios[i] == 0 ? 1 : Math.exp(-Numbers.clamp(ratios[i], -SUREST, SUREST));
        }
        double total = 1;
        for (int step = 0; step < steps; step++) {
            setLikelihoods(oddsOfOne[2 * step], oddsOfOne[2 * step + 1], 1 / total);
            total = stepForward(forward[step], forward[step + 1]);
        }
        Result result = new Result(new double[steps], new double[ratios.length]);
        // The tail leaves the encoder in state 0.
        double[] after = new double[STATES];
        double[] before = new double[STATES];
        after[0] = 1;
        total = 1;
        for (int step = steps - 1; step >= 0; step--) {
            double first = oddsOfOne[2 * step];
            double second = oddsOfOne[2 * step + 1];
            result.chancesOfOne[step] = chanceOfOne(forward[step + 1], after);
            setLikelihoods(first, second, 1 / total);
            total = stepBackward(forward[step], after, before);
            result.extrinsicOdds[2 * step] = (around[0] + around[1] * second) / (around[2] + around[3] * second);
            result.extrinsicOdds[2 * step + 1] = (around[0] + around[2] * first) / (around[1] + around[3] * first);
            double[] swap = after;
            after = before;
            before = swap;
        }
        return result;
    }

    private void setLikelihoods(double first, double second, double scale) {
        likelihoods[0] = scale;
        likelihoods[1] = scale * second;
        likelihoods[2] = scale * first;
        likelihoods[3] = scale * first * second;
    }

    /** Returns the sum of what it fills in. */
    private double stepForward(double[] from, double[] to) {
        double total = 0;
        for (int pair = 0; pair < PAIRS; pair++) {
            double parallel = likelihoods[pair];
            double crossing = likelihoods[PAIRS - 1 - pair];
            double leaving = 0;
            for (int j : BUTTERFLIES[pair]) {
                double low = from[j];
                double high = from[j + HALF];
                to[2 * j] = low * parallel + high * crossing;
                to[2 * j + 1] = low * crossing + high * parallel;
                leaving += low + high;
            }
            total += leaving * (parallel + crossing);
        }
        return total;
    }

    /** Fills in the backward probabilities β before a step, and {@link #around}. Returns the sum of those β. */
    private double stepBackward(double[] alpha, double[] after, double[] before) {
        Arrays.fill(around, 0);
        double total = 0;
        for (int pair = 0; pair < PAIRS; pair++) {
            double parallel = likelihoods[pair];
            double crossing = likelihoods[PAIRS - 1 - pair];
            double aroundParallel = 0;
            double aroundCrossing = 0;
            double arriving = 0;
            for (int j : BUTTERFLIES[pair]) {
                double even = after[2 * j];
                double odd = after[2 * j + 1];
                double low = alpha[j];
                double high = alpha[j + HALF];
                before[j] = even * parallel + odd * crossing;
                before[j + HALF] = even * crossing + odd * parallel;
                aroundParallel += low * even + high * odd;
                aroundCrossing += low * odd + high * even;
                arriving += even + odd;
            }
            around[pair] += aroundParallel;
            around[PAIRS - 1 - pair] += aroundCrossing;
            total += arriving * (parallel + crossing);
        }
        return total;
    }

    /** The odd states are those whose newest input is a 1. */
    private static double chanceOfOne(double[] alpha, double[] beta) {
        double zero = 0;
        double one = 0;
        for (int state = 0; state < STATES; state += 2) {
            zero += alpha[state] * beta[state];
            one += alpha[state + 1] * beta[state + 1];
        }
        return one / (zero + one);
    }
}
