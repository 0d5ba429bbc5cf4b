package org.equidyn.formats.parsybone;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.xml.XmlElement;
import org.equidyn.formats.xml.XmlParser;

/** Parsybone's XML, whose attribute values may hold a bare {@code &} or {@code <}. */
final class LooseXml {
    private static final Pattern REFERENCE = Pattern.compile("&(?:amp|lt|gt|quot|apos|#[0-9]+|#x[0-9A-Fa-f]+);");

    private LooseXml() {}

    static XmlElement parse(Source source) {
        return XmlParser.parse(escapeValues(source.text()), source);
    }

    private static String escapeValues(String text) {
        StringBuilder out = new StringBuilder(text.length());
        Matcher reference = REFERENCE.matcher(text);
        boolean inTag = false;
        char quote = 0;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at);
            int next = at + 1;
            if (quote != 0 && c == '<') {
                out.append("&lt;");
            } else if (quote != 0
                    && c == '&'
                    && !reference.region(at, text.length()).lookingAt()) {
                out.append("&amp;");
            } else {
                if (quote != 0) {
                    quote = c == quote ? 0 : quote;
                } else if (text.startsWith("<!--", at)) {
                    int end = text.indexOf("-->", at);
                    next = end < 0 ? text.length() : end;
                } else if (inTag && (c == '"' || c == '\'')) {
                    quote = c;
                } else {
                    inTag = c == '<' || (inTag && c != '>');
                }
                out.append(text, at, next);
            }
            at = next;
        }
        return out.toString();
    }

    /** Refuses any other attribute or child: Parsybone's releases had several more, all of which change the meaning. */
    static void allowOnly(XmlElement element, List<String> attributes, List<String> children) {
        for (XmlElement.Attribute attribute : element.attributes()) {
            if (!attributes.contains(attribute.name())) {
                throw element.error("the attribute " + attribute.name() + " of <" + element.name()
                        + "> is not supported" + Names.suggestion(attribute.name(), attributes));
            }
        }
        for (XmlElement child : element.children()) {
            if (!children.contains(child.name())) {
                String instead = children.isEmpty() ? "" : "; it may hold " + String.join(", ", children);
                throw child.error("<" + child.name() + "> is not supported in <" + element.name() + ">" + instead);
            }
        }
    }
}
