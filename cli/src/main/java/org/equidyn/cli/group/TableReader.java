package org.equidyn.cli.group;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.table.TableFile;
import org.equidyn.formats.table.TableRow;
import org.jspecify.annotations.Nullable;

/** The rows of a table as people save it: any common separator, a title above the header, empty rows. */
final class TableReader {
    private static final int MAX_ROWS_ABOVE_HEADER = 100;

    private final Iterator<TableRow> records;
    private final List<String> titles;
    private @Nullable TableRow first;
    private long line;

    TableReader(TableFile text, @Nullable String sheet) {
        records = text.rows(Header::isParameter, sheet);
        TableRow header = findHeader(records);
        if (header == null) {
            throw new BadInputException(
                    text.isBlank()
                            ? "the file is empty"
                            : "no row names the parameters; 'equidyn classes NETWORK --limit 0' prints the header");
        }
        line = header.line();
        titles = new ArrayList<>(header.cells().stream().map(Names::trim).toList());
        first = records.hasNext() ? records.next() : null;
        // R's write.table numbers the rows, and gives that column no title.
        if (first != null
                && first.cells().size() == titles.size() + 1
                && first.cells().get(0).equals("1")
                && !isEmpty(first.cells(), titles.size())) {
            titles.add(0, "");
        }
    }

    private static @Nullable TableRow findHeader(Iterator<TableRow> records) {
        for (int row = 0; row <= MAX_ROWS_ABOVE_HEADER && records.hasNext(); row++) {
            TableRow record = records.next();
            if (record.cells().stream().anyMatch(Header::isParameter)) {
                return record;
            }
        }
        return null;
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
        while (first != null || records.hasNext()) {
            TableRow record = first == null ? records.next() : first;
            first = null;
            line = record.line();
            List<String> cells = record.cells();
            if (!isEmpty(cells, 0) && !isHeader(cells)) {
                checkWidth(cells);
                record.checkQuotes(records);
                return cells;
            }
        }
        return null;
    }

    private void checkWidth(List<String> cells) {
        if (!isEmpty(cells, titles.size())) {
            throw new BadInputException("the row has " + cells.size() + " cells, the header " + titles.size());
        }
    }

    private static boolean isEmpty(List<String> cells, int from) {
        for (int column = from; column < cells.size(); column++) {
            if (!Names.trim(cells.get(column)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private boolean isHeader(List<String> cells) {
        for (int column = 0; column < titles.size(); column++) {
            if (column == cells.size() || !Names.trim(cells.get(column)).equals(titles.get(column))) {
                return false;
            }
        }
        return true;
    }
}
