package org.equidyn.formats.xml;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Writes a tree as UTF-8. Values are escaped so that they are read back character for character. */
public final class XmlWriter {
    /** Deeper elements are indented no further, or the blanks would grow with the square of the depth. */
    private static final int MAX_INDENT = 24;

    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Deque<Open> open = new ArrayDeque<>();

    private record Open(XmlElement element, Iterator<XmlNode> rest, boolean verbatim) {}

    private final UnaryOperator<String> names;

    private XmlWriter(UnaryOperator<String> names) {
        this.names = names;
    }

    /** The document with this root, after a DOCTYPE line if that is not empty. */
    public static byte[] write(String doctype, XmlElement root) {
        return write(doctype, root, name -> name);
    }

    /** A document's bytes, with the names of elements and attributes changed on the way. */
    public static byte[] write(String doctype, XmlElement root, UnaryOperator<String> names) {
        XmlWriter writer = new XmlWriter(names);
        if (!doctype.isEmpty()) {
            writer.out.append(doctype).append('\n');
        }
        writer.start(root, false);
        while (!writer.open.isEmpty()) {
            writer.step(writer.open.element());
        }
        return writer.out.append('\n').toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Whether XML has a way to write every character of this text. */
    public static boolean canHold(String text) {
        return text.codePoints()
                .allMatch(c -> c == '\t'
                        || c == '\n'
                        || c == '\r'
                        || (c >= ' ' && c < Character.MIN_SURROGATE)
                        || (c > Character.MAX_SURROGATE && c != 0xFFFE && c != 0xFFFF));
    }

    private void step(Open parent) {
        if (!parent.rest().hasNext()) {
            open.pop();
            newLine(parent);
            out.append("</").append(names.apply(parent.element().name())).append('>');
            return;
        }
        XmlNode node = parent.rest().next();
        newLine(parent);
        if (node instanceof XmlElement element) {
            start(element, parent.verbatim());
        } else if (node instanceof XmlNode.Text text) {
            escape(text.value(), false);
        } else if (node instanceof XmlNode.Comment comment) {
            out.append("<!--").append(comment.value()).append("-->");
        }
    }

    private void start(XmlElement element, boolean verbatim) {
        out.append('<').append(names.apply(element.name()));
        // Two names may have become one.
        Set<String> written = new HashSet<>();
        for (XmlElement.Attribute attribute : element.attributes()) {
            String name = names.apply(attribute.name());
            if (written.add(name)) {
                out.append(' ').append(name).append("=\"");
                escape(attribute.value(), true);
                out.append('"');
            }
        }
        if (element.content().isEmpty()) {
            out.append("/>");
        } else {
            out.append('>');
            open.push(new Open(element, element.content().iterator(), verbatim || element.isVerbatim()));
        }
    }

    private void newLine(Open parent) {
        if (!parent.verbatim()) {
            out.append('\n').append("  ".repeat(Math.min(open.size(), MAX_INDENT)));
        }
    }

    private void escape(String value, boolean inAttribute) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '\r' -> out.append("&#13;");
                case '"' -> out.append(inAttribute ? "&quot;" : "\"");
                case '\n' -> out.append(inAttribute ? "&#10;" : "\n");
                case '\t' -> out.append(inAttribute ? "&#9;" : "\t");
                default -> out.append(c);
            }
        }
    }
}
