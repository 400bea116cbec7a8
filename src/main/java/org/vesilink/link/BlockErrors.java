package org.vesilink.link;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.vesilink.coding.Code;

/** A smooth estimate of a block code's BER, for a search to go by. */
final class BlockErrors {
    /** Blocks with this many more errors than the code corrects are too rare to count, unless most blocks fail. */
    private static final int BEYOND = 12;

    private BlockErrors() {}

    /** Errors are taken as independent, and a block that cannot be corrected as keeping them. */
    static double estimate(Code code, double[] errorChances) {
        double remaining = 0;
        for (int start = 0; start < errorChances.length; start += code.sentLength()) {
            remaining +=
                    errorsLeft(Arrays.copyOfRange(errorChances, start, start + code.sentLength()), code.corrects());
        }
        return remaining / errorChances.length;
    }

    /** The expected errors in one block after decoding. */
    private static double errorsLeft(double[] errorChances, int correctable) {
        double[] probability = new double[correctable + BEYOND + 1];
        probability[0] = 1;
        double expected = 0;
        for (double chance : errorChances) {
            expected += chance;
            for (int errors = probability.length - 1; errors > 0; errors--) {
                probability[errors] = probability[errors] * (1 - chance) + probability[errors - 1] * chance;
            }
            probability[0] *= 1 - chance;
        }
        double uncorrected = expected - expectedErrors(probability, 0, correctable + 1);
        // A tiny difference is lost to rounding, and is summed directly.
        return uncorrected > 1e-6 ? uncorrected : expectedErrors(probability, correctable + 1, probability.length);
    }

    private static double expectedErrors(double[] probability, int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(errors -> errors * probability[errors])
                .sum();
    }
}
