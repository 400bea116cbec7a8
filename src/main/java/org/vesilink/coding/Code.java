package org.vesilink.coding;

import java.util.List;
import org.vesilink.support.Keyed;

/** Turns data bits into sent bits, and a receiver's decisions back into data. To add one, implement this or {@link BlockCode}, and name it in {@link Codes}. */
public interface Code extends Keyed {
    /** K, the data bits in a block. Data are padded to a multiple of it. */
    int dataLength();

    /** So many data bits with their padding. */
    default long padded(long dataBits) {
        return (dataBits + dataLength() - 1) / dataLength() * dataLength();
    }

    /** How many bits are sent for so many data bits. */
    long sentFor(long dataBits);

    /** The wrong hard decisions in a block that the decoder always corrects. */
    int corrects();

    /** The wrong data bits that one failure of the decoder plausibly brings. */
    int typicalBurst();

    /** Any padding is 0s. */
    SentBits encode(DataBits data);

    /** A decoder for sequences of so many data bits, without their padding. */
    Decoder decoder(int length);

    /** The data after the decoder's last round. */
    default byte[] decode(Decisions decisions, int length) {
        List<byte[]> rounds = decoder(length).rounds(decisions, 0);
        return rounds.get(rounds.size() - 1);
    }

    /** It may keep its working memory between calls, and so belongs to one thread. */
    interface Decoder {
        /**
         * The data after each round between the receiver and the decoder. With hard decisions there is one round.
         *
         * @param tolerance the rounds end early once the decoder expects fewer wrong bits than this
         */
        List<byte[]> rounds(Decisions decisions, double tolerance);
    }
}
