package org.vesilink.coding;

/** What the LED sends: a preamble, or data after its code. Each takes one bit duration. */
public record SentBits(String digits) implements Bits {
    public static final SentBits NONE = new SentBits("");

    public SentBits then(SentBits more) {
        return new SentBits(digits + more.digits);
    }

    /** Without the first {@code count}. */
    public SentBits after(int count) {
        return new SentBits(digits.substring(count));
    }
}
