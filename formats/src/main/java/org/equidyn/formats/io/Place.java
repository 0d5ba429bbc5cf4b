package org.equidyn.formats.io;

import java.util.Map;
import java.util.function.Function;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Cursor;

/** A part of a file, such as an XML element, that gives its line to errors and warnings. */
public interface Place {
    Source source();

    /** The line on which the part starts. */
    int line();

    /** An error here. */
    default BadInputException error(String reason) {
        return source().error(line(), reason);
    }

    /** Notes something odd here. */
    default void warn(String message) {
        source().warn(line(), message);
    }

    /** Runs a step whose errors, unless they know their own place, happen here. */
    default void check(Runnable step) {
        source().at(line(), step);
    }

    /** Parses the whole of an attribute's value. An error quotes the value, as its column is not the line's. */
    default <T> T parse(String value, Function<Cursor, T> parser) {
        try {
            Cursor in = new Cursor(value);
            T result = parser.apply(in);
            in.expectEnd("an operator");
            return result;
        } catch (BadInputException e) {
            String where = e.column() > 0 ? "at character " + e.column() + " of" : "in";
            throw error(where + " \"" + Names.shorten(value) + "\": " + e.reason());
        } catch (LimitExceededException e) {
            throw source().placed(e, line());
        }
    }

    /** What an id that stands here refers to; an unknown one is refused with the nearest. */
    default <T> T lookUp(String kind, String id, Map<String, T> known) {
        T found = known.get(id);
        if (found == null) {
            throw error(Names.unknown(kind, id, known.keySet()));
        }
        return found;
    }

    /** The whole number that a text spells; {@code what} names it in the error. */
    default int wholeNumber(String text, String what) {
        try {
            return Integer.parseInt(text);
        } catch (NumberFormatException e) {
            throw error(what + " is '" + Names.shorten(text) + "'; expected a small whole number");
        }
    }
}
