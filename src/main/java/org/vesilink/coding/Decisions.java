package org.vesilink.coding;

import java.util.Arrays;

/** What a receiver makes of one transmission, and hands to the decoder. The preamble is not among its bits. */
public interface Decisions {
    /** The ratio that a hard decision stands for: wrong once in 55, about as often as a code can bear. */
    double HARD_RATIO = 4;

    /** Hard decisions: a 0 or a 1 for each sent bit. */
    byte[] bits();

    /**
     * Soft decisions: ln P(0)/P(1) for each sent bit, from all but that bit's own prior. A receiver that decides hard gives all its decisions one weight.
     *
     * @param priors the same ratios, as far as the decoder knows them already
     */
    default double[] logLikelihoodRatios(double[] priors) {
        byte[] bits = bits();
        double[] ratios = new double[bits.length];
        Arrays.setAll(ratios, i -> bits[i] == 0 ? HARD_RATIO : -HARD_RATIO);
        return ratios;
    }

    /** Whether its ratios say how sure it is of each bit. */
    default boolean isSoft() {
        return false;
    }

    /** How often the receiver and the decoder may hand each other their ratios. */
    default int iterations() {
        return 1;
    }

    static Decisions hard(byte[] bits) {
        return () -> bits;
    }
}
