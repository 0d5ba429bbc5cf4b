package org.equidyn.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Iterator;
import java.util.function.ToLongFunction;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;

/** Cuts a table's text into rows and cells, whichever common separator it has. */
public final class Separators {
    private static final String SEPARATORS = ",;\t|";
    private static final int MAX_CELL_CHARS = 16 << 20;

    private Separators() {}

    /** The rows under the separator with which the head of the text gets the best score. */
    public static Iterator<TableRow> rows(String head, Reader text, ToLongFunction<Iterator<TableRow>> score) {
        char best = ',';
        long most = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            long found = score.applyAsLong(parse(new StringReader(head), SEPARATORS.charAt(i)));
            if (found > most) {
                best = SEPARATORS.charAt(i);
                most = found;
            }
        }
        return parse(text, best);
    }

    /** A score in which the known titles count, and the number of cells only breaks a tie. */
    public static long score(long known, int cells) {
        return known * MAX_CELL_CHARS + cells;
    }

    private static Iterator<TableRow> parse(Reader reader, char separator) {
        Iterator<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(MAX_CELL_CHARS)
                .ofCsvRecord(reader)
                .iterator();
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                try {
                    return records.hasNext();
                } catch (CsvParseException | UncheckedIOException e) {
                    throw unreadable(e);
                }
            }

            @Override
            public TableRow next() {
                CsvRecord row = records.next();
                return new TableRow(row.getStartingLineNumber(), row.getFields());
            }
        };
    }

    private static RuntimeException unreadable(RuntimeException error) {
        if (error.getCause() instanceof CharacterCodingException) {
            return new BadInputException("the text further on is in another encoding; --encoding names it");
        }
        return error instanceof CsvParseException
                ? new LimitExceededException("a cell of the table is longer than " + (MAX_CELL_CHARS >> 20)
                        + " MiB; is a quote never closed?")
                : error;
    }
}
