package org.vesilink.coding;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vesilink.support.InputException;

/**
 * A primitive, narrow-sense binary BCH code, with the data first. It is decoded by Berlekamp and Massey's algorithm and Chien's search (Lin and
 * Costello, Error Control Coding, chapter 6). Java's well-kept libraries have Reed-Solomon codes only.
 */
public final class Bch implements BlockCode {
    public static final List<Integer> LENGTHS = List.of(3, 7, 15, 31, 63, 127, 255);

    /** A primitive polynomial for each of those lengths. */
    private static final int[] PRIMITIVE = {0x7, 0xB, 0x13, 0x25, 0x43, 0x89, 0x11D};

    private final int length;
    private final int corrects;

    /** α to each power, twice round so that two logarithms may be added; and the logarithms. */
    private final int[] power;

    private final int[] log;

    /** The generator polynomial, lowest term first. */
    private final int[] generator;

    private Bch(int length, int corrects) {
        this.length = length;
        this.corrects = corrects;
        power = new int[2 * length];
        log = new int[length + 1];
        int value = 1;
        for (int i = 0; i < length; i++) {
            power[i] = value;
            power[i + length] = value;
            log[value] = i;
            value = 2 * value > length ? (2 * value) ^ PRIMITIVE[LENGTHS.indexOf(length)] : 2 * value;
        }
        int[] product = {1};
        for (int root : roots(length, corrects)) {
            int[] before = product;
            product = IntStream.rangeClosed(0, before.length)
                    .map(i -> (i > 0 ? before[i - 1] : 0) ^ (i < before.length ? times(before[i], power[root]) : 0))
                    .toArray();
        }
        generator = product;
    }

    /** The exponents of the generator's roots: 1 to 2t, and their conjugates. */
    private static Set<Integer> roots(int length, int corrects) {
        Set<Integer> roots = new TreeSet<>();
        for (int first = 1; first <= 2 * corrects; first++) {
            int root = first;
            while (roots.add(root)) {
                root = 2 * root % length;
            }
        }
        return roots;
    }

    /** The data lengths that exist for a length, from the longest, each with the errors that it corrects. */
    public static NavigableMap<Integer, Integer> sizes(int length) {
        NavigableMap<Integer, Integer> sizes = new TreeMap<>(Comparator.reverseOrder());
        IntStream.rangeClosed(1, length / 2)
                .forEach(corrects -> sizes.put(length - roots(length, corrects).size(), corrects));
        return sizes;
    }

    public static Bch of(String field, int length, int dataLength) {
        String name = "bch-" + length + "-" + dataLength;
        if (!LENGTHS.contains(length)) {
            throw InputException.notAllowed(field, name, "an N of " + listed(LENGTHS));
        }
        Integer corrects = sizes(length).get(dataLength);
        if (corrects == null) {
            throw InputException.notAllowed(
                    field,
                    name,
                    "for N = " + length + " a K of " + listed(sizes(length).keySet()));
        }
        return new Bch(length, corrects);
    }

    private static String listed(Collection<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private int times(int a, int b) {
        return a == 0 || b == 0 ? 0 : power[log[a] + log[b]];
    }

    @Override
    public String key() {
        return "bch-" + length + "-" + dataLength();
    }

    @Override
    public int dataLength() {
        return length + 1 - generator.length;
    }

    @Override
    public int sentLength() {
        return length;
    }

    @Override
    public int corrects() {
        return corrects;
    }

    @Override
    public boolean isSystematic() {
        return true;
    }

    /** A block's first bit is its polynomial's highest term. The checks are the remainder of a long division by the generator. */
    @Override
    public byte[] encodeBlock(byte[] data) {
        byte[] block = Arrays.copyOf(data, length);
        for (int i = 0; i < data.length; i++) {
            for (int term = 1; block[i] == 1 && term < generator.length; term++) {
                block[i + term] = (byte) (block[i + term] ^ generator[generator.length - 1 - term]);
            }
        }
        System.arraycopy(data, 0, block, 0, data.length);
        return block;
    }

    /** A block that cannot be corrected is passed on as read. */
    @Override
    public byte[] decodeBlock(byte[] read) {
        int[] syndromes = new int[2 * corrects + 1];
        for (int j = 1; j < syndromes.length; j++) {
            int sum = 0;
            for (int i = 0; j % 2 == 1 && i < length; i++) {
                sum = (sum == 0 ? 0 : power[log[sum] + j]) ^ (read[i] & 1);
            }
            syndromes[j] = j % 2 == 1 ? sum : times(syndromes[j / 2], syndromes[j / 2]);
        }
        int[] locator = locator(syndromes);
        byte[] corrected = read.clone();
        int found = 0;
        for (int i = 0; i < length && locator.length - 1 <= corrects; i++) {
            int sum = 0;
            for (int term = locator.length - 1; term >= 0; term--) {
                sum = times(sum, power[i + 1]) ^ locator[term];
            }
            if (sum == 0) {
                corrected[i] = (byte) (1 - corrected[i]);
                found++;
            }
        }
        return Arrays.copyOf(found == locator.length - 1 ? corrected : read, dataLength());
    }

    /** The shortest shift register that makes the syndromes. Its roots are the inverses of the errors' places. */
    private int[] locator(int[] syndromes) {
        int[] locator = Arrays.copyOf(new int[] {1}, syndromes.length + 1);
        int[] earlier = locator.clone();
        int earlierDiscrepancy = 1;
        int degree = 0;
        int shift = 1;
        for (int n = 1; n < syndromes.length; n++, shift++) {
            int discrepancy = 0;
            for (int term = 0; term <= degree; term++) {
                discrepancy ^= times(locator[term], syndromes[n - term]);
            }
            int[] before = locator.clone();
            int factor = times(discrepancy, power[length - log[earlierDiscrepancy]]);
            for (int term = shift; term < locator.length; term++) {
                locator[term] ^= times(factor, earlier[term - shift]);
            }
            if (discrepancy != 0 && 2 * degree < n) {
                degree = n - degree;
                earlier = before;
                earlierDiscrepancy = discrepancy;
                shift = 0;
            }
        }
        return Arrays.copyOf(locator, degree + 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bch that && length == that.length && corrects == that.corrects;
    }

    @Override
    public int hashCode() {
        return 256 * length + corrects;
    }

    @Override
    public String toString() {
        return key();
    }
}
