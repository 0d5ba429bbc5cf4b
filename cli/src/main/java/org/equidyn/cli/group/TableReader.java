package org.equidyn.cli.group;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.Iterator;
import java.util.List;
import org.equidyn.cli.table.TableText;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.table.TableRecords;
import org.jspecify.annotations.Nullable;

/** The rows of a table as people save it: any common separator, a title above the header, empty rows. */
final class TableReader {
    private static final int MAX_ROWS_ABOVE_HEADER = 100;

    private final Iterator<CsvRecord> records;
    private final List<String> titles;
    private long line;

    TableReader(TableText text) {
        records = TableRecords.of(text.head(), text.reader(), TableReader::score);
        CsvRecord header = findHeader(records);
        if (header == null) {
            throw new BadInputException(
                    text.head().isBlank()
                            ? "the file is empty"
                            : "no row names the parameters; 'equidyn classes NETWORK --limit 0' prints the header");
        }
        line = header.getStartingLineNumber();
        titles = header.getFields().stream().map(TableRecords::trim).toList();
    }

    /** The best separator is that under which the header names the most parameters. */
    private static long score(Iterator<CsvRecord> records) {
        CsvRecord header = findHeader(records);
        return header == null ? 0 : TableRecords.score(parametersIn(header), header.getFieldCount());
    }

    private static @Nullable CsvRecord findHeader(Iterator<CsvRecord> records) {
        for (int row = 0; row <= MAX_ROWS_ABOVE_HEADER && records.hasNext(); row++) {
            CsvRecord record = records.next();
            if (parametersIn(record) > 0) {
                return record;
            }
        }
        return null;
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
        while (records.hasNext()) {
            CsvRecord record = records.next();
            line = record.getStartingLineNumber();
            List<String> cells = record.getFields();
            if (!isEmpty(cells, 0) && !isHeader(cells)) {
                return checked(cells);
            }
        }
        return null;
    }

    private List<String> checked(List<String> cells) {
        if (!isEmpty(cells, titles.size())) {
            throw new BadInputException("the row has " + cells.size() + " cells, the header " + titles.size());
        }
        TableRecords.checkQuotes(cells, records);
        return cells;
    }

    private static boolean isEmpty(List<String> cells, int from) {
        for (int column = from; column < cells.size(); column++) {
            if (!TableRecords.trim(cells.get(column)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private boolean isHeader(List<String> cells) {
        for (int column = 0; column < titles.size(); column++) {
            if (column == cells.size() || !TableRecords.trim(cells.get(column)).equals(titles.get(column))) {
                return false;
            }
        }
        return true;
    }
}
