package org.vesilink.io.export;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.vesilink.format.Json;
import org.vesilink.format.JsonValue;
import org.vesilink.format.TextDecoder;
import org.vesilink.io.XmlWriter;
import org.vesilink.support.About;
import org.vesilink.support.InputException;
import org.w3c.dom.NodeList;

/** Finds the scenario that an exported picture carries, and its {@link Recipe}. */
public final class EmbeddedScenario {
    private static final String NAMESPACE = "urn:vesilink:scenario";

    private static final String TEX_LINE = "%: ";

    /** TeX reads no line beyond a limit, and editors remove a space at its end. */
    private static final Pattern TEX_PIECE = Pattern.compile(".{1,100} *\\S?");

    /** A text in a picture: under a keyword in a PNG, a PDF or LaTeX's comments, and in an element in an SVG. */
    public enum Part {
        /** The keyword is PNG's own for the program that made a file. */
        RELEASE("Software", "release"),
        /** That of a fit or an optimum. */
        TABLE("VesiLinkTable", "table"),
        SCENARIO("VesiLinkScenario", "scenario"),
        RECIPE("VesiLinkView", "view");

        final String keyword;
        final String element;

        Part(String keyword, String element) {
            this.keyword = keyword;
            this.element = element;
        }
    }

    private EmbeddedScenario() {}

    /** Puts this release's name and a scenario's text into an XML file, where {@link #extract} will find it. */
    public static void write(XmlWriter xml, String scenario) {
        // SBML allows one element for each namespace.
        xml.open(Part.SCENARIO.element, "xmlns", NAMESPACE, Part.RELEASE.element, About.release())
                .text(scenario)
                .close();
    }

    /** The parts as LaTeX's comments. */
    static String texComments(Map<Part, String> carried) {
        StringBuilder comments = new StringBuilder();
        carried.forEach((part, text) -> {
            comments.append("% ").append(part.keyword).append('\n');
            String line = part == Part.RELEASE ? text : Json.line(JsonValue.parse(text));
            TEX_PIECE
                    .matcher(line)
                    .results()
                    .forEach(piece ->
                            comments.append(TEX_LINE).append(piece.group()).append('\n'));
        });
        return comments.toString();
    }

    static void write(XmlWriter xml, Part part, String text) {
        xml.open(part.element, "xmlns", NAMESPACE).text(text).close();
    }

    /** The kind of picture that these bytes are, by their start; empty for anything else. */
    public static Optional<ExportFormat> kind(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, 64), StandardCharsets.ISO_8859_1);
        if (start.startsWith("\u0089PNG")) {
            return Optional.of(ExportFormat.PNG);
        }
        if (start.startsWith("%PDF")) {
            return Optional.of(ExportFormat.PDF);
        }
        if (start.matches("(?s)[\\s\\x00\\x80-\\xFF]*[%\\\\].*")) {
            return Optional.of(ExportFormat.TEX);
        }
        return start.matches("(?s)[\\s\\x00\\x80-\\xFF]*<.*") ? Optional.of(ExportFormat.SVG) : Optional.empty();
    }

    public static String extract(byte[] file, ExportFormat kind) {
        return find(file, kind, Part.SCENARIO)
                .orElseThrow(
                        () -> new InputException(
                                "this file carries no scenario. Figures exported by VesiLink do, unless an editor has removed it."));
    }

    /** Empty for a figure from a release before recipes. */
    public static Optional<Recipe> recipe(byte[] file, ExportFormat kind) {
        return find(file, kind, Part.RECIPE).map(Recipe::parse);
    }

    public static Optional<String> find(byte[] file, ExportFormat kind, Part part) {
        try {
            return switch (kind) {
                case PNG -> fromPng(file, part);
                case PDF -> fromPdf(file, part);
                case TEX -> fromTex(file, part);
                default -> fromSvg(file, part);
            };
        } catch (IOException | XMLStreamException e) {
            throw new InputException("this " + kind + " file is damaged and cannot be read.");
        }
    }

    private static Optional<String> fromPng(byte[] file, Part part) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(in);
            IIOMetadataNode root = (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_1.0");
            NodeList entries = root.getElementsByTagName("TextEntry");
            return IntStream.range(0, entries.getLength())
                    .mapToObj(i -> (IIOMetadataNode) entries.item(i))
                    .filter(entry -> entry.getAttribute("keyword").equals(part.keyword))
                    .map(entry -> entry.getAttribute("value"))
                    .findFirst();
        } finally {
            reader.dispose();
        }
    }

    private static Optional<String> fromTex(byte[] file, Part part) {
        String text = TextDecoder.decode(file)
                .lines()
                .map(String::strip)
                .dropWhile(line -> !line.equals("% " + part.keyword))
                .skip(1)
                .takeWhile(line -> line.startsWith(TEX_LINE))
                .map(line -> line.substring(TEX_LINE.length()))
                .collect(Collectors.joining());
        return Optional.of(text).filter(found -> !found.isEmpty());
    }

    private static Optional<String> fromPdf(byte[] file, Part part) throws IOException {
        try (PDDocument document = Loader.loadPDF(file)) {
            return Optional.ofNullable(document.getDocumentInformation().getCustomMetadataValue(part.keyword));
        }
    }

    private static Optional<String> fromSvg(byte[] file, Part part) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        // A figure from someone else must not make the parser fetch or expand anything.
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(TextDecoder.decode(file)));
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT
                    && NAMESPACE.equals(xml.getNamespaceURI())
                    && xml.getLocalName().equals(part.element)) {
                return Optional.of(xml.getElementText());
            }
        }
        return Optional.empty();
    }
}
