package org.equidyn.formats.table;

import java.util.Iterator;
import java.util.List;
import org.equidyn.core.error.BadInputException;

/**
 * A row of a table.
 *
 * @param line the line on which it begins, from 1
 * @param cells at least one, not trimmed
 */
public record TableRow(long line, List<String> cells) {

    /** Refuses a last row in which a quote that is never closed has swallowed the rest of the table. */
    public void checkQuotes(Iterator<TableRow> rest) {
        String last = cells.get(cells.size() - 1);
        if (last.endsWith("\n") && last.strip().contains("\n") && !rest.hasNext()) {
            throw new BadInputException("a quote is opened and never closed");
        }
    }
}
