package org.vesilink.coding;

import java.util.Arrays;
import java.util.List;

/** A code of fixed blocks, decoded from hard decisions. Blocks are arrays of 0s and 1s. */
public interface BlockCode extends Code {

    /** N, the sent bits in a block. */
    int sentLength();

    /** Those of a block decoded to its nearest neighbour. */
    @Override
    default int typicalBurst() {
        return 2 * corrects() + 2;
    }

    byte[] encodeBlock(byte[] data);

    byte[] decodeBlock(byte[] read);

    /** Whether a block starts with its data, unchanged. */
    boolean isSystematic();

    @Override
    default long sentFor(long dataBits) {
        return (dataBits + dataLength() - 1) / dataLength() * sentLength();
    }

    @Override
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

    @Override
    default Decoder decoder(int length) {
        return (decisions, tolerance) -> List.of(decodeBlocks(decisions.bits(), length));
    }

    private byte[] decodeBlocks(byte[] read, int length) {
        byte[] data = new byte[read.length / sentLength() * dataLength()];
        for (int block = 0; block < read.length / sentLength(); block++) {
            byte[] word = Arrays.copyOfRange(read, block * sentLength(), (block + 1) * sentLength());
            System.arraycopy(decodeBlock(word), 0, data, block * dataLength(), dataLength());
        }
        return Arrays.copyOf(data, length);
    }
}
