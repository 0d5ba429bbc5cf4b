package org.equidyn.formats.io;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.text.Cursor;

/** A file whose statements may run over several lines, under one cursor. */
public final class FreeText {
    private final Source source;
    private final Cursor in;
    private final int[] lineStarts;

    /** The text of a file, without its comments: from {@code #} or {@code //} to the end of the line, and C's blocks. */
    public FreeText(Source source) {
        this.source = source;
        String text = source.text();
        lineStarts = IntStream.rangeClosed(0, text.length())
                .filter(at -> at == 0 || text.charAt(at - 1) == '\n')
                .toArray();
        in = new Cursor(withoutComments(text));
    }

    /** Blanks in place of the comments keep every offset. */
    private String withoutComments(String text) {
        char[] kept = text.toCharArray();
        int at = 0;
        while (at < kept.length) {
            int end = at + 1;
            if (kept[at] == '"') {
                end = Math.max(end, text.indexOf('"', end) + 1);
            } else if (kept[at] == '#' || text.startsWith("//", at)) {
                end = text.indexOf('\n', at) < 0 ? kept.length : text.indexOf('\n', at);
                Arrays.fill(kept, at, end, ' ');
            } else if (text.startsWith("/*", at)) {
                end = text.indexOf("*/", at + 2) + 2;
                if (end < at + 2) {
                    throw source.error(lineOf(at), "this comment is never closed");
                }
                Arrays.fill(kept, at, end, ' ');
            }
            at = end;
        }
        return new String(kept);
    }

    public Cursor in() {
        return in;
    }

    /** The line of the next token. */
    public int line() {
        return lineOf(in.position());
    }

    private int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Runs a reader, and turns the offsets in its errors into lines and columns. */
    public void read(Runnable reader) {
        try {
            reader.run();
        } catch (BadInputException e) {
            if (e.line() > 0 || !e.file().isEmpty()) {
                throw e;
            }
            int offset = e.column() > 0 ? e.column() - 1 : in.position();
            int line = lineOf(offset);
            throw new BadInputException(source.name(), line, offset - lineStarts[line - 1] + 1, e.reason());
        } catch (LimitExceededException e) {
            throw source.placed(e, line());
        }
    }
}
