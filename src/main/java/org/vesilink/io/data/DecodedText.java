package org.vesilink.io.data;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.vesilink.io.TextDecoder;
import org.vesilink.support.InputException;

/** A file's text, and the encoding that it was read in. */
record DecodedText(String text, Charset charset) {
    private static final List<String> GUESSED =
            List.of("UTF-8", "windows-1252", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE");

    static DecodedText decode(byte[] bytes, Optional<Charset> chosen) {
        if (chosen.isEmpty()) {
            String text = TextDecoder.decode(bytes);
            return new DecodedText(
                    text,
                    GUESSED.stream()
                            .map(Charset::forName)
                            .filter(charset -> plain(new String(bytes, charset)).startsWith(plain(text)))
                            .findFirst()
                            .orElse(StandardCharsets.UTF_8));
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

    /** Without byte-order marks, the DOS end mark and no-break spaces. */
    private static String plain(String text) {
        return text.replace("\uFEFF", "")
                .replace("\u001A", "")
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ');
    }
}
