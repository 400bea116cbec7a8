package org.vesilink.scenario;

import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.coding.DataBits;

/** The bit sequences that an error rate is averaged over. */
public record Sequences(int count, int length, long seed, List<DataBits> given) {
    public static final Sequences STANDARD = new Sequences(20, 200, 1, List.of());

    public Sequences {
        given = List.copyOf(given);
        Limits.require("sequences", given.size(), Limits.SEQUENCES);
        Limits.require(
                given.isEmpty() ? "sequenceCount × sequenceLength" : "bits in sequences",
                totalBits(count, length, given),
                Limits.SEQUENCE_BITS);
    }

    private static double totalBits(int count, int length, List<DataBits> given) {
        return given.isEmpty()
                ? (double) count * length
                : given.stream().mapToDouble(DataBits::length).sum();
    }

    public Sequences withGiven(List<DataBits> value) {
        return new Sequences(count, length, seed, value);
    }

    public int longest() {
        return given.stream().mapToInt(DataBits::length).max().orElse(length);
    }

    public double totalBits() {
        return totalBits(count, length, given);
    }

    /** The sum over the sequences of a number that follows from each one's length. */
    double sum(LongUnaryOperator ofLength) {
        return given.isEmpty()
                ? (double) count * ofLength.applyAsLong(length)
                : given.stream().mapToLong(DataBits::length).map(ofLength).sum();
    }

    /** The given sequences, or else seeded ones. Saved scenarios rely on the generator, so it must never change. */
    public List<DataBits> list() {
        UniformRandomProvider random = new SplitMix64(seed);
        return given.isEmpty()
                ? Stream.generate(() -> DataBits.random(length, random))
                        .limit(count)
                        .toList()
                : given;
    }

    public DataBits first() {
        return new Sequences(1, length, seed, given).list().get(0);
    }

    /** The start of a sentence about the sequences that have only one kind of bit, if there are any. */
    Optional<String> uniform() {
        List<DataBits> all = list();
        long uniform = all.stream()
                .filter(bits -> !bits.digits().contains("0") || !bits.digits().contains("1"))
                .count();
        String subject = uniform == all.size()
                ? "No sequence has"
                : uniform + " of the " + all.size() + " sequences do not have";
        return uniform == 0 ? Optional.empty() : Optional.of(subject + " both a 0 and a 1.");
    }
}
