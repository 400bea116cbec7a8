package org.vesilink.figure;

import java.util.List;

/** A colour for the light theme, the dark theme and greyscale print, each as RGB. The schemes have Okabe and Ito's colour-blind-safe hues. */
public record Ink(int light, int dark, int grey) {
    public static final Ink OOK = new Ink(0xDE8F00, 0xF0B13C, 0x666666);
    public static final Ink OOK_GI = new Ink(0xC2609A, 0xE394C2, 0x333333);
    public static final Ink MAM = new Ink(0x0072B2, 0x56B4E9, 0x000000);
    public static final Ink MEM = new Ink(0x009E73, 0x2FC79B, 0xA0A0A0);
    public static final Ink OWN_1 = new Ink(0xC8401A, 0xFF8A5C, 0x1A1A1A);
    public static final Ink OWN_2 = new Ink(0x5B2C9E, 0xB79CFF, 0x707070);
    public static final Ink OWN_3 = new Ink(0x1F9FC4, 0xA5E8FA, 0x444444);
    public static final Ink OWN_4 = new Ink(0x7F8A00, 0xDDE35A, 0x808080);
    public static final Ink OWN_5 = new Ink(0x882255, 0xF0608F, 0x262626);
    public static final Ink OWN_6 = new Ink(0x7A4B1E, 0xC9A27A, 0x606060);
    public static final Ink OWN_7 = new Ink(0x0B5D3B, 0x9BE08C, 0x0D0D0D);
    public static final Ink OWN_8 = new Ink(0x3A4350, 0xC4CCD6, 0x999999);
    public static final Ink SERIES_1 = new Ink(0x7C8796, 0x9AA7B8, 0x999999);
    public static final Ink SERIES_2 = new Ink(0x9B7EDE, 0x9F86E8, 0x666666);
    public static final Ink SERIES_3 = new Ink(0x44268F, 0xDCD0FF, 0x000000);
    public static final Ink SERIES_4 = new Ink(0x8C510A, 0xD8B365, 0x404040);
    public static final Ink ALERT = new Ink(0xCF3A1E, 0xFF7B62, 0x000000);
    public static final Ink TEXT = new Ink(0x1F2328, 0xE0E6ED, 0x000000);
    public static final Ink MUTED = new Ink(0x656D76, 0x8F99A5, 0x555555);
    public static final Ink GRID = new Ink(0xE2E6EA, 0x282F39, 0xE0E0E0);
    public static final Ink SHADE = new Ink(0xEEF1F4, 0x1B222C, 0xEEEEEE);
    public static final Ink WASH = new Ink(0xF0E8FC, 0x261F42, 0xD9D9D9);
    public static final Ink CREAM = new Ink(0xFFF1C9, 0x3A3014, 0xC4C4C4);
    public static final Ink TINT = new Ink(0xDDD3F5, 0x352C57, 0xCCCCCC);
    public static final Ink PAPER = new Ink(0xFFFFFF, 0x0D1117, 0xFFFFFF);

    /** By the schemes' slots. */
    public static final List<Ink> OF_SCHEMES =
            List.of(OOK, OOK_GI, MAM, MEM, OWN_1, OWN_2, OWN_3, OWN_4, OWN_5, OWN_6, OWN_7, OWN_8);

    /** A darker colour could not be seen in the dark theme. */
    private static final int DARKEST_ON_DARK = 70;

    /** A colour that the user has chosen. */
    public static Ink of(int rgb) {
        int luma = (int) Math.round(0.299 * (rgb >> 16) + 0.587 * ((rgb >> 8) & 0xFF) + 0.114 * (rgb & 0xFF));
        int halfwayToWhite = (rgb >> 1) | 0x808080;
        return new Ink(rgb, luma < DARKEST_ON_DARK ? halfwayToWhite : rgb, luma * 0x010101);
    }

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
