package org.vesilink.coding;

import java.util.Arrays;
import org.vesilink.support.Keyed;

/** A block code. Blocks are arrays of 0s and 1s. To add one, implement this and name it in {@link Codes}. */
public interface Code extends Keyed {
    /** K, the data bits in a block. */
    int dataLength();

    /** N, the sent bits in a block. */
    int sentLength();

    /** The wrong bits in a block that the decoder always corrects. */
    int corrects();

    /** The wrong data bits that one failure of the decoder plausibly brings: those of a block decoded to its nearest neighbour. */
    default int typicalBurst() {
        return 2 * corrects() + 2;
    }

    byte[] encodeBlock(byte[] data);

    byte[] decodeBlock(byte[] read);

    /** Whether a block starts with its data, unchanged. */
    boolean isSystematic();

    /** Data bits for each sent bit. */
    default double rate() {
        return (double) dataLength() / sentLength();
    }

    /** How many bits are sent for so many data bits, which are padded with 0s to whole blocks. */
    default long sentFor(long dataBits) {
        return (dataBits + dataLength() - 1) / dataLength() * sentLength();
    }

    default SentBits encode(DataBits data) {
        byte[] values = data.values();
        byte[] sent = new byte[(int) sentFor(values.length)];
        for (int block = 0; block * sentLength() < sent.length; block++) {
            System.arraycopy(
                    encodeBlock(Arrays.copyOfRange(values, block * dataLength(), (block + 1) * dataLength())),
                    0,
                    sent,
                    block * sentLength(),
                    sentLength());
        }
        return new SentBits(Bits.digits(sent));
    }

    /** The first {@code length} data bits; the rest is padding. */
    default byte[] decode(Decisions decisions, int length) {
        byte[] read = decisions.bits();
        byte[] data = new byte[read.length / sentLength() * dataLength()];
        for (int block = 0; block < read.length / sentLength(); block++) {
            byte[] word = Arrays.copyOfRange(read, block * sentLength(), (block + 1) * sentLength());
            System.arraycopy(decodeBlock(word), 0, data, block * dataLength(), dataLength());
        }
        return Arrays.copyOf(data, length);
    }
}
