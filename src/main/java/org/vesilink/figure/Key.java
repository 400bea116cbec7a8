package org.vesilink.figure;

import org.vesilink.modulation.Scheme;

/** One entry of a legend. Hiding it hides the marks that have its label in their name. */
public record Key(String label, Pen pen, Swatch swatch, Glyph glyph) {
    /** What stands before the label. */
    public enum Swatch {
        LINE,
        AREA,
        GLYPH,
        NONE
    }

    /** A remark that stands among the keys. */
    public static Key note(String label) {
        return new Key(label, Pen.solid(Ink.TEXT), Swatch.NONE, Glyph.DOT);
    }

    public static Key line(String label, Pen pen) {
        return new Key(label, pen, Swatch.LINE, Glyph.DOT);
    }

    public static Key area(String label, Pen pen) {
        return new Key(label, pen, Swatch.AREA, Glyph.DOT);
    }

    public static Key glyph(String label, Ink ink, Glyph glyph) {
        return new Key(label, Pen.solid(ink), Swatch.GLYPH, glyph);
    }

    public static Key of(Scheme scheme) {
        return line(scheme.label(), Pen.of(scheme));
    }
}
