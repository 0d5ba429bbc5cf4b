package org.equidyn.cli.group;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Iterator;
import java.util.List;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.jspecify.annotations.Nullable;

/** The rows of a table as people save it: any common separator, a title above the header, empty rows. */
final class TableReader {
    private static final String SEPARATORS = ",;\t|";
    private static final int MAX_ROWS_ABOVE_HEADER = 100;
    private static final int MAX_CELL_CHARS = 16 << 20;

    private final Iterator<CsvRecord> records;
    private final List<String> titles;
    private long line;

    TableReader(TableText text) {
        records = parse(text.reader(), separatorOf(text.head()));
        CsvRecord header = findHeader(records);
        if (header == null) {
            throw new BadInputException(
                    text.head().isBlank()
                            ? "the file is empty"
                            : "no row names the parameters; 'equidyn classes NETWORK --limit 0' prints the header");
        }
        line = header.getStartingLineNumber();
        titles = header.getFields().stream().map(Header::trim).toList();
    }

    private static Iterator<CsvRecord> parse(Reader reader, char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true)
                .maxBufferSize(MAX_CELL_CHARS)
                .ofCsvRecord(reader)
                .iterator();
    }

    /** The separator under which the header names the most parameters. */
    private static char separatorOf(String head) {
        char best = ',';
        long most = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            CsvRecord header = findHeader(parse(new StringReader(head), SEPARATORS.charAt(i)));
            long score = header == null ? 0 : parametersIn(header) * MAX_CELL_CHARS + header.getFieldCount();
            if (score > most) {
                best = SEPARATORS.charAt(i);
                most = score;
            }
        }
        return best;
    }

    private static @Nullable CsvRecord findHeader(Iterator<CsvRecord> records) {
        try {
            for (int row = 0; row <= MAX_ROWS_ABOVE_HEADER && records.hasNext(); row++) {
                CsvRecord record = records.next();
                if (parametersIn(record) > 0) {
                    return record;
                }
            }
            return null;
        } catch (CsvParseException | UncheckedIOException e) {
            throw unreadable(e);
        }
    }

    private static long parametersIn(CsvRecord record) {
        return record.getFields().stream().filter(Header::isParameter).count();
    }

    List<String> titles() {
        return titles;
    }

    /** The line on which the last row, or the header, began. */
    long line() {
        return line;
    }

    /** The next row, or null at the end. Empty rows and repeats of the header, as in joined files, are no rows. */
    @Nullable
    List<String> next() {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                line = record.getStartingLineNumber();
                List<String> cells = record.getFields();
                if (!isEmpty(cells, 0) && !isHeader(cells)) {
                    return checked(cells);
                }
            }
            return null;
        } catch (CsvParseException | UncheckedIOException e) {
            throw unreadable(e);
        }
    }

    private List<String> checked(List<String> cells) {
        if (!isEmpty(cells, titles.size())) {
            throw new BadInputException("the row has " + cells.size() + " cells, the header " + titles.size());
        }
        // A quote that is never closed would otherwise swallow the rest of the table into one cell, unnoticed.
        String last = cells.get(cells.size() - 1);
        if (last.endsWith("\n") && last.strip().contains("\n") && !records.hasNext()) {
            throw new BadInputException("a quote is opened and never closed");
        }
        return cells;
    }

    private static boolean isEmpty(List<String> cells, int from) {
        for (int column = from; column < cells.size(); column++) {
            if (!Header.trim(cells.get(column)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private boolean isHeader(List<String> cells) {
        for (int column = 0; column < titles.size(); column++) {
            if (column == cells.size() || !Header.trim(cells.get(column)).equals(titles.get(column))) {
                return false;
            }
        }
        return true;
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
