package org.equidyn.formats.sif;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.Network;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.BareNumbers;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.table.TableFile;
import org.jspecify.annotations.Nullable;

/** Reads a table with an edge a row, as spreadsheets, databases, Cytoscape and RACIPE save it. */
public final class EdgeTableReader {
    /** Enough text for a header, or to judge a table without one. */
    private static final int HEAD_CHARS = 1 << 16;

    private static final Map<String, String> CODES = Map.of("0", "?", "1", "+", "2", "-");
    private static final Set<String> SET = Set.of("1", "true", "t", "yes");
    private static final Set<String> UNSET = Set.of("0", "false", "f", "no", "", "na", "nan");
    private static final Pattern BOTH_ENDS = Pattern.compile("(.+?) \\((.*)\\) (.+)");

    private final Source source;
    private final EdgeRows table;
    private final EdgeColumns columns;

    private EdgeTableReader(Source source, EdgeRows table) {
        this.source = source;
        this.table = table;
        columns = table.columns();
    }

    /** Whether a line is the header of such a table. A title such as "Edges from source to target" has too many words. */
    public static boolean isHeader(String line) {
        if (line.length() > HEAD_CHARS) {
            return false;
        }
        List<String> words = List.of(Names.trim(line).split("[,;|\\s]+", -1));
        return EdgeColumns.of(List.of(line.split("[,;\\t|]", -1))).isPresent()
                || EdgeColumns.of(words)
                        .filter(found -> words.size() <= 2 + found.signs().size() || line.startsWith("\""))
                        .isPresent();
    }

    /** Whether a text starts as a table without a header does, in a way that SIF does not. */
    public static boolean startsWithoutHeader(String text) {
        List<String> lines = head(text)
                .lines()
                .filter(line -> !line.matches("[\\s,;]*+(#.*)?"))
                .toList();
        for (String separator : List.of("\t", ",", ";", " +")) {
            List<List<String>> rows = lines.stream()
                    .map(line -> Stream.of(line.replace("\"", "").strip().split(separator, -1))
                            .map(Names::trim)
                            .toList())
                    .toList();
            Predicate<Integer> signs = column -> Relations.areSigns(EdgeRows.column(rows, column));
            boolean commas = separator.equals(",") || separator.equals(";");
            // In SIF, nodes may be numbered 1 and 2.
            boolean numbered =
                    !commas && rows.stream().allMatch(cells -> cells.get(0).matches("[012]"));
            boolean wordsLast = EdgeRows.hasSignsInWords(rows, 2);
            if ((!numbered || wordsLast)
                    && rows.stream().allMatch(cells -> cells.size() > 1 && Wiring.isName(cells.get(0)))
                    && ((signs.test(1) && !wordsLast)
                            ? commas && Wiring.isName(EdgeRows.cell(rows.get(0), 2))
                            : signs.test(2) && rows.stream().allMatch(cells -> Wiring.isName(cells.get(1))))) {
                return true;
            }
        }
        return false;
    }

    private static String head(String text) {
        return text.length() <= HEAD_CHARS ? text : text.substring(0, text.lastIndexOf('\n', HEAD_CHARS) + 1);
    }

    /** The network of a file, and in a workbook of the sheet with a name or number, if one is given. */
    public static Document read(Source source, @Nullable String sheet) {
        TableFile file = TableFile.of(source);
        List<String> lines =
                file.hasSheets() ? List.of() : head(source.text()).lines().toList();
        int header = IntStream.range(0, lines.size())
                        .filter(line -> isHeader(lines.get(line)))
                        .findFirst()
                        .orElse(-1)
                + 1;
        Predicate<String> isTitle = header > 0 || file.hasSheets() ? EdgeColumns::isTitle : Relations::isSigned;
        EdgeRows table = EdgeRows.of(file.rows(isTitle, sheet), header, source)
                .orElseThrow(() -> source.error(
                        0,
                        "a table of edges needs a header that names its columns, such as Source, Target and Sign,"
                                + " or else a sign in each row's second or third cell"));
        file.sheet().ifPresent(name -> source.note("the edges are those of the sheet '" + Names.shorten(name) + "'"));
        return new Document(new EdgeTableReader(source, table).network());
    }

    private Network network() {
        Function<List<String>, String> relations = relations();
        int directed = table.titles().stream().map(EdgeColumns::folded).toList().indexOf("isdirected");
        if (directed >= 0 && table.values(directed).anyMatch(cell -> UNSET.contains(plain(cell)))) {
            source.warn(0, "the edges that are not marked as directed are read from source to target too");
        }
        if (table.titles().stream().filter(EdgeColumns::mayBeSource).count() > 1) {
            source.warn(0, "the regulators are taken from the column " + table.title(columns.source()));
        }
        Wiring wiring = new Wiring(source);
        table.rows()
                .forEach((line, cells) -> source.at(line, () -> {
                    List<String> ends = ends(cells);
                    if (ends.contains("")) {
                        throw new BadInputException("an edge needs both a source and a target");
                    }
                    wiring.edge(ends.get(0), relations.apply(cells), ends.get(1), line);
                }));
        return wiring.network();
    }

    private List<String> ends(List<String> cells) {
        String first = EdgeRows.cell(cells, columns.source());
        if (columns.source() != columns.target()) {
            return List.of(first, EdgeRows.cell(cells, columns.target()));
        }
        // A name may have brackets of its own, so the row's interaction says best where to cut.
        for (int column : columns.signs()) {
            String[] ends = first.split(Pattern.quote(" (" + EdgeRows.cell(cells, column) + ") "), -1);
            if (ends.length == 2) {
                return List.of(ends);
            }
        }
        Matcher both = BOTH_ENDS.matcher(first);
        if (!both.matches() || both.group(2).contains(" (")) {
            throw new BadInputException("without columns for the source and the target, an edge's name is like"
                    + " 'A (activates) B', and not '" + Names.shorten(first) + "'");
        }
        return List.of(both.group(1), both.group(3));
    }

    /** Gives a row's relation, from the likeliest column that has a sign in it. Gephi's Type, for one, only says "Directed". */
    private Function<List<String>, String> relations() {
        List<Integer> others = IntStream.range(0, table.titles().size())
                .filter(column -> column != columns.source() && column != columns.target())
                .filter(column -> !table.titles().get(column).isEmpty() || column > 0)
                .boxed()
                .toList();
        List<Integer> signed = (columns.signs().isEmpty() && others.size() == 1 ? others : columns.signs())
                .stream()
                        .filter(column -> table.values(column).anyMatch(Relations::isSigned))
                        .toList();
        if (!columns.flags().isEmpty()) {
            return this::byFlags;
        } else if (signed.isEmpty()) {
            source.warn(0, "no column is known to hold signs, so the edges may have any effect");
            return cells -> "";
        }
        int column = signed.get(0);
        boolean weights = table.title(column).equalsIgnoreCase("weight");
        if (signed.size() > 1 || columns.signs().isEmpty() || weights) {
            source.warn(0, "the signs are taken from the column " + table.title(column));
        }
        return !weights && hasCodes(column)
                ? cells -> byCode(EdgeRows.cell(cells, column))
                : cells -> EdgeRows.cell(cells, column);
    }

    private String byFlags(List<String> cells) {
        boolean activates = isSet(EdgeRows.cell(cells, columns.flags().get(0)));
        boolean inhibits = isSet(EdgeRows.cell(cells, columns.flags().get(1)));
        return activates == inhibits ? "?" : activates ? "+" : "-";
    }

    private static boolean isSet(String flag) {
        String word = plain(flag);
        if (!SET.contains(word) && !UNSET.contains(word)) {
            throw new BadInputException("the flag '" + Names.shorten(flag) + "' is neither 1 nor 0, true nor false");
        }
        return SET.contains(word);
    }

    /** Whether a column's numbers are codes, as RACIPE's and TRRUST's are, and not sizes. Where it is not plain, a warning says. */
    private boolean hasCodes(int column) {
        Set<String> numbers = table.values(column)
                .map(EdgeTableReader::plain)
                .filter(BareNumbers::matches)
                .collect(Collectors.toSet());
        if (source.name().toLowerCase(Locale.ROOT).endsWith(".topo")) {
            return numbers.stream().allMatch(Names::isNumber);
        }
        boolean codes = numbers.stream().allMatch(number -> number.matches("[0-6]"))
                && numbers.stream().anyMatch(number -> number.matches("[2-6]"));
        String title = "the column " + table.title(column);
        if (codes) {
            source.warn(0, title + " is read as codes, like RACIPE's types: 1 activates and 2 inhibits");
        } else if (numbers.equals(Set.of("0", "1"))) {
            source.warn(0, title + " has only 1 and 0, so no edge inhibits: 0 is read as an unknown sign");
        } else if (numbers.contains("2") && numbers.stream().allMatch(number -> number.matches("-1|[0-3]"))) {
            source.warn(0, title + " is read by the sign of each number, so 2 activates");
        }
        return codes;
    }

    private static String byCode(String cell) {
        if (BareNumbers.matches(plain(cell)) && !CODES.containsKey(plain(cell))) {
            throw new BadInputException(
                    "the type '" + Names.shorten(cell) + "' is not supported; 1 activates and 2 inhibits");
        }
        return CODES.getOrDefault(plain(cell), cell);
    }

    /** pandas writes 2 as 2.0, and a spreadsheet may as 2.00E+00. */
    private static String plain(String number) {
        return Names.fold(number).replaceFirst("(?<=\\d)([.,]0++)?([eE][-+]?0++)?$", "");
    }
}
