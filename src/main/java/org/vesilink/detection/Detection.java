package org.vesilink.detection;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.vesilink.coding.Decisions;
import org.vesilink.coding.SentBits;

/**
 * One transmission as the receiver saw it. The preamble is among the bits, and is read as it was sent.
 *
 * @param counts each bit's, over all its gates
 * @param known the preamble's length
 * @param thresholds as {@link Receiver.Reader#thresholds()} gives them
 */
public record Detection(SentBits sent, int known, int[] counts, Decisions decisions, List<Integer> thresholds) {
    /** Reads a count for each slot. */
    public static Detection of(Counts expected, Receiver.Reader reader, int[] counts) {
        int gates = expected.gates();
        int[] byBit = new int[expected.bits().length()];
        Arrays.setAll(
                byBit,
                bit -> Arrays.stream(counts, bit * gates, (bit + 1) * gates).sum());
        return new Detection(expected.bits(), expected.known(), byBit, reader.read(counts), reader.thresholds());
    }

    /** Draws each count from the noise model, by inversion: a seed then gives like luck under changed parameters. */
    public static Detection drawn(Counts expected, Receiver.Reader reader, UniformRandomProvider random) {
        return of(
                expected,
                reader,
                IntStream.range(0, expected.means().length)
                        .map(slot -> expected.distribution(slot).inverseCumulativeProbability(random.nextDouble()))
                        .toArray());
    }

    public boolean readsOne(int bit) {
        return bit < known ? sent.isOne(bit) : decisions.bits()[bit - known] == 1;
    }

    public boolean isWrong(int bit) {
        return readsOne(bit) != sent.isOne(bit);
    }

    /** The errors among the first {@code bits} bits. */
    public int errors(int bits) {
        return (int) IntStream.range(0, bits).filter(this::isWrong).count();
    }

    /** "15", or "12 / 18" for two; empty for none. */
    public String thresholdText() {
        return thresholds.stream().map(String::valueOf).collect(Collectors.joining(" / "));
    }
}
