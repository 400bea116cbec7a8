package org.vesilink.coding;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The convolutional code of constraint length 7 with the generators 171 and 133 (octal), punctured and interleaved. Six 0s end each block.
 * No well-kept Java library has a BCJR decoder with extrinsic output, which turbo equalisation needs.
 */
public enum ConvolutionalCode implements Code {
    RATE_1_2("1/2", "11", 10, List.of(36, 0, 211, 0, 1404)),
    RATE_2_3("2/3", "1101", 6, List.of(3, 70, 285, 1276, 6160)),
    RATE_3_4("3/4", "110110", 5, List.of(42, 201, 1492, 10_469, 62_935)),
    RATE_5_6("5/6", "1101100110", 4, List.of(92, 528, 8694, 79_453, 791_795));

    public static final List<ConvolutionalCode> ALL = List.of(values());

    /** The earlier bits that an output depends on, and so the 0s that empty the encoder. */
    public static final int TAIL = 6;

    /** More data bits are sent as several blocks. */
    static final int LONGEST_BLOCK = 4096;

    /** How many of the encoder's outputs the interleaver keeps between neighbouring sent bits, in a block that has room. */
    private static final int WIDEST_SPREAD = 40;

    /** The generators with their bits reversed, as the register has the newest bit last. */
    private static final int FIRST_TAPS = Integer.reverse(0171) >>> (Integer.SIZE - TAIL - 1);

    private static final int SECOND_TAPS = Integer.reverse(0133) >>> (Integer.SIZE - TAIL - 1);

    private final String nominalRate;
    private final String puncturing;
    private final int freeDistance;
    private final List<Integer> spectrum;

    /**
     * @param puncturing which of the encoder's outputs are sent; it repeats
     * @param spectrum see {@link #unionBound}; the tests compute it from the encoder
     */
    ConvolutionalCode(String nominalRate, String puncturing, int freeDistance, List<Integer> spectrum) {
        this.nominalRate = nominalRate;
        this.puncturing = puncturing;
        this.freeDistance = freeDistance;
        this.spectrum = spectrum;
    }

    @Override
    public String key() {
        return "conv-" + nominalRate;
    }

    @Override
    public String label() {
        return "Convolutional " + nominalRate;
    }

    @Override
    public int dataLength() {
        return 1;
    }

    @Override
    public int corrects() {
        return (freeDistance - 1) / 2;
    }

    @Override
    public int typicalBurst() {
        // A wrong path of a punctured code stays away for longer.
        return 4 + 3 * period();
    }

    /** The data bits after which the puncturing repeats. */
    int period() {
        return puncturing.length() / 2;
    }

    /** The encoder's two outputs as a number from 0 to 3, for its last seven inputs. */
    static int outputs(int register) {
        return 2 * (Integer.bitCount(register & FIRST_TAPS) % 2) + Integer.bitCount(register & SECOND_TAPS) % 2;
    }

    /** Whether one of a block's outputs, two for each input, is sent. */
    boolean isSent(int output) {
        return puncturing.charAt(output % puncturing.length()) == '1';
    }

    /** The data bits in each block, as equal as can be. */
    static int[] blockLengths(long dataBits) {
        int blocks = (int) ((dataBits + LONGEST_BLOCK - 1) / LONGEST_BLOCK);
        return IntStream.range(0, blocks)
                .map(block -> (int) ((dataBits + block) / blocks))
                .toArray();
    }

    @Override
    public long sentFor(long dataBits) {
        return Arrays.stream(blockLengths(dataBits))
                .mapToLong(this::sentInBlock)
                .sum();
    }

    private int sentInBlock(int dataBits) {
        int outputs = 2 * (dataBits + TAIL);
        int inLastPeriod = (int) IntStream.range(0, outputs % puncturing.length())
                .filter(this::isSent)
                .count();
        return outputs / puncturing.length() * (period() + 1) + inLastPeriod;
    }

    /** For each bit that is sent in a block, which of the encoder's outputs it is. Results rely on this shuffle, so it must never change. */
    int[] interleaver(int dataBits) {
        int[] order =
                IntStream.range(0, 2 * (dataBits + TAIL)).filter(this::isSent).toArray();
        SplitMix64 random = new SplitMix64((long) order.length);
        for (int last = order.length - 1; last > 0; last--) {
            int other = (int) Long.remainderUnsigned(random.nextLong(), last + 1L);
            swap(order, last, other);
        }
        // Neighbours on the channel fail together, so each is replaced until it lies far from the last two in the code.
        int spread = Math.min(WIDEST_SPREAD, (dataBits + TAIL) / 5);
        for (int place = 1; place < order.length; place++) {
            for (int other = place; other < order.length; other++) {
                if (Math.abs(order[other] - order[place - 1]) >= spread
                        && Math.abs(order[other] - order[Math.max(0, place - 2)]) >= spread) {
                    swap(order, place, other);
                    break;
                }
            }
        }
        return order;
    }

    private static void swap(int[] values, int one, int other) {
        int first = values[one];
        values[one] = values[other];
        values[other] = first;
    }

    @Override
    public SentBits encode(DataBits data) {
        StringBuilder sent = new StringBuilder();
        int start = 0;
        for (int length : blockLengths(data.length())) {
            int[] encoded = new int[2 * (length + TAIL)];
            int register = 0;
            for (int step = 0; step < length + TAIL; step++) {
                register = (register << 1) | (step < length && data.isOne(start + step) ? 1 : 0);
                encoded[2 * step] = outputs(register) / 2;
                encoded[2 * step + 1] = outputs(register) % 2;
            }
            Arrays.stream(interleaver(length)).forEach(output -> sent.append(encoded[output]));
            start += length;
        }
        return new SentBits(sent.toString());
    }

    @Override
    public Decoder decoder(int length) {
        return new TurboDecoder(this, length);
    }

    /**
     * The first terms of the union bound on the BER. The spectrum has, for each distance from the free one on, the wrong data bits on all
     * paths at that distance that leave the right one within a period.
     *
     * @param mistaken the chance that a path is preferred, from the number of sent bits in which it differs
     */
    public double unionBound(IntToDoubleFunction mistaken) {
        return IntStream.range(0, spectrum.size())
                        .mapToDouble(i -> spectrum.get(i) * mistaken.applyAsDouble(freeDistance + i))
                        .sum()
                / period();
    }
}
