package org.vesilink.detection;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.vesilink.coding.Bits;

/** One transmission as the receiver saw it: each bit's count, and the threshold k that it was read with. */
public record Detected(Bits sent, int[] counts, int threshold) {
    /** Reads counts with the threshold that is best for what the receiver could expect. */
    public static Detected of(Counts expected, int[] counts) {
        return new Detected(expected.bits(), counts, Decision.best(expected).threshold());
    }

    /** Draws each count from the noise model, by inversion: a seed then gives like luck under changed parameters. */
    public static Detected drawn(Counts expected, UniformRandomProvider random) {
        return of(
                expected,
                IntStream.range(0, expected.bits().length())
                        .map(bit -> expected.distribution(bit).inverseCumulativeProbability(random.nextDouble()))
                        .toArray());
    }

    public boolean readsOne(int bit) {
        return counts[bit] >= threshold;
    }

    public boolean isWrong(int bit) {
        return readsOne(bit) != sent.isOne(bit);
    }

    /** The errors among the first {@code bits} bits. */
    public int errors(int bits) {
        return (int) IntStream.range(0, bits).filter(this::isWrong).count();
    }
}
