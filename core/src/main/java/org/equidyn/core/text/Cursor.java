package org.equidyn.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;

/** A place in one line of text. Every method that reads skips the blanks before what it reads. */
public final class Cursor {
    private final String text;
    private final boolean comments;
    private int position;

    /** The start of a text in which {@code #} is an ordinary character. */
    public Cursor(String text) {
        this(text, false);
    }

    private Cursor(String text, boolean comments) {
        this.text = text;
        this.comments = comments;
    }

    /** The start of a line that a {@code #} between two tokens ends. */
    public static Cursor withComments(String text) {
        return new Cursor(text, true);
    }

    /** Whether a character separates tokens; this includes the invisible ones that pasted text brings along. */
    public static boolean isBlank(int c) {
        return c <= ' '
                ? Character.isWhitespace(c)
                : c > '~' && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF);
    }

    /** The offset of the next token, to give to {@link #moveTo} or {@link #errorAt}. */
    public int position() {
        while (position < text.length() && isBlank(text.charAt(position))) {
            position++;
        }
        return position;
    }

    /** Goes back, or on, to an offset. */
    public void moveTo(int offset) {
        position = offset;
    }

    /** The first character of the next token, or -1 at the end. */
    public int peek() {
        return position() == text.length() || (comments && text.charAt(position) == '#')
                ? -1
                : text.codePointAt(position);
    }

    /** Whether nothing but blanks or a comment is left. */
    public boolean atEnd() {
        return peek() < 0;
    }

    /** The text that is left, a comment included. */
    public String rest() {
        return text.substring(position());
    }

    /**
     * Reads a symbol if it comes next. A symbol that ends like a name must not run on into one, and a space in a symbol
     * stands for any blanks or none.
     */
    public boolean accept(String symbol) {
        return accept(symbol, false);
    }

    /** As {@link #accept(String)}; with {@code anyCase}, a symbol in lower case also stands for its other spellings. */
    public boolean accept(String symbol, boolean anyCase) {
        int start = position();
        for (int i = 0; i < symbol.length(); i++) {
            if (symbol.charAt(i) == ' ') {
                position();
            } else if (position < text.length() && fold(text.charAt(position), anyCase) == symbol.charAt(i)) {
                position++;
            } else {
                position = start;
                return false;
            }
        }
        boolean runsOn = position < text.length()
                && Names.isNamePart(symbol.charAt(symbol.length() - 1))
                && Names.isNamePart(text.codePointAt(position));
        if (runsOn) {
            position = start;
        }
        return !runsOn;
    }

    static int fold(int c, boolean anyCase) {
        return anyCase && c >= 'A' && c <= 'Z' ? Character.toLowerCase(c) : c;
    }

    /** Reads a symbol that must come next. */
    public void expect(String symbol) {
        if (!accept(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    /** Refuses anything but the end; {@code alternative} says what else could have come, as in "an operator". */
    public void expectEnd(String alternative) {
        if (!atEnd()) {
            throw expected(alternative.isEmpty() ? "the end of the line" : alternative);
        }
    }

    /** Reads the longest run of characters that pass a test, which may be empty. */
    public String word(IntPredicate part) {
        int start = position();
        while (position < text.length() && part.test(text.codePointAt(position))) {
            position += Character.charCount(text.codePointAt(position));
        }
        return text.substring(start, position);
    }

    /** Reads letters, digits and {@code _}; empty if none comes next. */
    public String word() {
        return word(Names::isNamePart);
    }

    /** Reads a {@link #word(IntPredicate)} that must come next; {@code what} says what was expected. */
    public String expectWord(IntPredicate part, String what) {
        String word = word(part);
        if (word.isEmpty()) {
            throw expected(what);
        }
        return word;
    }

    /** Reads all that is left, as words with blanks between them. */
    public List<String> words() {
        List<String> words = new ArrayList<>();
        while (!atEnd()) {
            words.add(word(c -> !isBlank(c)));
        }
        return words;
    }

    /** What a reader finds next; the cursor stays where it is. */
    public <T> T lookAhead(Supplier<T> reader) {
        int start = position();
        T found = reader.get();
        position = start;
        return found;
    }

    /** Reads a {@link #word()}, or any text in double quotes, within which {@code ""} is one quote. */
    public String name() {
        int start = position();
        String name = peek() == '"' ? quoted() : word();
        if (name.isEmpty()) {
            position = start;
            throw expected("a name");
        }
        return name;
    }

    private String quoted() {
        int start = position;
        do {
            position = text.indexOf('"', position + 1) + 1;
            if (position == 0) {
                throw errorAt(start, "this quote is never closed");
            }
        } while (text.startsWith("\"", position));
        return text.substring(start + 1, position - 1).replace("\"\"", "\"");
    }

    /** Whether a digit comes next. */
    public boolean atDigit() {
        return peek() >= '0' && peek() <= '9';
    }

    /** Reads a whole number without a sign. */
    public int number() {
        int start = position();
        String digits = word();
        if (!Names.isNumber(digits)) {
            position = start;
            throw expected("a number");
        }
        try {
            return Integer.parseInt(digits);
        } catch (NumberFormatException e) {
            throw errorAt(start, "the number " + Names.shorten(digits) + " is too large");
        }
    }

    /** The error that something else should have come next. */
    public BadInputException expected(String what) {
        int start = position();
        int next = peek();
        String found = "nothing";
        if (Names.isNamePart(next)) {
            found = "'" + Names.shorten(word()) + "'";
        } else if (next > ' ' && next <= '~') {
            found = "'" + (char) next + "'";
        } else if (next >= 0) {
            found = "the character U+" + String.format(Locale.ROOT, "%04X", next);
        }
        return errorAt(start, "expected " + what + " but found " + found);
    }

    /** An error at the next token. */
    public BadInputException error(String reason) {
        return errorAt(position(), reason);
    }

    /** An error at an offset. It has a column; the caller adds the file and the line. */
    public BadInputException errorAt(int offset, String reason) {
        return new BadInputException("", 0, offset + 1, reason);
    }
}
