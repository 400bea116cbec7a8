package org.vesilink.coding;

import java.util.Arrays;
import java.util.List;

/** Counts the data bits of one sequence that are wrong after decoding. The padding does not count. */
public final class ErrorCounter {
    private final Code code;
    private final Code.Decoder decoder;
    private final byte[] data;
    private final byte[] sent;

    private final double tolerance;

    /** With every round of an iterative decoder. */
    public ErrorCounter(Code code, DataBits data, SentBits sent) {
        this(code, data, sent, 0);
    }

    /**
     * @param sent the data after their code, without a preamble
     * @param negligibleBer an iterative decoder stops once it expects no more errors than this. At a tenth of the BER, that changes a
     *     result by less than 1% at the settings measured
     */
    public ErrorCounter(Code code, DataBits data, SentBits sent, double negligibleBer) {
        tolerance = negligibleBer * data.length();
        this.code = code;
        decoder = code.decoder(data.length());
        this.data = data.values();
        this.sent = sent.values();
    }

    public int wrongDataBits(Decisions decisions) {
        if (!(code instanceof BlockCode blocks)) {
            return wrongAfterRounds(decisions);
        }
        byte[] read = decisions.bits();
        if (code.equals(Codes.NONE)) {
            return differences(read, sent, 0, read.length);
        }
        int wrong = 0;
        for (int block = 0; block < read.length / blocks.sentLength(); block++) {
            wrong += wrongInBlock(blocks, read, block);
        }
        return wrong;
    }

    private int wrongAfterRounds(Decisions decisions) {
        if (needsNoDecoding(decisions)) {
            return 0;
        }
        List<byte[]> rounds = decoder.rounds(decisions, tolerance);
        return differences(rounds.get(rounds.size() - 1), data, 0, data.length);
    }

    /** If every soft decision favours the value that was sent, the sent word is the likeliest. */
    private boolean needsNoDecoding(Decisions decisions) {
        if (!decisions.isSoft()) {
            return differences(decisions.bits(), sent, 0, sent.length) <= code.corrects();
        }
        double[] ratios = decisions.logLikelihoodRatios(new double[sent.length]);
        for (int bit = 0; bit < sent.length; bit++) {
            if ((ratios[bit] < 0) != (sent[bit] == 1)) {
                return false;
            }
        }
        return true;
    }

    private int wrongInBlock(BlockCode code, byte[] read, int block) {
        int start = block * code.sentLength();
        int end = start + code.sentLength();
        // A code's contract is that it corrects so many errors, so most blocks need no decoding.
        if (differences(read, sent, start, end) <= code.corrects()) {
            return 0;
        }
        byte[] decoded = code.decodeBlock(Arrays.copyOfRange(read, start, end));
        byte[] truth =
                Arrays.copyOfRange(data, block * decoded.length, Math.min(data.length, (block + 1) * decoded.length));
        return differences(decoded, truth, 0, truth.length);
    }

    private static int differences(byte[] a, byte[] b, int from, int to) {
        int count = 0;
        for (int i = from; i < to; i++) {
            count += a[i] ^ b[i];
        }
        return count;
    }
}
