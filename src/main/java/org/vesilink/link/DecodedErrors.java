package org.vesilink.link;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.vesilink.coding.BlockCode;
import org.vesilink.coding.ConvolutionalCode;
import org.vesilink.detection.Receiver;
import org.vesilink.scenario.Chain;

/** A smooth estimate of the BER after decoding, for a search to go by. */
final class DecodedErrors {
    /** Blocks with this many more errors than the code corrects are too rare to count, unless most blocks fail. */
    private static final int BEYOND = 12;

    private DecodedErrors() {}

    static double estimate(Chain chain, Receiver.Reader reader) {
        return chain.code() instanceof ConvolutionalCode code
                ? ofConvolutional(code, reader.aidedErrorChances(), chain.isIterative())
                : ofBlocks((BlockCode) chain.code(), reader.errorChances());
    }

    /** The union bound. Interleaving mixes the sent bits, so only the mean of their Bhattacharyya parameters counts. */
    private static double ofConvolutional(ConvolutionalCode code, double[] errorChances, boolean soft) {
        double sum = 0;
        for (double chance : errorChances) {
            double p = Math.min(0.5, chance);
            sum += soft ? Math.exp(-Math.pow(InverseErfc.value(2 * p), 2)) : 2 * Math.sqrt(p * (1 - p));
        }
        double exponent = Math.max(0, -Math.log(sum / errorChances.length));
        double bound = code.unionBound(distance -> Erfc.value(Math.sqrt(distance * exponent)) / 2);
        // The bound grows without limit, and a BER only to ½.
        return bound / (1 + 2 * bound);
    }

    /** Errors are taken as independent, and a block that cannot be corrected as keeping them. */
    private static double ofBlocks(BlockCode code, double[] errorChances) {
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
