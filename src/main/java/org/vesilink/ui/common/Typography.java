package org.vesilink.ui.common;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.text.Font;
import javafx.scene.text.FontPosture;
import javafx.scene.text.Text;
import org.vesilink.io.SafeFiles;

/** The window's typeface, and the width of text in it. */
public final class Typography {
    private static final String FAMILY = "Inter";
    private static final int MOST_REMEMBERED = 4000;
    private static final double PROBE_SIZE = 100;
    private static final Map<Face, Font> FONTS = new HashMap<>();
    private static final Map<String, Double> WIDTHS = new HashMap<>();

    private record Face(double size, boolean italic) {}

    private Typography() {}

    public static void load() {
        for (String style : List.of("Regular", "Bold", "Italic", "BoldItalic")) {
            Font.loadFont(
                    new ByteArrayInputStream(
                            SafeFiles.resource("/com/formdev/flatlaf/fonts/inter/Inter-" + style + ".otf")),
                    13);
        }
    }

    /** Sizes are rounded to half a pixel, as each one fills a glyph cache of its own. */
    public static Font font(double size) {
        return font(size, false);
    }

    static Font font(double size, boolean italic) {
        return FONTS.computeIfAbsent(
                new Face(rounded(size), italic), face -> Font.font(FAMILY, posture(italic), face.size));
    }

    static FontPosture posture(boolean italic) {
        return italic ? FontPosture.ITALIC : FontPosture.REGULAR;
    }

    private static double rounded(double size) {
        return Math.round(2 * size) / 2.0;
    }

    public static double width(String text, double size) {
        if (WIDTHS.size() > MOST_REMEMBERED) {
            WIDTHS.clear();
        }
        return rounded(size)
                / PROBE_SIZE
                * WIDTHS.computeIfAbsent(text, key -> {
                    Text probe = new Text(key);
                    probe.setFont(font(PROBE_SIZE));
                    return probe.getLayoutBounds().getWidth();
                });
    }
}
