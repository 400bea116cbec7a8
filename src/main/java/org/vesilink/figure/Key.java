package org.vesilink.figure;

import java.util.Optional;
import org.vesilink.modulation.Scheme;

/**
 * One entry of a legend. Hiding it hides the marks that have its tag.
 *
 * @param detail what its label adds after a colon, such as a design's only scheme
 * @param defaultTag its tag before the user renamed it
 */
public record Key(Tag tag, Pen pen, Swatch swatch, Glyph glyph, Optional<Tag> detail, Tag defaultTag) {

    public Key(Tag tag, Pen pen, Swatch swatch, Glyph glyph, Optional<Tag> detail) {
        this(tag, pen, swatch, glyph, detail, tag);
    }

    public Key(Tag tag, Pen pen, Swatch swatch, Glyph glyph) {
        this(tag, pen, swatch, glyph, Optional.empty());
    }

    /** What stands before the label. A hatched or empty swatch is a remark, and hides nothing. */
    public enum Swatch {
        LINE,
        MARKED_LINE,
        AREA,
        /** An area between two thin lines. */
        BAND,
        GLYPH,
        HATCH,
        NONE
    }

    public String label() {
        return tag.label() + detail.map(more -> ": " + more.label()).orElse("");
    }

    public Key renamed(Tag newTag, Optional<Tag> newDetail) {
        return new Key(newTag, pen, swatch, glyph, newDetail, defaultTag);
    }

    public boolean hides() {
        return swatch != Swatch.NONE && swatch != Swatch.HATCH;
    }

    /** A remark that stands among the keys. */
    public static Key note(String label) {
        return new Key(Tag.role(label), Pen.solid(Ink.TEXT), Swatch.NONE, Glyph.DOT);
    }

    public static Key line(String label, Pen pen) {
        return new Key(Tag.role(label), pen, Swatch.LINE, Glyph.DOT);
    }

    public static Key area(String label, Pen pen) {
        return new Key(Tag.role(label), pen, Swatch.AREA, Glyph.DOT);
    }

    public static Key glyph(String label, Ink ink, Glyph glyph) {
        return glyph(Tag.role(label), ink, glyph);
    }

    public static Key glyph(Tag tag, Ink ink, Glyph glyph) {
        return new Key(tag, Pen.solid(ink), Swatch.GLYPH, glyph);
    }

    public static Key of(Scheme scheme) {
        return new Key(Tag.of(scheme), Pen.of(scheme), Swatch.LINE, Glyph.DOT);
    }
}
