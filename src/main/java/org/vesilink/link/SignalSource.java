package org.vesilink.link;

import org.vesilink.coding.SentBits;
import org.vesilink.modulation.Scheme;

/** What the receiver's gates get from one copy of a transmitter, without the background. */
public interface SignalSource {
    /**
     * What one sequence brings to each gate of each bit.
     *
     * @param means the molecules that the receiver counts in it, on average
     * @param released the molecules released by its end
     */
    record GateSignal(double[] means, double[] released) {}

    /** The caller may change the result's arrays. */
    GateSignal send(Scheme scheme, SentBits bits);

    /** See {@link Transmitter#supply}. */
    double supply();
}
