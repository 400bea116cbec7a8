package org.vesilink.study.message;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.vesilink.coding.Bits;
import org.vesilink.coding.BlockCode;
import org.vesilink.coding.Code;
import org.vesilink.coding.DataBits;
import org.vesilink.coding.SentBits;
import org.vesilink.detection.Counts;
import org.vesilink.detection.Detection;
import org.vesilink.link.LinkModel;
import org.vesilink.link.MemoryBudget;
import org.vesilink.modulation.Scheme;
import org.vesilink.scenario.Limits;
import org.vesilink.scenario.Scenario;
import org.vesilink.support.InputException;

/**
 * A text sent as UTF-8 with one scheme, and what arrived.
 *
 * @param earlierRounds the text after each of the decoder's rounds before the one that last changed it
 */
public record ReceivedText(
        Scheme scheme,
        Detection detected,
        List<Letter> letters,
        List<List<Letter>> earlierRounds,
        int wrongDataBits,
        boolean exhausted) {
    private static final String UNREADABLE = "\uFFFD";

    /** One character as a reader sees it. A wrong one is safe to show, whatever its bytes were. A corrected one was hit on its way, and put right by the decoder. */
    public record Letter(String text, boolean wrong, boolean corrected) {}

    /** The text's bits, most significant first. */
    public static DataBits encode(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length == 0 || bytes.length > Limits.MESSAGE_BYTES) {
            throw InputException.notAllowed(
                    "Message",
                    "a length of " + bytes.length + " bytes",
                    "1 to " + Limits.MESSAGE_BYTES + " bytes of UTF-8");
        }
        StringBuilder digits = new StringBuilder();
        for (byte octet : bytes) {
            digits.append(Integer.toBinaryString((octet & 0xFF) | 0x100), 1, 9);
        }
        return new DataBits(digits.toString());
    }

    /** Sends the text with each scheme that can run. All meet the same luck, so their differences are their own. */
    public static List<ReceivedText> send(Scenario scenario, String text, long seed) {
        return MemoryBudget.run(scenario, () -> send(scenario, text, encode(text), seed));
    }

    private static List<ReceivedText> send(Scenario scenario, String text, DataBits bits, long seed) {
        SentBits sent = scenario.chain().send(bits);
        Code code = scenario.chain().code();
        LinkModel link = new LinkModel(scenario, scenario.ber().sequences().list(), sent.length());
        return scenario.schemes().stream()
                .filter(link.modulator()::supports)
                .map(scheme -> {
                    Counts expected = link.send(scheme, sent);
                    Detection detected =
                            Detection.drawn(expected, link.receiver(scheme).apply(expected), new SplitMix64(seed));
                    return decoded(scheme, text, code, detected, link.isExhausted(expected));
                })
                .toList();
    }

    private static ReceivedText decoded(Scheme scheme, String text, Code code, Detection detected, boolean exhausted) {
        DataBits bits = encode(text);
        List<byte[]> rounds = new ArrayList<>(code.decoder(bits.length()).rounds(detected.decisions(), 0));
        byte[] last = rounds.get(rounds.size() - 1);
        while (rounds.size() > 1 && Arrays.equals(rounds.get(rounds.size() - 2), last)) {
            rounds.remove(rounds.size() - 1);
        }
        // A convolutional code spreads each data bit over the whole sequence, so there a bit is hit if an earlier round
        // got it wrong.
        BitSet hit = code instanceof BlockCode blocks ? hit(blocks, detected) : new BitSet();
        List<List<Letter>> texts = new ArrayList<>();
        for (byte[] round : rounds) {
            texts.add(decode(text, new DataBits(Bits.digits(round)), hit));
            hit.or(wrongBits(bits, round));
        }
        return new ReceivedText(
                scheme,
                detected,
                texts.get(texts.size() - 1),
                List.copyOf(texts.subList(0, texts.size() - 1)),
                wrongBits(bits, last).cardinality(),
                exhausted);
    }

    private static BitSet wrongBits(DataBits sent, byte[] decoded) {
        BitSet wrong = new BitSet();
        IntStream.range(0, decoded.length)
                .filter(bit -> sent.isOne(bit) != (decoded[bit] == 1))
                .forEach(wrong::set);
        return wrong;
    }

    /** The data bits that an error on the way has touched: its own bit under a systematic code, and otherwise its whole block. */
    private static BitSet hit(BlockCode code, Detection detected) {
        BitSet hit = new BitSet();
        boolean systematic = code.isSystematic();
        IntStream.range(detected.known(), detected.counts().length)
                .filter(detected::isWrong)
                .map(bit -> bit - detected.known())
                .forEach(bit -> {
                    int start = bit / code.sentLength() * code.dataLength();
                    int place = Math.min(bit % code.sentLength(), code.dataLength());
                    hit.set(
                            systematic ? start + place : start,
                            start + (systematic ? Math.min(place + 1, code.dataLength()) : code.dataLength()));
                });
        return hit;
    }

    /** Each character is decoded from its own bytes, so that a damaged one does not shift the rest. */
    public static List<Letter> decode(String text, DataBits bits, BitSet hit) {
        List<Letter> letters = new ArrayList<>();
        Matcher characters = Pattern.compile("\\X").matcher(text);
        int bit = 0;
        while (characters.find()) {
            byte[] sent = characters.group().getBytes(StandardCharsets.UTF_8);
            byte[] got = new byte[sent.length];
            for (int i = 0; i < 8 * got.length; i++, bit++) {
                got[i / 8] = (byte) ((got[i / 8] << 1) | (bits.isOne(bit) ? 1 : 0));
            }
            String read = new String(got, StandardCharsets.UTF_8);
            boolean wrong = !Arrays.equals(sent, got);
            letters.add(new Letter(
                    wrong ? visible(read) : read.replaceAll("\\p{Cc}", " "),
                    wrong,
                    !wrong && !hit.get(bit - 8 * got.length, bit).isEmpty()));
        }
        return List.copyOf(letters);
    }

    /** Keeps one visible character that reads left to right. Controls, marks and the like could hide or reorder others. */
    private static String visible(String damaged) {
        byte direction = Character.getDirectionality(damaged.codePointAt(0));
        boolean reverses = direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
        return damaged.matches("[\\p{L}\\p{N}\\p{P}\\p{S}]") && !reverses ? damaged : UNREADABLE;
    }

    public long wrongLetters() {
        return letters.stream().filter(Letter::wrong).count();
    }
}
