package org.vesilink.detection;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.vesilink.coding.SentBits;

/**
 * Some of the scored bits of several sequences, which share one count threshold. Every sequence counts the same, whatever its length.
 * The sequences have one gate.
 *
 * @param chosen says which bits of a sequence belong to the pool
 */
record CountPool(List<Counts> sequences, BiPredicate<Counts, Integer> chosen) {
    /** A pool with more bits is summed a sequence at a time, which is slower but needs no copy of it. */
    private static final int MOST_AT_ONCE = 1_000_000;

    static CountPool ofAll(List<Counts> sequences) {
        return new CountPool(sequences, (counts, bit) -> true);
    }

    boolean isEmpty() {
        return sequences.stream()
                .allMatch(counts -> chosenBits(counts).findAny().isEmpty());
    }

    /** The count threshold with the fewest errors. */
    int bestThreshold() {
        long bits =
                sequences.stream().mapToLong(counts -> counts.bits().length()).sum();
        return bits <= MOST_AT_ONCE ? Decision.best(joined(sequences)).threshold() : bestThresholdInParts();
    }

    int bestThresholdInParts() {
        double depth = CountHistogram.depthForDecision(extremes());
        CountHistogram sum = parts().map(part -> CountHistogram.exact(part, depth))
                .reduce(CountHistogram::plus)
                .orElseThrow();
        return sum.best(1).threshold();
    }

    private Stream<Counts> parts() {
        return sequences.stream()
                .map(counts -> joined(List.of(counts)))
                .filter(part -> part.bits().length() > 0);
    }

    /** Each sequence's loudest 0-bit and faintest 1-bit, which decide how far into the tails the sum must go. */
    private Counts extremes() {
        List<Counts> pairs = parts().map(part -> {
                    int zero = part.loudestZero();
                    int one = part.faintestOne();
                    return new CountPool(List.of(part), (counts, bit) -> bit == zero || bit == one)
                            .joined(List.of(part));
                })
                .toList();
        return ofAll(pairs).joined(pairs);
    }

    private IntStream chosenBits(Counts counts) {
        return IntStream.range(counts.known(), counts.bits().length()).filter(bit -> chosen.test(counts, bit));
    }

    /** The chosen bits of some of the sequences, as one sequence with weights. */
    private Counts joined(List<Counts> some) {
        int shortest =
                sequences.stream().mapToInt(CountPool::scoredLength).min().orElseThrow();
        int most = some.stream().mapToInt(CountPool::scoredLength).sum();
        StringBuilder digits = new StringBuilder();
        double[] means = new double[most];
        double[] released = new double[most];
        double[] weights = new double[most];
        for (Counts counts : some) {
            chosenBits(counts).forEach(bit -> {
                int slot = digits.length();
                means[slot] = counts.means()[bit];
                released[slot] = counts.released()[bit];
                weights[slot] = (double) shortest / scoredLength(counts);
                digits.append(counts.bits().digits().charAt(bit));
            });
        }
        int size = digits.length();
        return new Counts(
                new SentBits(digits.toString()),
                Arrays.copyOf(means, size),
                Arrays.copyOf(released, size),
                sequences.get(0).noise(),
                0,
                Arrays.copyOf(weights, size));
    }

    private static int scoredLength(Counts counts) {
        return counts.bits().length() - counts.known();
    }
}
