package org.vesilink.io.export;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.vesilink.figure.Axis;
import org.vesilink.figure.Panel;
import org.vesilink.figure.paint.Box;
import org.vesilink.figure.paint.Plot;
import org.vesilink.figure.paint.Surface;
import org.vesilink.support.Numbers;

/** The text of a pgfplots picture as it grows, with the colours that it uses and what it will cost TeX. Lengths are in points. */
final class PgfText {
    private final StringBuilder body = new StringBuilder();
    private final Set<String> definitions = new TreeSet<>();
    private int points;

    void line(String text) {
        body.append(text).append('\n');
    }

    /** Counts work for TeX, in points of a curve. */
    void spend(int amount) {
        points += amount;
    }

    int spent() {
        return points;
    }

    /** Something that stands once, before the axes. */
    void define(String definition) {
        definitions.add(definition);
    }

    String text() {
        return definitions.stream().map(line -> line + "\n").collect(Collectors.joining()) + body;
    }

    String colour(int argb) {
        String digits = HexFormat.of().withUpperCase().toHexDigits(argb).substring(2);
        define("\\definecolor{c" + digits + "}{HTML}{" + digits + "}");
        return "c" + digits;
    }

    String stroke(Surface.Stroke stroke) {
        StringBuilder style = new StringBuilder(colour(stroke.colour()) + ", line width=" + length(stroke.width()));
        for (int i = 0; i < stroke.dashes().length; i++) {
            style.append(i == 0 ? ", dash pattern=" : " ")
                    .append(i % 2 == 0 ? "on " : "off ")
                    .append(length(stroke.dashes()[i]));
        }
        return style.toString();
    }

    static String length(double points) {
        return BigDecimal.valueOf(Math.round(points * 100), 2)
                        .stripTrailingZeros()
                        .toPlainString() + "pt";
    }

    /** Computer Modern comes in whole sizes only. */
    static String font(double size) {
        long whole = Math.max(5, (long) Math.floor(size + 0.25));
        return "font=\\fontsize{" + whole + "}{" + Math.round(1.15 * whole) + "}\\selectfont";
    }

    /** A value with six digits, or more on an axis that spans little of it. */
    static String number(Axis axis, double value) {
        double span = Math.max(Math.abs(axis.min()), Math.abs(axis.max())) / (axis.max() - axis.min());
        boolean isRounding = !axis.log() && Math.abs(value) < 1e-7 * (axis.max() - axis.min());
        return isRounding ? "0" : Numbers.format(value, 6 + Math.max(0, (int) Math.log10(span)));
    }

    /** A point in the units of a panel's axes. */
    static String point(Panel panel, double x, double y) {
        return "(" + number(panel.x(), x) + "," + number(panel.y(), y) + ")";
    }

    /** The same for a place on the page. */
    static String place(Plot plot, double x, double y) {
        Box box = plot.box();
        Panel panel = plot.panel();
        return point(
                panel,
                panel.x().valueAt((x - box.left()) / box.width()),
                panel.y().valueAt((box.bottom() - y) / box.height()));
    }

    /** An \addplot, with a few points on each line. */
    void plot(String style, List<String> coordinates) {
        spend(coordinates.size() + 8);
        line("\\addplot[" + style + ", forget plot] coordinates {");
        for (int i = 0; i < coordinates.size(); i += 5) {
            line("  " + String.join(" ", coordinates.subList(i, Math.min(coordinates.size(), i + 5))));
        }
        line("};");
    }
}
