package org.vesilink.coding;

import java.util.Arrays;

/** What a receiver makes of one transmission, and hands to the decoder. The preamble is not among its bits. */
public interface Decisions {
    /** Hard decisions: a 0 or a 1 for each sent bit. */
    byte[] bits();

    /**
     * Soft decisions: ln P(0)/P(1) for each sent bit, from all but that bit's own prior. A receiver that decides hard knows no better than ±1.
     *
     * @param priors the same ratios, as far as the decoder knows them already
     */
    default double[] logLikelihoodRatios(double[] priors) {
        byte[] bits = bits();
        double[] ratios = new double[bits.length];
        Arrays.setAll(ratios, i -> bits[i] == 0 ? 1 : -1);
        return ratios;
    }

    static Decisions hard(byte[] bits) {
        return () -> bits;
    }
}
