package org.equidyn.formats.sif;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.Document;
import org.equidyn.formats.io.Source;

/** Reads SIF: lines of a source, a relation and its targets. */
public final class SifReader {
    private static final Pattern ASSIGNMENT = Pattern.compile("[*:]?=|:");

    private final Source source;
    private final boolean tabs;
    private final SortedMap<Integer, List<String>> rows = new TreeMap<>();
    private boolean started;

    private SifReader(Source source) {
        this.source = source;
        tabs = source.text().lines().anyMatch(line -> fields(line, true).size() > 2);
    }

    /** The network of a file. */
    public static Document read(Source source) {
        SifReader reader = new SifReader(source);
        source.forEachLine(reader::line);
        if (EdgeTableReader.startsWithoutHeader(source.text())) {
            throw source.error(
                    0, "in SIF the sign stands between the source and its targets; this table has the format edges");
        }
        reader.dropFourthColumn();
        Wiring wiring = new Wiring(source);
        reader.rows.forEach((line, fields) -> {
            wiring.component(fields.get(0), line);
            for (int field = 2; field < fields.size(); field++) {
                wiring.edge(fields.get(0), fields.get(1), fields.get(field), line);
            }
        });
        return new Document(wiring.network());
    }

    /** Whether a line is an edge whose relation is a sign, which tells SIF from other text. */
    public static boolean isSignedEdge(String line) {
        return isSigned(fields(line, true)) || isSigned(fields(line, false));
    }

    /** Whether a line is the header that some SIF files have. */
    public static boolean isOwnHeader(String line) {
        List<String> fields = fields(line, hasTabs(line));
        return fields.size() == 3
                && !isSigned(fields)
                && fields.get(0).equalsIgnoreCase("source")
                && fields.get(2).equalsIgnoreCase("target");
    }

    /** Whether a line is three or more fields with tabs between them. */
    public static boolean hasTabs(String line) {
        return fields(line, true).size() > 2;
    }

    private static boolean isSigned(List<String> fields) {
        return fields.size() > 2 && Relations.isSigned(fields.get(1));
    }

    /** A line's fields, up to a {@code #} that starts one. Double quotes hold a field together. */
    private static List<String> fields(String line, boolean tabs) {
        List<String> fields = new ArrayList<>();
        Cursor in = Cursor.withComments(line);
        while (!in.atEnd()) {
            String field = in.peek() == '"' && line.indexOf('"', in.position() + 1) > in.position() + 1
                    ? in.name()
                    : in.word(c -> tabs ? c != '\t' : !Cursor.isBlank(c));
            int end = field.length();
            while (end > 1 && Cursor.isBlank(field.charAt(end - 1))) {
                end--;
            }
            fields.add(field.substring(0, end));
        }
        return fields;
    }

    private void line(String text, int line) {
        List<String> fields = fields(text, tabs);
        if (fields.size() < 3 && isSigned(fields(text, false))) {
            fields = fields(text, false);
        }
        if (fields.isEmpty() || isHeader(text, fields)) {
            return;
        }
        if (fields.size() == 2) {
            throw new BadInputException("expected a source, a relation and a target, but found two fields");
        }
        List<String> cells = fields.size() == 1 ? fields(text.replace(',', '\t').replace(';', '\t'), true) : List.of();
        if (isSigned(cells)
                || (cells.size() > 2
                        && (Relations.isSigned(cells.get(2))
                                || EdgeColumns.of(cells).isPresent()))) {
            throw new BadInputException(
                    "SIF separates its fields by tabs or blanks, not by commas or semicolons; a table with a header has the format edges");
        }
        if (fields.size() > 1 && ASSIGNMENT.matcher(fields.get(1)).matches()) {
            throw new BadInputException("this line is a rule, not an edge: its relation is " + fields.get(1));
        }
        if (fields.size() == 1 && fields.get(0).chars().anyMatch(c -> c == ',' || c == ';' || Cursor.isBlank(c))) {
            source.warn(line, "the whole line is read as the name of one component");
        }
        rows.put(line, fields);
    }

    /** By the standard a fourth field is another target, but some tools put a weight or a type there. */
    private void dropFourthColumn() {
        List<List<String>> edges =
                rows.values().stream().filter(fields -> fields.size() > 1).toList();
        Set<String> names = new HashSet<>();
        edges.forEach(fields -> names.addAll(List.of(fields.get(0), fields.get(2))));
        boolean extra = !edges.isEmpty()
                && names.stream().noneMatch(Relations::isKnown)
                && edges.stream().allMatch(fields -> fields.size() == 4 && Relations.isKnown(fields.get(3)));
        if (extra) {
            source.warn(
                    0,
                    "the fourth column holds bare numbers or signs, so it is left out, and not read as more targets");
            rows.replaceAll((line, fields) -> fields.subList(0, Math.min(3, fields.size())));
        }
    }

    private boolean isHeader(String line, List<String> fields) {
        boolean first = !started;
        started = true;
        if (first
                && !isOwnHeader(line)
                && !isSigned(fields)
                && EdgeColumns.of(fields).isPresent()) {
            throw new BadInputException(
                    "this header is not SIF's source, relation and target; such a table has the format edges");
        }
        return first && isOwnHeader(line);
    }
}
