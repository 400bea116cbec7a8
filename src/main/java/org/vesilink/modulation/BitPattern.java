package org.vesilink.modulation;

import org.vesilink.coding.SentBits;
import org.vesilink.support.InputException;

/**
 * The bits around the present one that a rule asks for, as in "0?[1]0".
 *
 * @param mask the places of a context that are not free, where a context is the 4 bits before, the bit, and the 2 after, as a number
 * @param value what stands in those places
 */
public record BitPattern(String text, int mask, int value) {
    public static final int BEFORE = 4;
    public static final int AFTER = 2;
    public static final int CONTEXTS = 1 << (BEFORE + 1 + AFTER);

    public static BitPattern parse(String field, String typed) {
        String text = typed.replaceAll("[\\s\\h]", "");
        if (!text.matches("[01?]{0," + BEFORE + "}\\[[01?]][01?]{0," + AFTER + "}")) {
            throw InputException.notAllowed(
                    field,
                    InputException.quote(typed),
                    "0, 1 and ?, with the present bit in brackets, up to " + BEFORE + " bits before it and " + AFTER
                            + " after, as in \"0[0]1\"");
        }
        String places = (text + "?".repeat(AFTER - (text.length() - 1 - text.indexOf(']')))).replaceAll("[\\[\\]]", "");
        return new BitPattern(
                text,
                Integer.parseInt(places.replace('0', '1').replace('?', '0'), 2),
                Integer.parseInt(places.replace('?', '0'), 2));
    }

    /** A bit's context. Before the first bit stand 0s; after the last, the last one repeats. */
    public static int context(SentBits bits, int index) {
        int context = 0;
        for (int i = Math.max(0, index - BEFORE); i <= index + AFTER; i++) {
            context = (context << 1) | (bits.isOne(Math.min(i, bits.length() - 1)) ? 1 : 0);
        }
        return context;
    }

    /** The same, from the context of the bit before. */
    public static int next(int context, SentBits bits, int index) {
        return ((context << 1) | (bits.digits().charAt(Math.min(index + AFTER, bits.length() - 1)) & 1))
                & (CONTEXTS - 1);
    }

    boolean matches(int context) {
        return (context & mask) == value;
    }
}
