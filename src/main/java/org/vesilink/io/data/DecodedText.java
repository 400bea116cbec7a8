package org.vesilink.io.data;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.vesilink.format.TextDecoder;
import org.vesilink.support.InputException;

/** A file's text, and the encoding that it was read in. */
record DecodedText(String text, Charset charset) {
    private static final List<String> WIDE = List.of("UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");
    private static final int HEAD_BYTES = 64;

    static DecodedText decode(byte[] bytes, Optional<Charset> chosen) {
        if (chosen.isEmpty()) {
            return guess(bytes);
        }
        try {
            return new DecodedText(
                    plain(chosen.get()
                            .newDecoder()
                            .decode(ByteBuffer.wrap(bytes))
                            .toString()),
                    chosen.get());
        } catch (CharacterCodingException e) {
            throw new InputException("this is not " + chosen.get().name() + " text; give another --encoding, or none.");
        }
    }

    private static DecodedText guess(byte[] bytes) {
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        if (utf8.indexOf('\uFFFD') < 0 && utf8.indexOf(0) < 0) {
            return new DecodedText(plain(utf8), StandardCharsets.UTF_8);
        }
        // The decoder does not tell its guess, but only that one gives the same beginning.
        String text = TextDecoder.decode(bytes);
        byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES));
        Charset other = text.contains("\uFFFD") ? StandardCharsets.UTF_8 : Charset.forName("windows-1252");
        return new DecodedText(
                text,
                WIDE.stream()
                        .map(Charset::forName)
                        .filter(charset -> text.startsWith(plain(new String(head, charset))))
                        .findFirst()
                        .orElse(other));
    }

    /** Without byte-order marks, the DOS end mark and no-break spaces. */
    private static String plain(String text) {
        return text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ');
    }
}
