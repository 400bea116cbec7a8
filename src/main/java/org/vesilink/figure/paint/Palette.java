package org.vesilink.figure.paint;

import org.vesilink.figure.Ink;
import org.vesilink.figure.Pen;
import org.vesilink.support.Numbers;

/** The colours of the inks. The schemes have Okabe and Ito's colour-blind-safe hues. */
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
                | switch (ink) {
                    case OOK -> pick(0xDE8F00, 0xF0B13C, 0x666666);
                    case OOK_GI -> pick(0xC2609A, 0xE394C2, 0x333333);
                    case MAM -> pick(0x0072B2, 0x56B4E9, 0x000000);
                    case MEM -> pick(0x009E73, 0x2FC79B, 0xA0A0A0);
                    case OWN_1 -> pick(0xC8401A, 0xFF8A5C, 0x1A1A1A);
                    case OWN_2 -> pick(0x5B2C9E, 0xB79CFF, 0x707070);
                    case OWN_3 -> pick(0x1F9FC4, 0xA5E8FA, 0x444444);
                    case OWN_4 -> pick(0x7F8A00, 0xDDE35A, 0x808080);
                    case OWN_5 -> pick(0x882255, 0xF0608F, 0x262626);
                    case OWN_6 -> pick(0x7A4B1E, 0xC9A27A, 0x606060);
                    case OWN_7 -> pick(0x0B5D3B, 0x9BE08C, 0x0D0D0D);
                    case OWN_8 -> pick(0x3A4350, 0xC4CCD6, 0x999999);
                    case SERIES_1 -> pick(0x7C8796, 0x9AA7B8, 0x999999);
                    case SERIES_2 -> pick(0x9B7EDE, 0x9F86E8, 0x666666);
                    case SERIES_3 -> pick(0x44268F, 0xDCD0FF, 0x000000);
                    case SERIES_4 -> pick(0x8C510A, 0xD8B365, 0x404040);
                    case ALERT -> pick(0xCF3A1E, 0xFF7B62, 0x000000);
                    case TEXT -> pick(0x1F2328, 0xE0E6ED, 0x000000);
                    case MUTED -> pick(0x656D76, 0x8F99A5, 0x555555);
                    case GRID -> pick(0xE2E6EA, 0x282F39, 0xE0E0E0);
                    case SHADE -> pick(0xEEF1F4, 0x1B222C, 0xEEEEEE);
                    case WASH -> pick(0xF0E8FC, 0x261F42, 0xD9D9D9);
                    case CREAM -> pick(0xFFF1C9, 0x3A3014, 0xC4C4C4);
                    case TINT -> pick(0xDDD3F5, 0x352C57, 0xCCCCCC);
                    case PAPER -> pick(0xFFFFFF, 0x0D1117, 0xFFFFFF);
                };
    }

    private int pick(int light, int dark, int grey) {
        return switch (this) {
            case LIGHT -> light;
            case DARK -> dark;
            case GREYSCALE -> grey;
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
