package org.vesilink.io.export;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.vesilink.figure.Mark;
import org.vesilink.figure.paint.Box;
import org.vesilink.support.Markup;

/**
 * SVG through the JDK's XML writer. Batik's generator is not used, as it would split a label with a subscript into
 * separate texts; here each label stays one editable text element.
 */
final class SvgSurface extends PageSurface {
    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;

    @FunctionalInterface
    private interface Writing {
        void run() throws XMLStreamException;
    }

    SvgSurface() {
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void write(Writing writing) {
        try {
            writing.run();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private void open(String element, String... attributes) throws XMLStreamException {
        xml.writeStartElement(element);
        for (int i = 0; i < attributes.length; i += 2) {
            if (!attributes[i + 1].isEmpty()) {
                xml.writeAttribute(attributes[i], attributes[i + 1]);
            }
        }
    }

    private void close() throws XMLStreamException {
        xml.writeEndElement();
        xml.writeCharacters("\n");
    }

    private void shape(String element, String... attributes) {
        write(() -> {
            open(element, attributes);
            close();
        });
    }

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

    /** XML cannot hold most control characters, escaped or not. */
    private static String legal(String content) {
        return content.replaceAll("[\\p{Cntrl}\uFFFE\uFFFF]", " ");
    }

    @Override
    void begin(double width, double height, String title) {
        write(() -> {
            xml.writeStartDocument("UTF-8", "1.0");
            xml.writeCharacters("\n");
            open(
                    "svg",
                    "width",
                    number(width) + "pt",
                    "height",
                    number(height) + "pt",
                    "viewBox",
                    "0 0 " + number(width) + " " + number(height),
                    "font-family",
                    Typeface.CSS_FAMILY,
                    "stroke-linejoin",
                    "round");
            xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
            open("title");
            xml.writeCharacters(legal(Markup.plain(title)));
            close();
        });
    }

    @Override
    byte[] finish(String scenario) {
        write(() -> {
            open("metadata");
            open(EmbeddedScenario.ELEMENT);
            xml.writeDefaultNamespace(EmbeddedScenario.NAMESPACE);
            xml.writeCharacters(scenario);
            close();
            close();
            close();
            xml.close();
        });
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void polyline(double[] x, double[] y, Stroke stroke) {
        shape(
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
                Arrays.stream(stroke.dashes()).mapToObj(SvgSurface::number).collect(Collectors.joining(" ")));
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        shape("polygon", "points", points(x, y), "fill", hex(colour));
    }

    @Override
    public void rectangle(Box box, int colour) {
        shape(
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
                hex(colour));
    }

    @Override
    public void circle(double x, double y, double radius, int colour) {
        shape("circle", "cx", number(x), "cy", number(y), "r", number(radius), "fill", hex(colour));
    }

    @Override
    public void text(String markup, double x, double y, double size, int colour, Mark.Align align, boolean upward) {
        List<Markup.Run> runs = Markup.runs(markup);
        // Some viewers anchor each tspan on its own, so a label with scripts is placed by its start.
        boolean anchored = runs.size() == 1 && align != Mark.Align.START;
        write(() -> {
            open(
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
                boolean shifted = run.drop(size) != drop || run.level() != 0;
                if (shifted) {
                    open("tspan", "dy", number(run.drop(size) - drop), "font-size", number(run.size(size)));
                }
                xml.writeCharacters(legal(run.text()));
                if (shifted) {
                    xml.writeEndElement();
                }
                drop = run.drop(size);
            }
            close();
        });
    }
}
