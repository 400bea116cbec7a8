package org.vesilink.detection;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;

/** The sequence receiver's hard decisions on one sequence. A state is the last bits of a pattern, all but its earliest. */
final class Viterbi {

    private final SequenceReceiver receiver;
    private final Counts counts;
    private final byte[] sent;
    private final int states;

    /** The logarithms of the learnt means, by part and branch; and each branch's total mean. Without memory, the branches repeat the patterns. */
    private final double[][] logMeans;

    private final double[] totals;

    Viterbi(SequenceReceiver receiver, double[][] means, Counts counts) {
        this.receiver = receiver;
        this.counts = counts;
        sent = counts.bits().values();
        states = receiver.states();
        logMeans = new double[means.length][2 * states];
        totals = new double[2 * states];
        for (int part = 0; part < means.length; part++) {
            for (int branch = 0; branch < totals.length; branch++) {
                logMeans[part][branch] = Math.log(means[part][branch % receiver.patterns()]);
                totals[branch] += means[part][branch % receiver.patterns()];
            }
        }
    }

    /** One bit for each step and state: whether its best path comes from the state that began with a 1. */
    long[] newSurvivors() {
        return new long[(sent.length + receiver.ahead()) * wordsPerStep()];
    }

    private int wordsPerStep() {
        return (states + Long.SIZE - 1) / Long.SIZE;
    }

    /** Each step adds one bit, and scores the counts of the bit that is {@code ahead} before it. */
    byte[] decide(int[] drawn, long[] survivors) {
        int words = wordsPerStep();
        int steps = sent.length + receiver.ahead();
        double[] scores = new double[states];
        double[] next = new double[states];
        double[] gains = new double[2 * states];
        Arrays.fill(scores, 1, states, Double.NEGATIVE_INFINITY);
        for (int step = 0; step < steps; step++) {
            score(drawn, step - receiver.ahead(), gains);
            if (step < counts.known() || step >= sent.length) {
                ruleOutWrongBits(step, gains);
            }
            for (int word = 0; word < words; word++) {
                long choices = 0;
                for (int state = word * Long.SIZE; state < Math.min(states, (word + 1) * Long.SIZE); state++) {
                    double afterZero = scores[state >> 1] + gains[state];
                    double afterOne = scores[(state + states) >> 1] + gains[state + states];
                    next[state] = Math.max(afterZero, afterOne);
                    // The sign bit, as a branch here would be guessed wrongly half the time.
                    choices |= (Double.doubleToRawLongBits(afterZero - afterOne) >>> 63) << (state % Long.SIZE);
                }
                survivors[step * words + word] = choices;
            }
            double[] swap = scores;
            scores = next;
            next = swap;
        }
        int state = 0;
        for (int other = 1; other < states; other++) {
            state = scores[other] > scores[state] ? other : state;
        }
        byte[] bits = new byte[steps];
        for (int step = steps - 1; step >= 0; step--) {
            bits[step] = (byte) (state & 1);
            int earliestBit = (int) (survivors[step * words + state / Long.SIZE] >>> (state % Long.SIZE)) & 1;
            state = (state + earliestBit * states) >> 1;
        }
        return Arrays.copyOfRange(bits, counts.known(), sent.length);
    }

    /** The preamble's bits are known, and after the last bit it repeats. */
    private void ruleOutWrongBits(int step, double[] gains) {
        for (int branch = 0; branch < gains.length; branch++) {
            int previousBit = (branch >> 1) & 1;
            int knownBit = step < counts.known() ? sent[step] : previousBit;
            if ((branch & 1) != knownBit) {
                gains[branch] = Double.NEGATIVE_INFINITY;
            }
        }
    }

    /** Each branch's log-likelihood of one bit's counts, but for what all have in common. */
    private void score(int[] drawn, int bit, double[] gains) {
        for (int branch = 0; branch < gains.length; branch++) {
            gains[branch] = bit < 0 ? 0 : -totals[branch];
        }
        for (int part = 0; bit >= 0 && part < logMeans.length; part++) {
            double count = drawn[bit * logMeans.length + part];
            double[] logs = logMeans[part];
            for (int branch = 0; branch < gains.length; branch++) {
                gains[branch] += count * logs[branch];
            }
        }
    }

    /** The chances that a sequence with this bit flipped, alone or with a neighbour, scores higher. Without the pairs, a search finds schemes that fail in pairs. */
    double[] errorChances() {
        int[] patterns = sentPatterns();
        double[] chances = new double[sent.length - counts.known()];
        for (int i = 0; i < chances.length; i++) {
            double pair = i + 1 < chances.length ? chanceOfRival(patterns, counts.known() + i, 2) : 0;
            chances[i] = Math.min(0.5, chances[i] + pair + chanceOfRival(patterns, counts.known() + i, 1));
            chances[Math.min(i + 1, chances.length - 1)] += pair;
        }
        return chances;
    }

    /** The chances that a sequence with only this bit flipped scores higher. */
    double[] loneErrorChances() {
        int[] patterns = sentPatterns();
        return IntStream.range(counts.known(), sent.length)
                .mapToDouble(bit -> chanceOfRival(patterns, bit, 1))
                .toArray();
    }

    private int[] sentPatterns() {
        return IntStream.range(0, sent.length)
                .map(bit -> receiver.pattern(sent, bit))
                .toArray();
    }

    /** The difference of the two scores is taken as normal. */
    private double chanceOfRival(int[] patterns, int first, int flipped) {
        double lead = 0;
        double variance = 1e-30;
        for (int bit = Math.max(0, first - receiver.ahead());
                bit < Math.min(sent.length, first + flipped + receiver.back());
                bit++) {
            // The flipped bits, moved to where they stand in this bit's pattern.
            int flips = ((1 << flipped) - 1) << (bit + receiver.ahead() - first) >> (flipped - 1);
            int rival = patterns[bit] ^ (flips & (receiver.patterns() - 1));
            lead += totals[rival] - totals[patterns[bit]];
            for (int part = 0; part < logMeans.length; part++) {
                double weight = logMeans[part][patterns[bit]] - logMeans[part][rival];
                lead += counts.means()[bit * logMeans.length + part] * weight;
                variance += counts.means()[bit * logMeans.length + part] * weight * weight;
            }
        }
        return Erfc.value(lead / Math.sqrt(2 * variance)) / 2;
    }
}
