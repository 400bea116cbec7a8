package org.vesilink.link;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vesilink.coding.Code;

/** From the wrong sent bits to the wrong data bits. */
final class BlockErrors {
    /** Blocks with this many more errors than the code mends are too rare to count, unless most blocks fail. */
    private static final int BEYOND = 12;

    private BlockErrors() {}

    /** Counts them through the decoder, for the sorted places of the wrong bits after the preamble. The padding does not count. */
    static int count(Code code, byte[] data, byte[] coded, int[] wrong) {
        int errors = 0;
        int first = 0;
        while (first < wrong.length) {
            int block = wrong[first] / code.sentLength();
            int end = first;
            while (end < wrong.length && wrong[end] / code.sentLength() == block) {
                end++;
            }
            // Every code's contract is that it mends this many, so those blocks need no decoding.
            if (end - first > code.corrects()) {
                byte[] read = Arrays.copyOfRange(coded, block * code.sentLength(), (block + 1) * code.sentLength());
                for (int i = first; i < end; i++) {
                    read[wrong[i] % read.length] = (byte) (1 - read[wrong[i] % read.length]);
                }
                byte[] decoded = code.decodeBlock(read);
                for (int i = 0; i < decoded.length && block * decoded.length + i < data.length; i++) {
                    errors += decoded[i] ^ data[block * decoded.length + i];
                }
            }
            first = end;
        }
        return errors;
    }

    /** An estimate of the BER to search by: errors are taken as independent, and a block that cannot be mended as keeping its share of them. */
    static double estimate(Code code, double[] chances) {
        double kept = 0;
        for (int start = 0; start < chances.length; start += code.sentLength()) {
            double[] odds = new double[code.corrects() + BEYOND + 1];
            odds[0] = 1;
            double mean = 0;
            for (int i = start; i < start + code.sentLength(); i++) {
                mean += chances[i];
                for (int errors = odds.length - 1; errors >= 0; errors--) {
                    odds[errors] = odds[errors] * (1 - chances[i]) + (errors > 0 ? odds[errors - 1] * chances[i] : 0);
                }
            }
            double mended = IntStream.rangeClosed(0, code.corrects())
                    .mapToDouble(errors -> errors * odds[errors])
                    .sum();
            kept += mean - mended > 1e-6
                    ? mean - mended
                    : IntStream.range(code.corrects() + 1, odds.length)
                            .mapToDouble(errors -> errors * odds[errors])
                            .sum();
        }
        return kept / chances.length;
    }
}
