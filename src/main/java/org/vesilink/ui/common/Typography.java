package org.vesilink.ui.common;

import java.io.ByteArrayInputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.vesilink.io.SafeFiles;

/** The window's typeface, and the width of text in it. */
public final class Typography {
    private static final String FAMILY = "Inter";
    private static final int MOST_REMEMBERED = 4000;
    private static final double PROBE_SIZE = 100;
    private static final Map<Double, Font> FONTS = new HashMap<>();
    private static final Map<String, Double> WIDTHS = new HashMap<>();

    private Typography() {}

    public static void load() {
        for (String style : List.of("Regular", "Bold")) {
            Font.loadFont(
                    new ByteArrayInputStream(
                            SafeFiles.resource("/com/formdev/flatlaf/fonts/inter/Inter-" + style + ".otf")),
                    13);
        }
    }

    /** Sizes are rounded to half a pixel, as each one fills a glyph cache of its own. */
    public static Font font(double size) {
        return FONTS.computeIfAbsent(rounded(size), key -> Font.font(FAMILY, key));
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
