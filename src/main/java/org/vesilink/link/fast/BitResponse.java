package org.vesilink.link.fast;

import org.vesilink.modulation.BitPattern;

/** One transmission under way, bit by bit. */
@FunctionalInterface
public interface BitResponse {
    /** In place of a context: a bit without light after the sequence. */
    int DARK = BitPattern.CONTEXTS;

    /**
     * Sends the next bit, and fills in its signature for a {@link GateGrid}.
     *
     * @param context see {@link BitPattern#context}
     * @param left the molecules that the transmitter still has
     */
    void respond(int context, double left, double[] signature);
}
