package org.vesilink.figure.paint;

import org.vesilink.figure.Ink;
import org.vesilink.figure.Pen;
import org.vesilink.support.Numbers;

/** Chooses among an ink's colours, and colours a map. */
public enum Palette {
    LIGHT,
    DARK,
    GREYSCALE;

    /** Nine stops of viridis (van der Walt and Smith, CC0), whose lightness rises evenly. */
    private static final int[] VIRIDIS = {
        0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725
    };

    private static final int OPAQUE = 0xFF000000;

    public int colour(Ink ink) {
        return OPAQUE
                | switch (this) {
                    case LIGHT -> ink.light();
                    case DARK -> ink.dark();
                    case GREYSCALE -> ink.grey();
                };
    }

    /** A faint pen is mixed with the paper and not made transparent, which printers and PDF/A dislike. */
    public int colour(Pen pen) {
        return mix(colour(Ink.PAPER), colour(pen.ink()), pen.opacity());
    }

    /** A map's colour for a share from 0 to 1 of its scale. */
    public int heat(double share) {
        double clamped = Numbers.clamp(share, 0, 1);
        if (this == GREYSCALE) {
            return mix(0x303030, 0xF4F4F4, clamped);
        }
        int stop = Math.min(VIRIDIS.length - 2, (int) (clamped * (VIRIDIS.length - 1)));
        return mix(VIRIDIS[stop], VIRIDIS[stop + 1], clamped * (VIRIDIS.length - 1) - stop);
    }

    public static int mix(int from, int to, double share) {
        int mixed = OPAQUE;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round(((from >> shift) & 0xFF) * (1 - share) + ((to >> shift) & 0xFF) * share) << shift;
        }
        return mixed;
    }
}
