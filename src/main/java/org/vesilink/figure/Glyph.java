package org.vesilink.figure;

import java.util.List;
import java.util.Map;
import org.vesilink.modulation.Scheme;

/** The shape of a point marker. Buffers, schemes and designs each have their own, so that a shape means the same in every chart. */
public enum Glyph {
    RING,
    SQUARE,
    TRIANGLE,
    DIAMOND,
    PENTAGON,
    WEDGE,
    HOURGLASS,
    BOW_TIE,
    LEFTWARD,
    RIGHTWARD,
    /** A ring that is struck through: the point is left out. */
    STRUCK,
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

    /** The paper's buffers have fixed shapes. Any others of a chart take the rest, in their order. */
    public static Glyph buffer(double molarity, List<Double> ofChart) {
        Map<Double, Glyph> paper = Map.of(0.0, RING, 5.0, TRIANGLE, 20.0, SQUARE);
        long before = ofChart.stream()
                .filter(other -> other < molarity && !paper.containsKey(other))
                .count();
        return paper.getOrDefault(molarity, List.of(DIAMOND, PENTAGON, WEDGE).get((int) before % 3));
    }

    /** For charts in which a scheme is points and no curve. */
    public static Glyph of(Scheme scheme) {
        return List.of(DOT, PLUS, HOURGLASS, BOW_TIE, LEFTWARD, RIGHTWARD).get(scheme.slot() % 6);
    }
}
