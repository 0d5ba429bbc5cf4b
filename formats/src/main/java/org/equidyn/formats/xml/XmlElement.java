package org.equidyn.formats.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.Place;
import org.equidyn.formats.io.Source;
import org.jspecify.annotations.Nullable;

/**
 * An element. One that was parsed is never changed and is written back with its own white space; a writer changes a
 * {@link #copy()}, which shares the children.
 *
 * <p>Elements and attributes are looked up by local name, because tools differ on which of them carry a prefix.
 */
public final class XmlElement implements XmlNode, Place {
    private static final Source NO_FILE = new Source("", new byte[0], null);

    private final String name;
    private final String localName;
    private final Source source;
    private final int line;
    private final List<Attribute> attributes = new ArrayList<>(0);
    private final List<XmlNode> content = new ArrayList<>(0);
    private boolean verbatim;

    /** An attribute under its name as written; namespace declarations are attributes too. */
    public record Attribute(String name, String value) {
        boolean is(String localName) {
            return name.endsWith(localName) && localPart(name).equals(localName) && !name.startsWith("xmlns:");
        }
    }

    /** A new, empty element; the name may have a prefix. */
    public XmlElement(String name) {
        this(name, NO_FILE, 0);
    }

    XmlElement(String name, Source source, int line) {
        this.name = name;
        this.localName = localPart(name);
        this.source = source;
        this.line = line;
    }

    private static String localPart(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    /** The name as written, with its prefix. */
    public String name() {
        return name;
    }

    /** The name without its prefix. */
    public String localName() {
        return localName;
    }

    public boolean is(String otherLocalName) {
        return localName.equals(otherLocalName);
    }

    @Override
    public Source source() {
        return source;
    }

    @Override
    public int line() {
        return line;
    }

    /** All attributes, in the order of the file. */
    public List<Attribute> attributes() {
        return attributes;
    }

    /** The value of an attribute, exactly as given. Of several with that local name, the element's own prefix wins. */
    public @Nullable String rawAttribute(String attribute) {
        String value = null;
        for (Attribute candidate : attributes) {
            boolean matches = candidate.is(attribute) || candidate.name().equals(attribute);
            if (matches && (value == null || prefix(candidate.name()).equals(prefix(name)))) {
                value = candidate.value();
            }
        }
        return value;
    }

    private static String prefix(String name) {
        return name.substring(0, name.indexOf(':') + 1);
    }

    /** The value of an attribute without surrounding blanks; empty if it is absent. */
    public String attribute(String attribute) {
        String value = rawAttribute(attribute);
        return value == null ? "" : trim(value);
    }

    /** Whether the attribute is there and not blank. */
    public boolean has(String attribute) {
        return !attribute(attribute).isEmpty();
    }

    /** The value of an attribute that must be there. */
    public String required(String attribute) {
        if (!has(attribute)) {
            throw error("<" + localName + "> has no " + attribute + " attribute");
        }
        return attribute(attribute);
    }

    /** A whole-number attribute that must be there. */
    public int integer(String attribute) {
        return wholeNumber(required(attribute), attribute + " of <" + localName + ">");
    }

    /** A whole-number attribute with a default. */
    public int integer(String attribute, int absent) {
        return has(attribute) ? integer(attribute) : absent;
    }

    /** A Boolean attribute, false if it is absent. */
    public boolean flag(String attribute) {
        String value = attribute(attribute);
        if (value.equals("1") || value.equalsIgnoreCase("true")) {
            return true;
        }
        if (value.isEmpty() || value.equals("0") || value.equalsIgnoreCase("false")) {
            return false;
        }
        throw error(attribute + " of <" + localName + "> is '" + Names.shorten(value) + "'; expected true or false");
    }

    /** The blank-separated words of an attribute. */
    public List<String> words(String attribute) {
        return new Cursor(attribute(attribute)).words();
    }

    /** Elements, text and comments, in order. */
    public List<XmlNode> content() {
        return content;
    }

    /** The child elements. */
    public List<XmlElement> children() {
        List<XmlElement> children = new ArrayList<>(content.size());
        for (XmlNode node : content) {
            if (node instanceof XmlElement child) {
                children.add(child);
            }
        }
        return children;
    }

    /** The child elements with this local name. */
    public List<XmlElement> children(String child) {
        List<XmlElement> children = children();
        children.removeIf(candidate -> !candidate.is(child));
        return children;
    }

    /** The first child element with this local name. */
    public @Nullable XmlElement child(String child) {
        for (XmlNode node : content) {
            if (node instanceof XmlElement candidate && candidate.is(child)) {
                return candidate;
            }
        }
        return null;
    }

    /** The text directly inside, without surrounding blanks. */
    public String text() {
        StringBuilder text = new StringBuilder();
        for (XmlNode node : content) {
            if (node instanceof Text piece) {
                text.append(piece.value());
            }
        }
        return trim(text.toString());
    }

    /** Unlike {@link String#strip}, this also takes off the no-break spaces that pasted text brings along. */
    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && Cursor.isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && Cursor.isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** A copy to change: the same attributes, children and comments, laid out afresh when written. */
    public XmlElement copy() {
        XmlElement copy = new XmlElement(name, source, line);
        copy.attributes.addAll(attributes);
        copy.content.addAll(content);
        copy.content.removeIf(node -> node instanceof Text text && text.value().isBlank());
        return copy;
    }

    /** Sets an attribute, in place of all that have the same local name. */
    public XmlElement set(String attribute, Object value) {
        String sought = attribute.startsWith("xmlns:") ? attribute : localPart(attribute);
        Predicate<Attribute> replaced = old -> old.is(sought) || old.name().equals(attribute);
        int position = 0;
        while (position < attributes.size() && !replaced.test(attributes.get(position))) {
            position++;
        }
        attributes.removeIf(replaced);
        attributes.add(position, new Attribute(attribute, value.toString()));
        return this;
    }

    /** Removes the attributes with this local name. */
    public XmlElement unset(String attribute) {
        attributes.removeIf(candidate -> candidate.is(attribute));
        return this;
    }

    /** Appends a child. */
    public XmlElement add(XmlNode node) {
        content.add(node);
        return this;
    }

    /** Removes the child elements that pass the test. */
    public XmlElement remove(Predicate<XmlElement> unwanted) {
        content.removeIf(node -> node instanceof XmlElement child && unwanted.test(child));
        return this;
    }

    /** Puts these elements in place of the children with this local name, or at the end if there is none. */
    public XmlElement replace(String child, List<XmlElement> replacements) {
        int position = 0;
        while (position < content.size() && !(content.get(position) instanceof XmlElement old && old.is(child))) {
            position++;
        }
        remove(old -> old.is(child));
        content.addAll(position, replacements);
        return this;
    }

    /** Has the content written as it is, with no line break or indentation added. */
    public XmlElement verbatim() {
        verbatim = true;
        return this;
    }

    boolean isVerbatim() {
        return verbatim;
    }
}
