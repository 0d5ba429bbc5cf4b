package org.equidyn.formats.sif;

import java.io.StringReader;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.equidyn.core.Network;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.table.Separators;
import org.equidyn.formats.table.TableRow;

/** Reads a table with a header and an edge a row, as spreadsheets and RACIPE save it. */
public final class EdgeTableReader {
    private static final int MAX_ROWS_ABOVE_HEADER = 20;

    /** Enough text for the header and the rows above it. */
    private static final int HEAD_CHARS = 1 << 16;

    private static final Map<String, String> RACIPE_TYPES = Map.of("1", "+", "2", "-");

    private final Source source;
    private final EdgeColumns columns;
    private final List<String> titles;
    private final boolean blanks;
    private final SortedMap<Integer, List<String>> rows = new TreeMap<>();

    private EdgeTableReader(Source source, TableRow header) {
        this.source = source;
        titles = titles(header.cells());
        blanks = EdgeColumns.of(header.cells()).isEmpty();
        columns = EdgeColumns.of(titles).orElseThrow();
    }

    /** Whether a line is the header of such a table. */
    public static boolean isHeader(String line) {
        if (line.length() > HEAD_CHARS) {
            return false;
        }
        List<String> cells = List.of(line.split("[,;\\t|]", -1));
        return EdgeColumns.of(cells).isPresent() || isBlankSeparated(words(cells));
    }

    /** RACIPE parts its fields by blanks as well as tabs. */
    private static List<String> titles(List<String> cells) {
        return EdgeColumns.of(cells).isPresent()
                ? cells.stream().map(TableRow::trim).toList()
                : words(cells);
    }

    private static List<String> words(List<String> cells) {
        return List.of(TableRow.trim(String.join(" ", cells)).split("\\s+", -1));
    }

    /** The network of a file. */
    public static Document read(Source source) {
        String text = source.text();
        Iterator<TableRow> records = Separators.rows(
                text.substring(0, Math.min(HEAD_CHARS, text.length())),
                new StringReader(text),
                some -> header(some)
                        .map(found -> Separators.score(1, found.cells().size()))
                        .orElse(0L));
        EdgeTableReader reader = new EdgeTableReader(
                source,
                header(records)
                        .orElseThrow(
                                () -> source.error(
                                        0,
                                        "a table of edges needs a header that names its columns, such as Source, Target and Sign")));
        while (records.hasNext()) {
            TableRow record = records.next();
            int line = (int) record.line();
            source.at(line, () -> record.checkQuotes(records));
            reader.row(record.cells(), line);
        }
        return new Document(reader.network());
    }

    private static Optional<TableRow> header(Iterator<TableRow> records) {
        for (int row = 0; row <= MAX_ROWS_ABOVE_HEADER && records.hasNext(); row++) {
            TableRow record = records.next();
            // A title such as "Edges from source to target" has the words too, but more of them.
            if (EdgeColumns.of(record.cells()).isPresent() || isBlankSeparated(words(record.cells()))) {
                return Optional.of(record);
            }
        }
        return Optional.empty();
    }

    private static boolean isBlankSeparated(List<String> words) {
        return EdgeColumns.of(words)
                .filter(found -> words.size() <= 2 + found.signs().size())
                .isPresent();
    }

    private void row(List<String> fields, int line) {
        boolean fewer = fields.size() < titles.size()
                && words(fields).size() == titles.size()
                && Relations.isSigned(words(fields).get(titles.size() - 1));
        List<String> cells = blanks || fewer
                ? words(fields)
                : fields.stream().map(TableRow::trim).toList();
        if (cells.stream().allMatch(String::isEmpty) || cells.get(0).startsWith("#") || cells.equals(titles)) {
            return;
        } else if (cells.stream().skip(titles.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw source.error(line, "the row has " + cells.size() + " cells, the header " + titles.size());
        } else if (cell(cells, columns.source()).isEmpty()
                || cell(cells, columns.target()).isEmpty()) {
            throw source.error(line, "an edge needs both a source and a target");
        }
        rows.put(line, cells);
    }

    private static String cell(List<String> cells, int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    private Network network() {
        int sign = signColumn();
        boolean racipe = sign >= 0 && hasRacipeTypes(sign);
        Wiring wiring = new Wiring(source);
        rows.forEach((line, cells) -> {
            String relation = racipe ? RACIPE_TYPES.get(plain(cell(cells, sign))) : cell(cells, sign);
            if (relation == null) {
                throw source.error(
                        line,
                        "the type '" + Names.shorten(cell(cells, sign))
                                + "' is not supported; 1 activates and 2 inhibits");
            }
            wiring.edge(cell(cells, columns.source()), relation, cell(cells, columns.target()), line);
        });
        return wiring.network();
    }

    /** The likeliest column that has a sign in it, or -1. Gephi's Type, for one, only says "Directed". */
    private int signColumn() {
        List<Integer> candidates = columns.signs().isEmpty() && titles.size() == 3
                ? List.of(3 - columns.source() - columns.target())
                : columns.signs();
        List<Integer> signed = candidates.stream()
                .filter(column -> values(column).anyMatch(Relations::isSigned))
                .toList();
        if (signed.isEmpty()) {
            source.warn(0, "no column is known to hold signs, so the edges may have any effect");
            return -1;
        }
        String title = titles.get(signed.get(0));
        if (signed.size() > 1 || columns.signs().isEmpty() || title.equalsIgnoreCase("weight")) {
            source.warn(0, "the signs are taken from the column " + Names.shorten(title));
        }
        return signed.get(0);
    }

    /** Whole numbers from 1 to 6 are RACIPE's codes, not sizes, unless the title says so. */
    private boolean hasRacipeTypes(int column) {
        if (source.name().toLowerCase(Locale.ROOT).endsWith(".topo")) {
            return values(column).allMatch(value -> Names.isNumber(plain(value)));
        }
        boolean codes = !titles.get(column).equalsIgnoreCase("weight")
                && values(column).allMatch(value -> plain(value).matches("[1-6]"))
                && values(column).anyMatch(value -> !plain(value).equals("1"));
        if (codes) {
            source.warn(
                    0,
                    "the column " + Names.shorten(titles.get(column))
                            + " is read as RACIPE's types: 1 activates and 2 inhibits");
        }
        return codes;
    }

    /** pandas writes 2 as 2.0. */
    private static String plain(String number) {
        return number.replaceFirst("[.,]0++$", "");
    }

    private Stream<String> values(int column) {
        return rows.values().stream().map(cells -> cell(cells, column));
    }
}
