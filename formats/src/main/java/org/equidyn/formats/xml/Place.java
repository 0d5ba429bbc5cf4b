package org.equidyn.formats.xml;

import java.util.function.Function;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.Source;

/** A line of a file, from which errors and warnings take their place. */
public record Place(Source source, int line) {
    static final Place NOWHERE = new Place(new Source("", new byte[0], null), 0);

    /** An error here. */
    public BadInputException error(String reason) {
        return source.error(line, reason);
    }

    /** A refusal here of what is beyond a limit. */
    public LimitExceededException limit(String reason) {
        return source.placed(new LimitExceededException(reason), line);
    }

    /** Notes something odd here. */
    public void warn(String message) {
        source.warn(line, message);
    }

    /** Runs a step whose errors, unless they know their own place, happen here. */
    public void check(Runnable step) {
        source.at(line, step);
    }

    /** Parses the whole of an attribute's value. An error quotes the value, as its column is not the line's. */
    public <T> T parse(String value, Function<Cursor, T> parser) {
        try {
            Cursor in = new Cursor(value);
            T result = parser.apply(in);
            in.expectEnd("an operator");
            return result;
        } catch (BadInputException e) {
            String where = e.column() > 0 ? "at character " + e.column() + " of" : "in";
            throw error(where + " \"" + Names.shorten(value) + "\": " + e.reason());
        } catch (LimitExceededException e) {
            throw source.placed(e, line);
        }
    }

    /** The whole number that a text spells; {@code what} names it in the error. */
    public int integer(String text, String what) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw error(what + " is '" + Names.shorten(text) + "'; expected a small whole number");
        }
    }
}
