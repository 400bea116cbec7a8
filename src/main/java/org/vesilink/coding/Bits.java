package org.vesilink.coding;

import org.apache.commons.rng.UniformRandomProvider;
import org.vesilink.support.InputException;

/** A sequence of at least one bit, held as its digits. */
public record Bits(String digits) {
    /** Reads 0s and 1s, with any white space, commas or underscores between them. */
    public static Bits parse(String field, String text, int longest) {
        StringBuilder digits = new StringBuilder();
        String allowed = "1 to " + longest + " digits, each 0 or 1";
        text.codePoints().forEach(c -> {
            if (c == '0' || c == '1') {
                digits.append((char) c);
            } else if (!Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != ',' && c != '_') {
                throw InputException.notAllowed(
                        field,
                        InputException.quote(Character.toString(c)) + " in " + InputException.quote(text),
                        allowed);
            }
        });
        if (digits.isEmpty() || digits.length() > longest) {
            throw InputException.notAllowed(field, "a length of " + digits.length(), allowed);
        }
        return new Bits(digits.toString());
    }

    public static Bits random(int length, UniformRandomProvider random) {
        char[] digits = new char[length];
        for (int i = 0; i < length; i++) {
            digits[i] = random.nextLong() < 0 ? '1' : '0';
        }
        return new Bits(new String(digits));
    }

    public int length() {
        return digits.length();
    }

    public boolean isOne(int index) {
        return digits.charAt(index) == '1';
    }
}
