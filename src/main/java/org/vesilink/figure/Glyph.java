package org.vesilink.figure;

import java.util.List;

/** The shape of a point marker. */
public enum Glyph {
    RING,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    DOT,
    /** A small dot, for many points. */
    SPECK,
    /** A downward arrow: the value is an upper bound. */
    BOUND,
    CROSS,
    PLUS,
    /** A large open circle, which rings a point of a curve. */
    HALO,
    /** The last five, and the cross, tell compared designs apart. */
    OPEN_TRIANGLE,
    OPEN_DIAMOND,
    OPEN_SQUARE,
    OPEN_WEDGE,
    STAR;

    /** The shape of a compared design. */
    public static Glyph design(int index) {
        return List.of(OPEN_TRIANGLE, OPEN_DIAMOND, STAR, OPEN_SQUARE, OPEN_WEDGE, CROSS)
                .get(index);
    }

    /** The shapes that tell buffers apart. */
    public static Glyph series(int index) {
        return List.of(RING, SQUARE, TRIANGLE, DIAMOND, PLUS).get(index % 5);
    }
}
