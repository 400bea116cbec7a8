package org.vesilink.io.export;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.vesilink.figure.Mark;
import org.vesilink.figure.paint.Box;
import org.vesilink.io.XmlWriter;
import org.vesilink.support.Markup;

/**
 * SVG through the JDK's XML writer. Batik's generator is not used, as it would split a label with a subscript into
 * separate texts; here each label stays one editable text element.
 */
final class SvgSurface extends PageSurface {
    private final XmlWriter xml = new XmlWriter();

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String hex(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour).substring(2);
    }

    private static String points(double[] x, double[] y) {
        return IntStream.range(0, x.length)
                .mapToObj(i -> number(x[i]) + "," + number(y[i]))
                .collect(Collectors.joining(" "));
    }

    @Override
    void begin(double width, double height, String title) {
        xml.open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "width",
                        number(width) + "pt",
                        "height",
                        number(height) + "pt",
                        "viewBox",
                        "0 0 " + number(width) + " " + number(height),
                        "font-family",
                        Typeface.CSS_FAMILY,
                        "stroke-linejoin",
                        "round")
                .line();
        xml.open("title").text(Markup.plain(title)).close().line();
    }

    @Override
    byte[] finish(Map<EmbeddedScenario.Part, String> carried) {
        xml.open("metadata");
        carried.forEach((part, text) -> EmbeddedScenario.write(xml, part, text));
        return xml.close().line().finish().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void polyline(double[] x, double[] y, Stroke stroke) {
        xml.empty(
                        "polyline",
                        "points",
                        points(x, y),
                        "fill",
                        "none",
                        "stroke",
                        hex(stroke.colour()),
                        "stroke-width",
                        number(stroke.width()),
                        "stroke-dasharray",
                        Arrays.stream(stroke.dashes())
                                .mapToObj(SvgSurface::number)
                                .collect(Collectors.joining(" ")))
                .line();
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        xml.empty("polygon", "points", points(x, y), "fill", hex(colour)).line();
    }

    @Override
    public void rectangle(Box box, int colour) {
        xml.empty(
                        "rect",
                        "x",
                        number(box.left()),
                        "y",
                        number(box.top()),
                        "width",
                        number(box.width()),
                        "height",
                        number(box.height()),
                        "fill",
                        hex(colour))
                .line();
    }

    @Override
    public void circle(double x, double y, double radius, int colour) {
        xml.empty("circle", "cx", number(x), "cy", number(y), "r", number(radius), "fill", hex(colour))
                .line();
    }

    @Override
    public void text(String markup, double x, double y, double size, int colour, Mark.Align align, boolean upward) {
        List<Markup.Run> runs = Markup.runs(markup);
        // Some viewers anchor each tspan on its own, so a label with scripts is placed by its start.
        boolean anchored = runs.size() == 1 && align != Mark.Align.START;
        xml.open(
                "text",
                "x",
                number(anchored ? x : x - lead(markup, size, align)),
                "y",
                number(y),
                "font-size",
                number(size),
                "fill",
                hex(colour),
                "text-anchor",
                anchored ? align.name().toLowerCase(Locale.ROOT) : "",
                "transform",
                upward ? "rotate(-90 " + number(x) + " " + number(y) + ")" : "",
                "xml:space",
                runs.size() > 1 ? "preserve" : "");
        double drop = 0;
        for (Markup.Run run : runs) {
            if (run.scale() == 1 && !run.italic() && drop == 0) {
                xml.text(run.text());
            } else {
                xml.open(
                                "tspan",
                                "dy",
                                number(run.drop(size) - drop),
                                "font-size",
                                number(run.size(size)),
                                "font-style",
                                run.italic() ? "italic" : "")
                        .text(run.text())
                        .close();
            }
            drop = run.drop(size);
        }
        xml.close().line();
    }
}
