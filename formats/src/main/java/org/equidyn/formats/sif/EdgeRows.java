package org.equidyn.formats.sif;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.BareNumbers;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.table.TableRow;

/**
 * A table of edges, with its layout decided.
 *
 * @param titles one for each column; blank in a table without a header
 * @param rows the edges' trimmed cells, by their lines
 */
record EdgeRows(List<String> titles, EdgeColumns columns, SortedMap<Integer, List<String>> rows) {
    private static final int MAX_ROWS_ABOVE_HEADER = 20;

    /** Finds the header, from some line on, or else the column of signs. Nothing if there is neither. */
    static Optional<EdgeRows> of(Iterator<TableRow> records, int firstLine, Source source) {
        NavigableMap<Integer, List<String>> rows = new TreeMap<>();
        while (records.hasNext()) {
            TableRow record = records.next();
            source.at((int) record.line(), () -> record.checkQuotes(records));
            List<String> cells = record.cells().stream().map(Names::trim).toList();
            if (width(cells) > 0) {
                rows.put((int) record.line(), cells);
            }
        }
        Optional<Integer> header = rows.keySet().stream()
                .limit(MAX_ROWS_ABOVE_HEADER + 1)
                .filter(line -> line >= firstLine
                        && EdgeColumns.of(rows.getOrDefault(line, List.of())).isPresent())
                .findFirst();
        List<String> titles = header.map(rows::get).orElse(List.of());
        SortedMap<Integer, List<String>> body = rows.tailMap(header.orElse(0), false);
        body.values().removeIf(cells -> cells.get(0).startsWith("#") || cells.equals(titles));
        return header.isPresent() ? Optional.of(under(titles, body, source)) : withoutHeader(body);
    }

    private static EdgeRows under(List<String> header, SortedMap<Integer, List<String>> rows, Source source) {
        // RACIPE parts its fields by blanks as well as tabs.
        rows.replaceAll((line, cells) -> {
            List<String> words = cells.size() < header.size()
                    ? List.of(String.join(" ", cells).strip().split("\\s+", -1))
                    : List.of();
            return words.size() == header.size() && Relations.isSigned(words.get(words.size() - 1)) ? words : cells;
        });
        List<String> titles = new ArrayList<>(header);
        if (lacksCorner(header, rows.values())) {
            titles.add(0, "");
        }
        rows.forEach((line, cells) -> {
            if (width(cells) > titles.size()) {
                throw source.error(line, "the row has " + cells.size() + " cells, the header " + titles.size());
            }
        });
        return new EdgeRows(titles, EdgeColumns.of(titles).orElseThrow(), rows);
    }

    /** R's write.table numbers or names the rows, and gives that column no title. */
    private static boolean lacksCorner(List<String> header, Collection<List<String>> rows) {
        Set<String> numbers = new HashSet<>();
        return !header.get(0).isEmpty()
                && rows.stream().anyMatch(cells -> width(cells) == width(header) + 1)
                && rows.stream().allMatch(cells -> numbers.add(cells.get(0)))
                && (numbers.stream().allMatch(Names::isNumber)
                        || (Relations.areSigns(column(rows, width(header)))
                                && !Relations.areSigns(column(rows, width(header) - 1))));
    }

    private static Optional<EdgeRows> withoutHeader(SortedMap<Integer, List<String>> rows) {
        // pandas numbers the columns that have no titles.
        if (rows.size() > 1
                && List.of("0", "1", "2").equals(rows.get(rows.firstKey()))
                && !column(rows.values(), 0).stream().allMatch(Names::isNumber)) {
            rows.remove(rows.firstKey());
        }
        List<Integer> signs = Stream.of(1, 2)
                .filter(at -> Relations.areSigns(column(rows.values(), at)) && !hasSignsInWords(rows.values(), 3 - at))
                .toList();
        return signs.size() == 1
                ? Optional.of(new EdgeRows(List.of(), new EdgeColumns(0, 3 - signs.get(0), signs, List.of()), rows))
                : Optional.empty();
    }

    /** Whether the second or third column has signs that are no numbers, while the other has numbers, as nodes may be called. */
    static boolean hasSignsInWords(Collection<List<String>> rows, int at) {
        return Relations.areSigns(column(rows, at))
                && column(rows, at).stream().noneMatch(BareNumbers::matches)
                && column(rows, 3 - at).stream().allMatch(Names::isNumber);
    }

    static List<String> column(Collection<List<String>> rows, int at) {
        return rows.stream().map(cells -> cell(cells, at)).toList();
    }

    /** The number of cells up to the last that has text. */
    private static int width(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    static String cell(List<String> cells, int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    Stream<String> values(int column) {
        return rows.values().stream().map(cells -> cell(cells, column));
    }

    /** What messages call a column. */
    String title(int column) {
        return cell(titles, column).isEmpty() ? Integer.toString(column + 1) : Names.shorten(titles.get(column));
    }
}
