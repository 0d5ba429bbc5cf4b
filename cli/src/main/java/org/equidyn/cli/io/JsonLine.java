package org.equidyn.cli.io;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Streams one JSON value on one line. Counts are decimal strings, because readers of JSON round large numbers. */
public final class JsonLine {
    private final Writer out;
    private final StringBuilder closers = new StringBuilder();
    private boolean needsComma;

    /** A writer that is about to start its value. */
    public JsonLine(Writer out) {
        this.out = out;
    }

    /** Starts an object. */
    public JsonLine object() throws IOException {
        return open("{", '}');
    }

    /** Starts an array. */
    public JsonLine array() throws IOException {
        return open("[", ']');
    }

    private JsonLine open(String opener, char closer) throws IOException {
        raw(opener);
        closers.append(closer);
        needsComma = false;
        return this;
    }

    /** Ends the innermost object or array, and the line after the outermost. */
    public JsonLine end() throws IOException {
        int depth = closers.length() - 1;
        out.write(closers.charAt(depth));
        closers.setLength(depth);
        needsComma = depth > 0;
        if (depth == 0) {
            out.write('\n');
        }
        return this;
    }

    /** Names the member whose value comes next. */
    public JsonLine key(String name) throws IOException {
        raw(quote(name) + ": ");
        needsComma = false;
        return this;
    }

    /** A string, or null. */
    public JsonLine value(@Nullable String text) throws IOException {
        return raw(text == null ? "null" : quote(text));
    }

    /** A small whole number; a count goes through {@link #count}. */
    public JsonLine value(long number) throws IOException {
        return raw(Long.toString(number));
    }

    /** A number; null if it is not finite, which JSON cannot say. */
    public JsonLine value(double number) throws IOException {
        return raw(Double.isFinite(number) ? Double.toString(number) : "null");
    }

    /** True or false. */
    public JsonLine value(boolean truth) throws IOException {
        return raw(Boolean.toString(truth));
    }

    /** An array of small whole numbers. */
    public JsonLine value(int[] numbers) throws IOException {
        array();
        for (int number : numbers) {
            value(number);
        }
        return end();
    }

    /** An array of strings. */
    public JsonLine strings(Iterable<String> texts) throws IOException {
        array();
        for (String text : texts) {
            value(text);
        }
        return end();
    }

    /** A count as a decimal string, or null if it is not known. */
    public JsonLine count(@Nullable BigInteger count) throws IOException {
        return value(count == null ? null : count.toString());
    }

    /** A value that is JSON already. */
    public JsonLine raw(String json) throws IOException {
        if (needsComma) {
            out.write(", ");
        }
        out.write(json);
        needsComma = true;
        return this;
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (Character.isISOControl(c)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
