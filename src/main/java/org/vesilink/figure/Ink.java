package org.vesilink.figure;

import java.util.List;

/** A colour by its role. A palette turns it into a colour for a theme or for print. The first twelve are the schemes', by their slots. */
public enum Ink {
    OOK,
    OOK_GI,
    MAM,
    MEM,
    OWN_1,
    OWN_2,
    OWN_3,
    OWN_4,
    OWN_5,
    OWN_6,
    OWN_7,
    OWN_8,
    SERIES_1,
    SERIES_2,
    SERIES_3,
    SERIES_4,
    ALERT,
    TEXT,
    MUTED,
    GRID,
    SHADE,
    WASH,
    CREAM,
    TINT,
    PAPER;

    /** The ink of a compared design that has one scheme. They are those of the own schemes that are least often in use. */
    public static Ink design(int index) {
        return List.of(OWN_5, OWN_2, OWN_4, OWN_3, OWN_6, OWN_8).get(index);
    }

    /** The inks of one scheme's curves at further buffers. No design has them. */
    public static Ink buffer(int index) {
        return List.of(OWN_1, SERIES_2, SERIES_4, OWN_7, SERIES_3, SERIES_1).get(index % 6);
    }

    /** The ink of a set of measured data. The first is neutral, as it often stands among the schemes' curves. */
    public static Ink data(int index) {
        return List.of(SERIES_1, OWN_5, OWN_2, OWN_4, OWN_3, OWN_6, OWN_8, OWN_1)
                .get(index);
    }

    /** The inks for things that are no schemes. */
    public static Ink series(int index) {
        return List.of(SERIES_1, SERIES_2, SERIES_3, SERIES_4).get(index % 4);
    }
}
