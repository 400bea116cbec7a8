package org.vesilink.format;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes a text file however an editor saved it. */
public final class TextDecoder {
    private TextDecoder() {}

    public static String decode(byte[] bytes) {
        String text;
        try {
            text = charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            // A wrong guess at a code page cannot change a value: beyond ASCII only µ, ² and ³ mean anything, and a
            // unit that is not recognised is refused.
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        // Byte-order marks and the DOS end mark go, and no-break spaces from word processors become spaces.
        return text.replaceAll("^\uFEFF+|\u001A$", "").replaceAll("[\u00A0\u202F]", " ");
    }

    /** By the byte-order mark, or else by where the zero bytes of the first, ASCII, character fall. */
    private static Charset charset(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        if (bytes[0] == 0 && bytes[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (bytes[2] == 0 && bytes[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (bytes[0] == 0 || bytes[0] == (byte) 0xFE) {
            return StandardCharsets.UTF_16BE;
        }
        return bytes[1] == 0 || bytes[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
