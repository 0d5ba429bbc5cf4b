package org.equidyn.formats.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;

/** Cuts a table's text into rows and cells, whichever common separator it has. */
final class Separators {
    static final char BLANK = ' ';

    private static final String MARKS = ",;\t|";
    private static final int MAX_CELL_CHARS = 16 << 20;
    private static final int MAX_CELLS_IN_ROW = 1 << 22;

    /** Once a title has been seen, so much text tells the separator. It is not counted in cells, so that all are judged on the same rows. */
    private static final int CHARS_TO_JUDGE = 50_000;

    private Separators() {}

    /** What a separator makes of a text: how many cells are titles, and how many the longest row has. */
    private record Fit(char separator, long titles, int width) {
        boolean beats(Fit other) {
            return titles != other.titles ? titles > other.titles : width > other.width;
        }
    }

    /** The separator under which the most cells are titles. Any sentence has blanks, so they count only if no other will do. */
    static char find(String head, Predicate<String> isTitle) {
        Fit best = new Fit(MARKS.charAt(0), 0, 0);
        for (int i = 0; i < MARKS.length(); i++) {
            Fit next = fit(head, MARKS.charAt(i), isTitle);
            best = next.beats(best) ? next : best;
        }
        if (best.titles() > 0 && best.width() > 1) {
            return best.separator();
        }
        Fit blanks = fit(head, BLANK, isTitle);
        boolean rowNames = head.startsWith("\"") && blanks.titles() >= best.titles() && blanks.width() > 1;
        return blanks.titles() > 0 && (best.titles() == 0 || rowNames) ? BLANK : best.separator();
    }

    private static Fit fit(String head, char separator, Predicate<String> isTitle) {
        long titles = 0;
        long chars = 0;
        int width = 0;
        Iterator<TableRow> rows = parse(head, new StringReader(head), separator);
        while ((titles == 0 || chars < CHARS_TO_JUDGE) && rows.hasNext()) {
            List<String> row = rows.next().cells();
            for (String cell : row) {
                titles += isTitle.test(Names.trim(cell)) ? 1 : 0;
                chars += cell.length() + 1;
            }
            width = Math.max(width, row.size());
        }
        return new Fit(separator, titles, width);
    }

    /** The rows of a text that starts with {@code head}. */
    static Iterator<TableRow> parse(String head, Reader text, char separator) {
        // R quotes its titles and writes one blank between cells, which may be empty. People line columns up.
        boolean linedUp = separator == BLANK && !head.startsWith("\"");
        Iterator<TableRow> rows = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(MAX_CELL_CHARS)
                .build(new RowCollector(linedUp), text)
                .iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                try {
                    return rows.hasNext();
                } catch (CsvParseException | UncheckedIOException e) {
                    throw unreadable(e);
                }
            }

            @Override
            public TableRow next() {
                return rows.next();
            }
        };
    }

    private static RuntimeException unreadable(RuntimeException error) {
        if (error.getCause() instanceof CharacterCodingException) {
            return new BadInputException("the text further on is in another encoding; --encoding names it");
        } else if (error.getCause() instanceof LimitExceededException tooWide) {
            return tooWide;
        }
        return error instanceof CsvParseException
                ? new LimitExceededException("a cell of the table is longer than " + (MAX_CELL_CHARS >> 20)
                        + " MiB; is a quote never closed?")
                : error;
    }

    private static final class RowCollector extends AbstractBaseCsvCallbackHandler<TableRow> {
        private final boolean linedUp;
        private List<String> cells = new ArrayList<>();

        RowCollector(boolean linedUp) {
            this.linedUp = linedUp;
        }

        @Override
        protected void handleBegin(long line) {
            cells = new ArrayList<>();
        }

        @Override
        protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
            if (index == MAX_CELLS_IN_ROW) {
                throw new LimitExceededException("a row of a table has at most " + MAX_CELLS_IN_ROW + " cells");
            }
            String cell = new String(text, offset, length);
            if (!linedUp || quoted) {
                cells.add(quoted ? cell : unquoted(cell));
                return;
            }
            for (String word : cell.split("\t", -1)) {
                if (!word.isEmpty()) {
                    cells.add(word);
                }
            }
        }

        /** A blank after the separator hides the quotes from the parser. */
        private static String unquoted(String cell) {
            String text = cell.startsWith(" \"") ? cell.strip() : "";
            return text.length() > 1 && text.endsWith("\"")
                    ? text.substring(1, text.length() - 1).replace("\"\"", "\"")
                    : cell;
        }

        @Override
        protected TableRow buildRecord() {
            return new TableRow(getStartingLineNumber(), cells.isEmpty() ? List.of("") : cells);
        }
    }
}
