package org.vesilink.io.data;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.XmlStreamReader;
import org.vesilink.support.InputException;

/**
 * The XML files in a workbook's zip archive. Commons Compress opens the archive, because the JDK reads a zip's directory only from a file on disk.
 * Namespaces are ignored, since they are all that sets Strict Open XML apart.
 */
final class WorkbookParts {
    static final int MOST_UNPACKED_MEGABYTES = 400;

    private final ZipFile zip;
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();

    /** By their paths in lower case. Each is read at most once, so that the size limit also limits the work. */
    private final Map<String, ZipArchiveEntry> unread = new HashMap<>();

    /** Is called at the start of each element, and may read on to its end. */
    @FunctionalInterface
    interface Visitor {
        void visit(XMLStreamReader element) throws XMLStreamException;
    }

    /** @param kind such as "worksheet" or "styles" */
    record Link(String kind, String path) {}

    WorkbookParts(ZipFile zip) throws IOException {
        this.zip = zip;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            unread.put(key(entry.getName()), entry);
        }
        requireSmallUnpacked();
        // Without a DTD, no entity can read a file or multiply itself. Newer JDKs limit even the number of &amp;.
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    }

    /** The sizes that an archive states need not be true, so its parts are counted as they unpack. */
    private void requireSmallUnpacked() throws IOException {
        long left = MOST_UNPACKED_MEGABYTES * 1_000_000L;
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : unread.values()) {
            try (InputStream in = zip.getInputStream(entry)) {
                for (int read = 0; read >= 0; read = in.read(buffer)) {
                    left -= read;
                    if (left < 0 || entry.getSize() > MOST_UNPACKED_MEGABYTES * 1_000_000L) {
                        throw new InputException("the workbook is too large; the size limit is "
                                + MOST_UNPACKED_MEGABYTES + " MB unpacked.");
                    }
                }
            }
        }
    }

    private static String key(String path) {
        return path.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /** Returns whether the part is there. */
    boolean read(String path, Visitor visitor) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = unread.remove(key(path));
        if (entry == null) {
            return false;
        }
        // Given bytes instead of characters, the JDK's parser prints its complaints to standard error.
        try (XmlStreamReader text = XmlStreamReader.builder()
                .setInputStream(zip.getInputStream(entry))
                .get()) {
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        }
        return true;
    }

    /** The parts that a part refers to, by their ids. The path "/" stands for the whole archive. */
    Map<String, Link> links(String path) throws IOException, XMLStreamException {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        Map<String, Link> links = new HashMap<>();
        read(folder + "_rels/" + path.substring(folder.length()) + ".rels", element -> {
            String type = attribute(element, "Type");
            String target = attribute(element, "Target");
            links.put(
                    attribute(element, "Id"),
                    new Link(
                            type.substring(type.lastIndexOf('/') + 1),
                            normalised(target.startsWith("/") ? target : folder + target)));
        });
        return links;
    }

    /** Without steps such as "../". */
    private static String normalised(String path) throws XMLStreamException {
        try {
            return new URI(null, null, path, null).normalize().getPath();
        } catch (URISyntaxException e) {
            throw new XMLStreamException(e);
        }
    }

    /** Empty if the element has none of this name. */
    static String attribute(XMLStreamReader element, String name) {
        return Objects.requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    /** Visits all elements inside this one, at any depth, and stops at its end. */
    static void inside(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        String name = xml.getLocalName();
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(name)) {
            if (xml.isStartElement()) {
                visitor.visit(xml);
            }
        }
    }
}
