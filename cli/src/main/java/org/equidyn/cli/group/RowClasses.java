package org.equidyn.cli.group;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.equidyn.core.Network;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.formats.table.TableFile;
import org.equidyn.report.output.Spreadsheets;
import org.equidyn.report.text.Words;
import org.jspecify.annotations.Nullable;

/** The first row of each class in a table of parametrizations. On one graph, equivalent tables clamp to the same. */
final class RowClasses {
    private static final Pattern LEVEL = Pattern.compile("\\+?0*([0-9]{1,3})(?:[.,]0*)?");

    private final Header header;
    private final int parameters;
    private final int[] otherColumns;
    /** By the clamped levels, a character each. */
    private final Map<String, Row> classes = new LinkedHashMap<>();

    private long rows;

    private static final class Row {
        final long line;
        final byte[] levels;
        final String[] otherCells;
        long count;

        Row(long line, byte[] levels, String[] otherCells) {
            this.line = line;
            this.levels = levels;
            this.otherCells = otherCells;
        }
    }

    private RowClasses(Header header) {
        this.header = header;
        parameters =
                header.blocks().stream().mapToInt(block -> block.columns.length).sum();
        otherColumns = IntStream.range(0, header.titles().size())
                .filter(column -> !Header.isParameter(header.titles().get(column)))
                .toArray();
    }

    static RowClasses of(Network network, TableFile text, @Nullable String sheet, Consumer<String> notes) {
        TableReader reader = null;
        try {
            reader = new TableReader(text, sheet);
            RowClasses classes = new RowClasses(new Header(network, reader.titles()));
            if (!classes.header.leftOut().isEmpty()) {
                notes.accept("the table has no columns for " + Words.list(classes.header.leftOut())
                        + ", which the network fixes");
            }
            for (List<String> cells = reader.next(); cells != null; cells = reader.next()) {
                classes.add(cells, reader.line());
            }
            return classes;
        } catch (BadInputException e) {
            throw e.at(text.name(), reader == null || reader.line() > Integer.MAX_VALUE ? 0 : (int) reader.line());
        }
    }

    private void add(List<String> cells, long line) {
        byte[] levels = new byte[parameters];
        byte[] clamped = new byte[parameters];
        int next = 0;
        for (Header.ComponentColumns block : header.blocks()) {
            for (int context = 0; context < block.columns.length; context++) {
                int level = level(
                        cells,
                        block.columns[context],
                        block.contexts.component().maxLevel());
                levels[next] = (byte) level;
                clamped[next++] = (byte) block.contexts.clamp(context, level);
            }
        }
        classes.computeIfAbsent(new String(clamped, ISO_8859_1), key -> new Row(line, levels, others(cells))).count++;
        rows++;
    }

    private String[] others(List<String> cells) {
        return Arrays.stream(otherColumns)
                .mapToObj(column -> cell(cells, column))
                .toArray(String[]::new);
    }

    private static String cell(List<String> cells, int column) {
        return column < cells.size() ? Names.trim(cells.get(column)) : "";
    }

    private int level(List<String> cells, int column, int maxLevel) {
        String cell = cell(cells, column);
        int level = cell.length() == 1 ? Character.digit(cell.charAt(0), 10) : spelledLevel(cell);
        if (level < 0 || level > maxLevel) {
            throw new BadInputException(Names.shorten(header.titles().get(column)) + " needs a level from 0 to "
                    + maxLevel + (cell.isEmpty() ? ", but its cell is empty" : ", not " + Names.shorten(cell)));
        }
        return level;
    }

    /** Spreadsheets and data frames also write a level as 2.0 or 2,00. */
    private static int spelledLevel(String cell) {
        Matcher match = LEVEL.matcher(cell);
        return match.matches() ? Integer.parseInt(match.group(1)) : -1;
    }

    String headline() {
        return Words.count(rows, "row") + " in " + Words.count(classes.size(), "class");
    }

    void writeTable(Writer out, char separator) throws IOException {
        CsvWriter table = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
        int width = usedWidth();
        List<String> titles = new ArrayList<>(
                header.titles().stream().limit(width).map(Spreadsheets::asText).toList());
        String count = "count";
        for (int suffix = 2; titles.contains(count); suffix++) {
            count = "count_" + suffix;
        }
        titles.add(count);
        table.writeRecord(titles);
        for (Row row : classes.values()) {
            table.writeRecord(cellsOf(row, width));
        }
        table.flush();
    }

    /** The number of columns without those that separators at the ends of the lines leave: no title and no cell. */
    private int usedWidth() {
        int width = header.titles().size();
        for (int other = otherColumns.length - 1;
                header.titles().get(width - 1).isEmpty() && isUnused(other);
                other--) {
            width--;
        }
        return width;
    }

    private boolean isUnused(int other) {
        return classes.values().stream().allMatch(row -> row.otherCells[other].isEmpty());
    }

    private String[] cellsOf(Row row, int width) {
        String[] cells = new String[width + 1];
        int next = 0;
        for (Header.ComponentColumns block : header.blocks()) {
            for (int column : block.columns) {
                cells[column] = Byte.toString(row.levels[next++]);
            }
        }
        for (int other = 0; other < otherColumns.length && otherColumns[other] < width; other++) {
            cells[otherColumns[other]] = Spreadsheets.asText(row.otherCells[other]);
        }
        cells[cells.length - 1] = Long.toString(row.count);
        return cells;
    }

    void writeJson(JsonLine json) throws IOException {
        json.put("rows", BigInteger.valueOf(rows)).array("classes");
        for (Row row : classes.values()) {
            json.object().put("line", row.line).put("count", BigInteger.valueOf(row.count));
            json.object("parameters");
            int next = 0;
            for (Header.ComponentColumns block : header.blocks()) {
                json.array(block.contexts.component().name());
                for (int end = next + block.columns.length; next < end; next++) {
                    json.value(row.levels[next]);
                }
                json.end();
            }
            json.end().end();
        }
        json.end();
    }
}
