package org.vesilink.io;

import java.io.StringWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The JDK's XML writer, into memory and without its checked exception. It escapes all text. */
public final class XmlWriter {
    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;

    @FunctionalInterface
    private interface Writing {
        void run() throws XMLStreamException;
    }

    public XmlWriter() {
        try {
            xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        write(() -> xml.writeStartDocument("UTF-8", "1.0")).line();
    }

    private XmlWriter write(Writing writing) {
        try {
            writing.run();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return this;
    }

    /** Attributes come as alternating names and values. Those with an empty value are left out. */
    public XmlWriter open(String element, String... attributes) {
        return write(() -> xml.writeStartElement(element)).attributes(attributes);
    }

    /** An element without content. */
    public XmlWriter empty(String element, String... attributes) {
        return write(() -> xml.writeEmptyElement(element)).attributes(attributes);
    }

    private XmlWriter attributes(String... attributes) {
        return write(() -> {
            for (int i = 0; i < attributes.length; i += 2) {
                if (!attributes[i + 1].isEmpty()) {
                    xml.writeAttribute(attributes[i], attributes[i + 1]);
                }
            }
        });
    }

    /** XML cannot hold most control characters, escaped or not; they become spaces. */
    public XmlWriter text(String content) {
        return write(() -> xml.writeCharacters(content.replaceAll("[\\p{Cntrl}\uFFFE\uFFFF&&[^\n]]", " ")));
    }

    public XmlWriter close() {
        return write(xml::writeEndElement);
    }

    public XmlWriter line() {
        return write(() -> xml.writeCharacters("\n"));
    }

    public String finish() {
        write(xml::writeEndDocument).line().write(xml::close);
        return text.toString();
    }
}
