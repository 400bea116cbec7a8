package org.vesilink.coding;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** The codes that have names. */
public final class Codes {
    public static final BlockCode NONE = Codebook.of("none", "0 1");

    /** As in IEEE 802.3: a 1 rises in the middle. */
    public static final BlockCode MANCHESTER = Codebook.of("manchester", "10 01");

    /** The data symbols of FDDI and 100BASE-TX, which never put more than three 0s in a row. */
    public static final BlockCode FOUR_B_FIVE_B = Codebook.of(
            "4b5b", "11110 01001 10100 10101 01010 01011 01110 01111 10010 10011 10110 10111 11010 11011 11100 11101");

    public static final List<Code> FIXED = Stream.<Code>concat(
                    Stream.of(NONE, MANCHESTER, FOUR_B_FIVE_B), ConvolutionalCode.ALL.stream())
            .toList();

    private static final Pattern BCH = Pattern.compile("(?i)bch\\W*(\\d{1,6})[\\W_]+(\\d{1,6})\\)?");

    private Codes() {}

    public static Code named(String field, String text) {
        Matcher size = BCH.matcher(text.strip().replace('_', '-'));
        return size.matches()
                ? Bch.of(field, Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2)))
                : Keyed.find(FIXED, text)
                        .orElseThrow(
                                () -> InputException.notAllowed(
                                        field,
                                        InputException.quote(text),
                                        "none, manchester, 4b5b, bch-N-K such as bch-7-4, conv-1/2, conv-2/3, conv-3/4, conv-5/6, or an own codebook"));
    }
}
