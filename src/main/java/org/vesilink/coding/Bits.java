package org.vesilink.coding;

import org.vesilink.support.InputException;

/** A sequence of bits, held as its digits. What the user sends and what the LED sends are different types, with a {@link Code} between them. */
public sealed interface Bits permits DataBits, SentBits {
    String digits();

    default int length() {
        return digits().length();
    }

    default boolean isOne(int index) {
        return digits().charAt(index) == '1';
    }

    /** One 0 or 1 for each bit. */
    default byte[] values() {
        byte[] values = new byte[length()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (byte) (digits().charAt(i) & 1);
        }
        return values;
    }

    static String digits(byte[] values) {
        char[] digits = new char[values.length];
        for (int i = 0; i < values.length; i++) {
            digits[i] = (char) ('0' + values[i]);
        }
        return new String(digits);
    }

    /** Reads 0s and 1s, with any white space, commas or underscores between them. */
    static String digits(String field, String text, int shortest, int longest) {
        StringBuilder digits = new StringBuilder();
        String allowed = shortest + " to " + longest + " digits, each 0 or 1";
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
        if (digits.length() < shortest || digits.length() > longest) {
            throw InputException.notAllowed(field, "a length of " + digits.length(), allowed);
        }
        return digits.toString();
    }
}
