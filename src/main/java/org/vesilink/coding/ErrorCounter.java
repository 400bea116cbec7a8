package org.vesilink.coding;

import java.util.Arrays;

/** Counts the data bits of one sequence that are wrong after decoding. The padding does not count. */
public final class ErrorCounter {
    private final Code code;
    private final byte[] data;
    private final byte[] sent;

    /** @param sent the data after their code, without a preamble */
    public ErrorCounter(Code code, DataBits data, SentBits sent) {
        this.code = code;
        this.data = data.values();
        this.sent = sent.values();
    }

    public int wrongDataBits(Decisions decisions) {
        byte[] read = decisions.bits();
        if (code.equals(Codes.NONE)) {
            return differences(read, sent, 0, read.length);
        }
        int wrong = 0;
        for (int block = 0; block < read.length / code.sentLength(); block++) {
            wrong += wrongInBlock(read, block);
        }
        return wrong;
    }

    private int wrongInBlock(byte[] read, int block) {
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
