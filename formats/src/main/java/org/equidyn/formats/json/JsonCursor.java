package org.equidyn.formats.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.equidyn.core.LevelSet;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Source;

/** Walks through JSON whose shape is known. Each method takes the value that the cursor is on, and leaves it on its end. */
public final class JsonCursor {
    private static final int MAX_NESTING = 1000;

    private final Source source;
    private final JsonParser parser;

    /** A step that moves the parser. */
    private interface Step<T> {
        T take() throws IOException;
    }

    private JsonCursor(Source source, JsonParser parser) {
        this.source = source;
        this.parser = parser;
    }

    /** Hands over a cursor on the one value of a file. */
    public static void walk(Source source, Consumer<JsonCursor> reader) {
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_NESTING)
                        .maxStringLength(Source.MAX_BYTES)
                        .build())
                .build();
        try (JsonParser parser = factory.createParser(source.text())) {
            JsonCursor json = new JsonCursor(source, parser);
            json.next();
            reader.accept(json);
            if (json.next() != JsonToken.NOT_AVAILABLE) {
                throw json.error("the model is followed by more text");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Gives each field's name to a reader, which takes its value or leaves it to be passed over. */
    public void object(String what, Consumer<String> field) {
        expect(JsonToken.START_OBJECT, what + " must be an object");
        while (next() == JsonToken.FIELD_NAME) {
            String name = attempt(parser::currentName);
            next();
            field.accept(name);
            attempt(parser::skipChildren);
        }
    }

    /** What a reader makes of each element, which it must take. */
    public <T> List<T> array(String what, Supplier<T> element) {
        expect(JsonToken.START_ARRAY, what + " must be a list");
        List<T> elements = new ArrayList<>();
        while (next() != JsonToken.END_ARRAY) {
            elements.add(element.get());
        }
        return elements;
    }

    /** Whether the cursor is on an object. */
    public boolean isObject() {
        return parser.hasToken(JsonToken.START_OBJECT);
    }

    /** A string, a number or a truth value as text. Anything else is passed over. */
    public Optional<String> scalar() {
        boolean scalar = parser.currentToken().isScalarValue() && !isNull();
        attempt(parser::skipChildren);
        return scalar ? Optional.of(attempt(parser::getText)) : Optional.empty();
    }

    boolean isString() {
        return parser.hasToken(JsonToken.VALUE_STRING);
    }

    /** One level or threshold, or a list of at least one. */
    LevelSet levels(String what, String noun) {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            return level(what, noun);
        }
        return array(what, () -> level(what, noun)).stream()
                .reduce(LevelSet::or)
                .orElseThrow(() -> error("a list needs at least one " + noun));
    }

    private LevelSet level(String what, String noun) {
        int level = number(what);
        if (level < 0 || level > LevelSet.MAX_LEVEL) {
            throw error(noun + " " + level + " is outside 0.." + LevelSet.MAX_LEVEL);
        }
        return LevelSet.of(level);
    }

    boolean isNull() {
        return parser.hasToken(JsonToken.VALUE_NULL);
    }

    String string(String what) {
        expect(JsonToken.VALUE_STRING, what + " must be a string");
        return attempt(parser::getText);
    }

    int number(String what) {
        // R and pandas write whole numbers as 2.0.
        if (parser.hasToken(JsonToken.VALUE_NUMBER_FLOAT)
                && attempt(parser::getText).matches("-?\\d{1,9}\\.0+")) {
            return attempt(parser::getIntValue);
        }
        expect(JsonToken.VALUE_NUMBER_INT, what + " must be a whole number");
        return attempt(parser::getIntValue);
    }

    boolean truth(String what) {
        if (!parser.hasToken(JsonToken.VALUE_TRUE)) {
            expect(JsonToken.VALUE_FALSE, what + " must be true or false");
        }
        return parser.hasToken(JsonToken.VALUE_TRUE);
    }

    /** Warns of a field that a later release or another program may have added, and refuses one that looks like a slip. */
    void ignore(String field, List<String> known) {
        if (Names.nearest(field, known).isPresent()) {
            throw error(Names.unknown("field", field, known));
        }
        source.warn(line(), "the field " + Names.shorten(field) + " is ignored");
    }

    Source source() {
        return source;
    }

    /** The line of the value. */
    public int line() {
        return Math.max(1, parser.currentTokenLocation().getLineNr());
    }

    BadInputException error(String reason) {
        return new BadInputException(
                "", line(), Math.max(0, parser.currentTokenLocation().getColumnNr()), reason);
    }

    private void expect(JsonToken token, String reason) {
        if (!parser.hasToken(token)) {
            throw error(parser.hasCurrentToken() ? reason : "the file is empty");
        }
    }

    private JsonToken next() {
        return attempt(() -> Objects.requireNonNullElse(parser.nextToken(), JsonToken.NOT_AVAILABLE));
    }

    private <T> T attempt(Step<T> step) {
        try {
            return step.take();
        } catch (StreamConstraintsException e) {
            throw new LimitExceededException(
                    "the JSON is beyond a limit: " + e.getOriginalMessage().replaceAll(", from `.*`", ""));
        } catch (JsonProcessingException e) {
            // What follows is advice for programmers.
            String cause = e.getOriginalMessage()
                    .split(" \\((start marker|for \\w+ starting|not recognized)|: enable `", 2)[0];
            JsonLocation place = parser.currentLocation();
            throw new BadInputException(
                    "", place.getLineNr(), place.getColumnNr(), "broken JSON: " + Names.shorten(cause));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
