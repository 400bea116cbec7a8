package org.vesilink.coding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.vesilink.support.InputException;

/** A code given by its words. It decodes to the nearest word, and among equally near ones to the first. */
public final class Codebook implements BlockCode {
    public static final String OWN = "own codebook";
    public static final int LONGEST_DATA = 10;
    public static final int LONGEST_WORD = 32;

    private final String key;
    private final List<String> words;
    private final long[] numbers;
    private final int corrects;

    /** The words are in the order of their data. */
    private Codebook(String key, List<String> words) {
        this.key = key;
        this.words = words;
        numbers = words.stream().mapToLong(word -> Long.parseLong(word, 2)).toArray();
        int distance = LONGEST_WORD;
        for (int a = 0; a < numbers.length; a++) {
            for (int b = 0; b < a; b++) {
                distance = Math.min(distance, Long.bitCount(numbers[a] ^ numbers[b]));
            }
        }
        corrects = (distance - 1) / 2;
    }

    static Codebook of(String key, String words) {
        return new Codebook(key, List.of(words.split(" ", -1)));
    }

    /** From pairs of a data word and its sent word. */
    public static Codebook own(String field, List<Map.Entry<String, String>> pairs) {
        if (pairs.isEmpty()) {
            throw InputException.notAllowed(
                    field, "an empty codebook", "a sent word for every data word of one length");
        }
        NavigableMap<String, String> byData = new TreeMap<>();
        Map<String, String> byWord = new HashMap<>();
        for (Map.Entry<String, String> pair : pairs) {
            String data = Bits.digits(field + ", a data word", pair.getKey(), 1, LONGEST_DATA);
            String word = Bits.digits(field + ", the word for " + data, pair.getValue(), 1, LONGEST_WORD);
            Map.Entry<String, String> first = byData.isEmpty() ? Map.entry(data, word) : byData.firstEntry();
            if (data.length() != first.getKey().length()
                    || word.length() != first.getValue().length()) {
                throw InputException.notAllowed(
                        field,
                        data + " → " + word,
                        "the lengths of " + first.getKey() + " → " + first.getValue() + " throughout");
            }
            if (byData.put(data, word) != null) {
                throw new InputException(field + ": the data word " + data + " is repeated; give each one once.");
            }
            String other = byWord.put(word, data);
            if (other != null) {
                throw new InputException(field + ": the word " + word + " is repeated, for " + other + " and " + data
                        + "; each needs a word of its own.");
            }
        }
        int length = byData.firstKey().length();
        IntStream.range(0, 1 << length)
                .mapToObj(data -> binary(data, length))
                .filter(data -> !byData.containsKey(data))
                .findFirst()
                .ifPresent(missing -> {
                    throw new InputException(field + ": the data word " + missing + " is missing; a codebook needs all "
                            + (1 << length) + " words of " + length + " bits.");
                });
        return new Codebook(OWN, List.copyOf(byData.values()));
    }

    private static String binary(int number, int length) {
        return Integer.toBinaryString(number | (1 << length)).substring(1);
    }

    private static long number(byte[] bits) {
        long number = 0;
        for (byte bit : bits) {
            number = (number << 1) | (bit & 1);
        }
        return number;
    }

    /** Each data word with its sent word. */
    public Map<String, String> words() {
        Map<String, String> pairs = new TreeMap<>();
        IntStream.range(0, words.size()).forEach(data -> pairs.put(binary(data, dataLength()), words.get(data)));
        return pairs;
    }

    @Override
    public String key() {
        return key;
    }

    @Override
    public int dataLength() {
        return Integer.numberOfTrailingZeros(words.size());
    }

    @Override
    public int sentLength() {
        return words.get(0).length();
    }

    @Override
    public int corrects() {
        return corrects;
    }

    @Override
    public boolean isSystematic() {
        return words().entrySet().stream().allMatch(pair -> pair.getValue().startsWith(pair.getKey()));
    }

    @Override
    public byte[] encodeBlock(byte[] data) {
        return new SentBits(words.get((int) number(data))).values();
    }

    @Override
    public SentBits encode(DataBits data) {
        return words.equals(List.of("0", "1")) ? new SentBits(data.digits()) : BlockCode.super.encode(data);
    }

    @Override
    public byte[] decodeBlock(byte[] read) {
        long got = number(read);
        int nearest = 0;
        for (int data = 1; data < numbers.length; data++) {
            nearest = Long.bitCount(numbers[data] ^ got) < Long.bitCount(numbers[nearest] ^ got) ? data : nearest;
        }
        byte[] data = new byte[dataLength()];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) ((nearest >> (data.length - 1 - i)) & 1);
        }
        return data;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Codebook that && key.equals(that.key) && words.equals(that.words);
    }

    @Override
    public int hashCode() {
        return words.hashCode();
    }

    @Override
    public String toString() {
        return key;
    }
}
