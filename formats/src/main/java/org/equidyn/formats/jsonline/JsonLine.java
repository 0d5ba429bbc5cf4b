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
import java.util.Collection;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Streams one JSON object on one line. Counts are decimal strings, because readers of JSON round large numbers. */
public final class JsonLine {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .characterEscapes(new ControlEscapes())
            .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private final JsonGenerator json;

    private JsonLine(Writer out) throws IOException {
        json = FACTORY.createGenerator(out).setPrettyPrinter(new Blanks());
    }

    /** What an object holds. */
    @FunctionalInterface
    public interface Members {
        /** Adds the members to an object that is open. */
        void addTo(JsonLine json) throws IOException;
    }

    /** Writes an object and ends the line. */
    public static void write(Writer out, Members members) throws IOException {
        JsonLine line = new JsonLine(out).object();
        members.addTo(line);
        line.end();
    }

    /** Starts an object. */
    public JsonLine object() throws IOException {
        json.writeStartObject();
        return this;
    }

    /** Starts a member that is an object. */
    public JsonLine object(String key) throws IOException {
        json.writeObjectFieldStart(key);
        return this;
    }

    /** Starts a member that is an array. */
    public JsonLine array(String key) throws IOException {
        json.writeArrayFieldStart(key);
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

    /** Adds a member with a {@link #value}. */
    public JsonLine put(String key, @Nullable Object value) throws IOException {
        json.writeFieldName(key);
        return value(value);
    }

    /** Adds a member whose value is JSON already. */
    public JsonLine putRaw(String key, String value) throws IOException {
        json.writeFieldName(key);
        json.writeRawValue(value);
        return this;
    }

    /**
     * Adds a string, a truth value, a number, a count as a {@link BigInteger}, an {@code int[]} or a collection of such
     * values. An empty {@link Optional} is null, and so is a number that is not finite, which JSON cannot say.
     */
    public JsonLine value(@Nullable Object value) throws IOException {
        if (value instanceof int[] numbers) {
            json.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof Collection<?> elements) {
            json.writeStartArray();
            for (Object element : elements) {
                value(element);
            }
            json.writeEndArray();
        } else if (value instanceof Optional<?> optional) {
            value(optional.orElse(null));
        } else if (value instanceof BigInteger count) {
            json.writeString(count.toString());
        } else if (value instanceof Double number) {
            json.writeRawValue(Double.isFinite(number) ? number.toString() : "null");
        } else {
            json.writeObject(value); // without a codec, this refuses all but the simple values
        }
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
