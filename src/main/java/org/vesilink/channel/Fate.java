package org.vesilink.channel;

/**
 * What became of one molecule.
 *
 * @param age at which it was absorbed or decayed; infinite if it is still on its way
 */
public record Fate(double age, boolean absorbed) {
    static final Fate ON_ITS_WAY = new Fate(Double.POSITIVE_INFINITY, false);

    /** Infinite unless it was absorbed. */
    public double absorptionAge() {
        return absorbed ? age : Double.POSITIVE_INFINITY;
    }
}
