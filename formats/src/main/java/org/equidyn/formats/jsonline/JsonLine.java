package org.equidyn.formats.jsonline;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Streams one JSON value on one line. Counts are decimal strings, because readers of JSON round large numbers. */
public final class JsonLine {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .characterEscapes(new ControlEscapes())
            .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private final JsonGenerator json;

    /** A writer that is about to start its value. */
    public JsonLine(Writer out) throws IOException {
        json = FACTORY.createGenerator(out).setPrettyPrinter(new Blanks());
    }

    /** Starts an object. */
    public JsonLine object() throws IOException {
        json.writeStartObject();
        return this;
    }

    /** Starts an array. */
    public JsonLine array() throws IOException {
        json.writeStartArray();
        return this;
    }

    /** Ends the innermost object or array, and the line after the outermost. */
    public JsonLine end() throws IOException {
        if (json.getOutputContext().inArray()) {
            json.writeEndArray();
        } else {
            json.writeEndObject();
        }
        if (json.getOutputContext().inRoot()) {
            json.writeRaw('\n');
            json.flush();
        }
        return this;
    }

    /** Names the member whose value comes next. */
    public JsonLine key(String name) throws IOException {
        json.writeFieldName(name);
        return this;
    }

    /** A string, or null. */
    public JsonLine value(@Nullable String text) throws IOException {
        json.writeString(text);
        return this;
    }

    /** A small whole number; a count goes through {@link #count}. */
    public JsonLine value(long number) throws IOException {
        json.writeNumber(number);
        return this;
    }

    /** A number; null if it is not finite, which JSON cannot say. */
    public JsonLine value(double number) throws IOException {
        return raw(Double.isFinite(number) ? Double.toString(number) : "null");
    }

    /** True or false. */
    public JsonLine value(boolean truth) throws IOException {
        json.writeBoolean(truth);
        return this;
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
    public JsonLine raw(String value) throws IOException {
        json.writeRawValue(value);
        return this;
    }

    /** A blank after each comma and colon. */
    private static final class Blanks extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
            json.writeRaw(", ");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(", ");
        }
    }

    /** JSON allows the control characters from DEL up, but a terminal would obey them. */
    private static final class ControlEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1;
        private static final int DELETE = 0x7F;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[DELETE] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return Character.isISOControl(c)
                    ? new SerializedString("\\u" + HexFormat.of().toHexDigits((char) c))
                    : null;
        }
    }
}
