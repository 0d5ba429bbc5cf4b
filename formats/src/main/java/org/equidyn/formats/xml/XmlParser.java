package org.equidyn.formats.xml;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.equidyn.formats.io.Source;
import org.jspecify.annotations.Nullable;

/** Reads text into a tree. The JDK's parser sees only characters and no DOCTYPE, so it loads and prints nothing. */
public final class XmlParser {
    /** The deepest nesting of elements. */
    public static final int MAX_DEPTH = 100_000;

    /** The most elements in a document. */
    public static final int MAX_ELEMENTS = 2_000_000;

    private static final int MAX_ATTRIBUTES = 1_000;
    private static final int MAX_NAME_LENGTH = 1_000;

    private final Source source;
    private final Deque<XmlElement> open = new ArrayDeque<>();
    private int elements;

    private XmlParser(Source source) {
        this.source = source;
    }

    /** The root element of a file. */
    public static XmlElement parse(Source source) {
        return parse(source.text(), source);
    }

    /** The root element of a text that stands for a file, line for line. */
    public static XmlElement parse(String text, Source source) {
        String body = Prolog.blankDeclarations(text, source);
        try {
            return new XmlParser(source).tree(factory().createXMLStreamReader(new StringReader(body)));
        } catch (XMLStreamException e) {
            throw failure(e, source);
        }
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // GINsim reads files with undeclared prefixes, and names are kept as written.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        // The defaults differ between Java releases. Zero lifts a limit; the entity sizes count each "&amp;".
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.entityExpansionLimit", 0);
        factory.setProperty("jdk.xml.entityReplacementLimit", 0);
        factory.setProperty("jdk.xml.elementAttributeLimit", MAX_ATTRIBUTES);
        factory.setProperty("jdk.xml.maxXMLNameLimit", MAX_NAME_LENGTH);
        return factory;
    }

    private XmlElement tree(XMLStreamReader reader) throws XMLStreamException {
        XmlElement root = null;
        while (reader.hasNext()) {
            // StAX tells where an event ends, which inside the root is where the next one starts.
            Location start = reader.getLocation();
            int event = reader.next();
            XmlElement parent = open.peek();
            if (event == XMLStreamConstants.START_ELEMENT) {
                XmlElement element = element(reader, line(parent == null ? reader.getLocation() : start));
                if (parent == null) {
                    root = element;
                } else {
                    parent.add(element);
                }
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (parent != null && event == XMLStreamConstants.COMMENT) {
                parent.add(new XmlNode.Comment(reader.getText()));
            } else if (parent != null && reader.hasText()) {
                parent.add(new XmlNode.Text(reader.getText()));
            }
        }
        if (root == null) {
            throw source.error(1, "broken XML: there is no element");
        }
        return root;
    }

    private XmlElement element(XMLStreamReader reader, int line) {
        if (open.size() >= MAX_DEPTH) {
            throw source.limit(line, "XML elements nest deeper than the limit of " + MAX_DEPTH);
        }
        if (++elements > MAX_ELEMENTS) {
            throw source.limit(line, "there are more XML elements than the limit of " + MAX_ELEMENTS);
        }
        XmlElement element = new XmlElement(name(reader.getPrefix(), reader.getLocalName()), source, line).verbatim();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String name = name(reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
            element.attributes().add(new XmlElement.Attribute(name, reader.getAttributeValue(i)));
        }
        return element;
    }

    private static String name(@Nullable String prefix, String localName) {
        return prefix == null || prefix.isEmpty() ? localName : prefix + ":" + localName;
    }

    private static int line(@Nullable Location location) {
        return location == null ? 0 : Math.max(0, location.getLineNumber());
    }

    private static RuntimeException failure(XMLStreamException e, Source source) {
        int line = line(e.getLocation());
        String message = String.valueOf(e.getMessage());
        String label = "Message: ";
        String cause = message.contains(label) ? message.substring(message.indexOf(label) + label.length()) : message;
        if (cause.startsWith("JAXP00010002")) {
            return source.limit(line, "an XML element has more attributes than the limit of " + MAX_ATTRIBUTES);
        }
        if (cause.startsWith("JAXP00010005")) {
            return source.limit(line, "an XML name is longer than the limit of " + MAX_NAME_LENGTH + " characters");
        }
        return source.error(line, "broken XML: " + cause.strip());
    }
}
