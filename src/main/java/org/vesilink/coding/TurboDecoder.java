package org.vesilink.coding;

import java.util.ArrayList;
import java.util.List;

/** Turbo equalisation: the receiver and a convolutional code's decoder take turns, and each starts from what only the other knows. */
final class TurboDecoder implements Code.Decoder {
    private final int length;
    private final int sentLength;
    private final List<Block> blocks = new ArrayList<>();
    private final BcjrDecoder decoder;

    /** @param interleaver for each of its sent bits, which of the encoder's outputs it is */
    private record Block(int firstDataBit, int dataBits, int firstSentBit, int[] interleaver) {}

    TurboDecoder(ConvolutionalCode code, int length) {
        this.length = length;
        int data = 0;
        int sent = 0;
        for (int dataBits : ConvolutionalCode.blockLengths(length)) {
            int[] interleaver = code.interleaver(dataBits);
            blocks.add(new Block(data, dataBits, sent, interleaver));
            data += dataBits;
            sent += interleaver.length;
        }
        sentLength = sent;
        decoder = new BcjrDecoder(Math.min(length, ConvolutionalCode.LONGEST_BLOCK));
    }

    @Override
    public List<byte[]> rounds(Decisions decisions, double tolerance) {
        List<byte[]> rounds = new ArrayList<>();
        double[] priors = new double[sentLength];
        double[] extrinsicOdds = new double[sentLength];
        double expectedErrors = Double.POSITIVE_INFINITY;
        while (rounds.size() < decisions.iterations() && expectedErrors >= tolerance) {
            for (int i = 0; !rounds.isEmpty() && i < sentLength; i++) {
                priors[i] = Math.log(extrinsicOdds[i]);
            }
            double[] fromReceiver = decisions.logLikelihoodRatios(priors);
            byte[] data = new byte[length];
            expectedErrors = 0;
            for (Block block : blocks) {
                expectedErrors += decode(block, fromReceiver, extrinsicOdds, data);
            }
            rounds.add(data);
        }
        return rounds;
    }

    /** Fills the block's part of {@code extrinsicOdds} and of {@code data}, and returns how many of its data bits it expects to be wrong. */
    private double decode(Block block, double[] fromReceiver, double[] extrinsicOdds, byte[] data) {
        // Nothing is known of a punctured output, which a ratio of 0 says.
        double[] ofOutputs = new double[2 * (block.dataBits + ConvolutionalCode.TAIL)];
        for (int i = 0; i < block.interleaver.length; i++) {
            ofOutputs[block.interleaver[i]] = fromReceiver[block.firstSentBit + i];
        }
        BcjrDecoder.Result result = decoder.decode(ofOutputs);
        for (int i = 0; i < block.interleaver.length; i++) {
            extrinsicOdds[block.firstSentBit + i] = result.extrinsicOdds()[block.interleaver[i]];
        }
        double expectedErrors = 0;
        for (int bit = 0; bit < block.dataBits; bit++) {
            double chance = result.chancesOfOne()[bit];
            data[block.firstDataBit + bit] = (byte) (chance > 0.5 ? 1 : 0);
            expectedErrors += chance > 0.5 ? 1 - chance : chance;
        }
        return expectedErrors;
    }
}
