package org.vesilink.detection;

import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.vesilink.support.Numbers;

/**
 * Finds the likeliest sequence under Poisson counts, whose means it has learnt for each pattern of earlier and later bits. A pattern is those
 * bits as a number, the earliest first.
 */
record SequenceReceiver(int samples, int back, int ahead, int iterations) implements Receiver {
    private static final int LEAST_TRAINING = 4000;
    private static final int TRAINING_FOR_EACH_PATTERN = 40;

    /** A mean of 0 would rule a pattern out for a single count. */
    private static final double FAINTEST = 1e-9;

    @Override
    public double[] edges() {
        return Numbers.spaced(0, 1, samples + 1, false);
    }

    @Override
    public boolean isExact() {
        return false;
    }

    int patterns() {
        return 1 << (back + 1 + ahead);
    }

    /** A state of its trellis is a pattern without its earliest bit, and at least one bit. */
    int states() {
        return Math.max(2, patterns() / 2);
    }

    /** Before the first bit stand 0s; after the last, the last one repeats. */
    int pattern(byte[] bits, int index) {
        int pattern = 0;
        for (int i = Math.max(0, index - back); i <= index + ahead; i++) {
            pattern = (pattern << 1) | (bits[Math.min(i, bits.length - 1)] & 1);
        }
        return pattern;
    }

    @Override
    public Function<Counts, Reader> setUp(Examples examples) {
        double[][] means = learn(examples.training(Math.max(LEAST_TRAINING, TRAINING_FOR_EACH_PATTERN * patterns())));
        return readers(means);
    }

    /** @param means as {@link #learn} gives them */
    Function<Counts, Reader> readers(double[][] means) {
        BranchLikelihoods model = new BranchLikelihoods(means, 2 * states());
        // All readers share these, as each keeps the likelihoods that it has computed.
        Map<Double, BranchLikelihoods> byPower = new ConcurrentHashMap<>(Map.of(1.0, model));
        DoubleFunction<BranchLikelihoods> raised = power -> byPower.computeIfAbsent(power, model::raisedTo);
        return counts -> new SequenceReader(this, new Viterbi(this, means, counts), raised, counts);
    }

    /** The mean count for each part of a bit and each pattern. */
    double[][] learn(List<Counts> training) {
        double[][] means = new double[samples][patterns()];
        int[] seen = new int[patterns()];
        for (Counts counts : training) {
            byte[] bits = counts.bits().values();
            for (int bit = counts.known(); bit < bits.length; bit++) {
                int pattern = pattern(bits, bit);
                seen[pattern]++;
                for (int part = 0; part < samples; part++) {
                    means[part][pattern] += counts.means()[bit * samples + part];
                }
            }
        }
        for (double[] part : means) {
            Arrays.setAll(part, pattern -> Math.max(FAINTEST, part[pattern] / Math.max(1, seen[pattern])));
        }
        return means;
    }
}
