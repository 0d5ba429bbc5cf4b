package org.equidyn.report.svg;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;

/** Writes HTML or SVG. Tags and attribute names come from the code; every text and every value is escaped. */
public sealed class Markup permits Canvas {
    private final StringBuilder text = new StringBuilder();
    private final Deque<String> unclosed = new ArrayDeque<>();

    /** Where the attributes of the last start tag end. */
    private int attributesEnd;

    /** Starts an element. The attributes are names and values in turn; one with an empty value is left out. */
    public Markup open(String tag, Object... attributes) {
        unclosed.push(tag);
        return start(tag, ">").with(attributes);
    }

    /** Ends the innermost element. */
    public Markup close() {
        text.append("</").append(unclosed.pop()).append('>');
        return this;
    }

    /** Ends the innermost element, and the line. */
    public Markup end() {
        close().text.append('\n');
        return this;
    }

    /** An element without content. */
    public Markup empty(String tag, Object... attributes) {
        return start(tag, "/>").with(attributes);
    }

    /** An element that holds a text. */
    public Markup element(String tag, String content, Object... attributes) {
        return open(tag, attributes).text(content).close();
    }

    public Markup text(String content) {
        content.codePoints().forEach(this::escape);
        return this;
    }

    /** Markup that is already safe. */
    public Markup raw(String markup) {
        text.append(markup);
        return this;
    }

    private Markup start(String tag, String ending) {
        attributesEnd = text.append('<').append(tag).length();
        return raw(ending);
    }

    /** Adds attributes to the element that was started last, even if it has ended. */
    public Markup with(Object... attributes) {
        String rest = text.substring(attributesEnd);
        text.setLength(attributesEnd);
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1] instanceof Double number ? length(number) : attributes[i + 1].toString();
            if (!value.isEmpty()) {
                raw(" " + attributes[i] + "=\"").text(value).raw("\"");
            }
        }
        attributesEnd = text.length();
        return raw(rest);
    }

    private void escape(int character) {
        switch (character) {
            case '&' -> text.append("&amp;");
            case '<' -> text.append("&lt;");
            case '>' -> text.append("&gt;");
            case '"' -> text.append("&quot;");
            default -> text.append(visible(character));
        }
    }

    /** A character, or its code if XML cannot hold it or it would turn the text around it backwards. */
    static String visible(int character) {
        boolean steers = (character >= 0x202A && character <= 0x202E) || (character >= 0x2066 && character <= 0x2069);
        boolean illegal = Character.isISOControl(character)
                || Character.getType(character) == Character.SURROGATE
                || character == 0xFFFE
                || character == 0xFFFF;
        return steers || illegal ? String.format(Locale.ROOT, "\\u%04x", character) : Character.toString(character);
    }

    /** A length to a tenth of a pixel, the same in every locale. */
    static String length(double pixels) {
        long tenths = Math.round(pixels * 10);
        return tenths % 10 == 0
                ? Long.toString(tenths / 10)
                : BigDecimal.valueOf(tenths, 1).toPlainString();
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
