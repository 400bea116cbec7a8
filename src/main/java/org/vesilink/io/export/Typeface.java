package org.vesilink.io.export;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.vesilink.io.SafeFiles;

/**
 * Liberation Sans, which PDFBox ships. It has the widths of Arial and Helvetica, so an SVG keeps its layout wherever
 * it is opened, and no format depends on the fonts that a machine has.
 */
final class Typeface {
    static final String CSS_FAMILY = "Arial, Helvetica, 'Liberation Sans', sans-serif";
    /** PDFBox has no italic file. That of Arial is its upright one, slanted by 12 degrees. */
    static final double SLANT = 0.21;

    private static final byte[] FILE =
            SafeFiles.resource("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");

    private final TrueTypeFont font;
    private final CmapLookup glyphs;

    Typeface() {
        try {
            font = new TTFParser().parse(new RandomAccessReadBuffer(FILE));
            glyphs = font.getUnicodeCmapLookup();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static InputStream file() {
        return new ByteArrayInputStream(FILE);
    }

    /** The text with a question mark for each character that the font lacks. */
    String printable(String text) {
        return text.codePoints()
                .mapToObj(c -> glyphs.getGlyphId(c) == 0 ? "?" : Character.toString(c))
                .collect(Collectors.joining());
    }

    /** The characters of a text that the font lacks, each once. */
    String missing(String text) {
        return text.codePoints()
                .distinct()
                .filter(c -> glyphs.getGlyphId(c) == 0)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    double width(String text, double size) {
        try {
            double units = 0;
            for (int c : text.codePoints().toArray()) {
                units += font.getAdvanceWidth(glyphs.getGlyphId(c));
            }
            return units * size / font.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
