package org.vesilink.coding;

import org.apache.commons.rng.UniformRandomProvider;

/** What is to be got across: at least one bit. Rates and error rates count these. */
public record DataBits(String digits) implements Bits {
    public static DataBits parse(String field, String text, int longest) {
        return new DataBits(Bits.digits(field, text, 1, longest));
    }

    public static DataBits random(int length, UniformRandomProvider random) {
        char[] digits = new char[length];
        for (int i = 0; i < length; i++) {
            digits[i] = random.nextLong() < 0 ? '1' : '0';
        }
        return new DataBits(new String(digits));
    }

    /** With random bits added, up to a whole number of blocks. */
    public DataBits padded(int blockLength, UniformRandomProvider random) {
        int missing = Math.floorMod(-length(), blockLength);
        return missing == 0 ? this : new DataBits(digits + random(missing, random).digits);
    }
}
