package org.vesilink.modulation;

import java.util.List;
import java.util.stream.IntStream;
import org.vesilink.coding.SentBits;
import org.vesilink.support.Keyed;

/** A sent bit by its neighbours: two bits before it and one after, as in "00[1]0"; or the first 1, at which the vesicle is cold. */
public record Neighbourhood(int index) implements Keyed {
    private static final int PATTERNS = 16;

    public static final List<Neighbourhood> ALL =
            IntStream.rangeClosed(0, PATTERNS).mapToObj(Neighbourhood::new).toList();
    public static final Neighbourhood FIRST_ONE = ALL.get(PATTERNS);

    /** That of each bit after the preamble, which is {@code known} bits long. A 1 in the preamble leaves no first 1. */
    public static List<Neighbourhood> of(SentBits bits, int known) {
        int firstOne = bits.digits().indexOf('1');
        return IntStream.range(known, bits.length())
                .mapToObj(bit -> bit == firstOne
                        ? FIRST_ONE
                        : ALL.get((BitPattern.context(bits, bit) >> (BitPattern.AFTER - 1)) % PATTERNS))
                .toList();
    }

    /** The bit so many places from the present one, from −2 to 1. */
    public boolean isOne(int place) {
        return equals(FIRST_ONE) ? place == 0 : ((index >> (1 - place)) & 1) == 1;
    }

    @Override
    public String key() {
        return equals(FIRST_ONE) ? "first 1" : patternAround(0);
    }

    /** These four bits as a rule's pattern, with the bit at a place as the present one. */
    public String patternAround(int present) {
        StringBuilder text = new StringBuilder();
        for (int place = -2; place <= 1; place++) {
            String digit = isOne(place) ? "1" : "0";
            text.append(place == present ? "[" + digit + "]" : digit);
        }
        return text.toString();
    }

    /** For a sentence. */
    public String words() {
        return equals(FIRST_ONE) ? "the first 1" : key();
    }

    /** What helps if most errors are here, as a sentence. */
    public String remedy() {
        if (equals(FIRST_ONE)) {
            return "The link is still cold there, so a preamble helps.";
        }
        if (isOne(0)) {
            return isOne(-1)
                    ? "Even a 1 after a 1 brings too few molecules, so longer bits or a stronger signal help."
                    : "A 1 after 0s starts late, so earlier light or a later counting window helps.";
        }
        if (isOne(-1)) {
            return "The 1 before it is still arriving, so it helps to end that light earlier, or to count later.";
        }
        return "These 0s are counted too high, so less light in them, less leak or less background helps.";
    }
}
