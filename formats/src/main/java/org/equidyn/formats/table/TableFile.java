package org.equidyn.formats.table;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.io.ForeignText;
import org.equidyn.formats.io.Source;
import org.jspecify.annotations.Nullable;

/**
 * A table in a text or a workbook, to be read once. A text that a spreadsheet could have saved is decoded as model files
 * are, whatever its encoding. A larger one is streamed, so that its size has no limit.
 */
public final class TableFile implements Closeable {
    private static final int HEAD_BYTES = 16 << 20;

    private final Source source;
    private final String head;
    private final Reader text;
    private final boolean workbook;
    private @Nullable String sheet;
    private char separator;

    private TableFile(Source source, String head, Reader text, boolean workbook) {
        this.source = source;
        this.head = head;
        this.text = text;
        this.workbook = workbook;
    }

    /** The table in a file that is loaded. */
    public static TableFile of(Source source) {
        boolean workbook = isWorkbook(source);
        String all = workbook ? "" : source.text();
        return new TableFile(source, all, new StringReader(all), workbook);
    }

    public static TableFile open(Path file, String name, @Nullable Charset charset) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(name, 0, 0, "this is a folder, not a table");
        }
        return of(name, Files.newInputStream(file), charset);
    }

    public static TableFile of(String name, InputStream in, @Nullable Charset charset) throws IOException {
        return of(name, in, charset, HEAD_BYTES);
    }

    /** The table in a stream, which is decoded at once if it is shorter than so many bytes. */
    public static TableFile of(String name, InputStream in, @Nullable Charset given, int headBytes) throws IOException {
        byte[] head = in.readNBytes(headBytes);
        Source start = new Source(name, head, given);
        if (head.length < headBytes || start.isZip()) {
            try (in) {
                return of(
                        head.length < headBytes
                                ? start
                                : Source.of(new SequenceInputStream(new ByteArrayInputStream(head), in), name, given));
            }
        }
        int first = (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
        Charset unmarked = given == null ? StandardCharsets.UTF_8 : given;
        Charset charset = first == 0xFFFE || first == 0xFEFF ? StandardCharsets.UTF_16 : unmarked;
        int mark = first == 0xEFBB && head[2] == (byte) 0xBF ? 3 : 0;
        InputStream all = new SequenceInputStream(new ByteArrayInputStream(head, mark, head.length), in);
        return new TableFile(
                start,
                new String(head, mark, head.length - mark, charset),
                new InputStreamReader(all, charset.newDecoder()),
                false);
    }

    /** Whether a file is an .xlsx workbook. Those of other kinds are refused. */
    public static boolean isWorkbook(Source source) {
        byte[] bytes = source.bytes();
        boolean older = bytes.length > 1 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF;
        // The names of a zip's entries are not packed.
        String names = source.isZip() ? new String(bytes, StandardCharsets.ISO_8859_1) : "";
        if (older
                || names.contains("xl/workbook.bin")
                || names.contains("opendocument.spreadsheet")
                || names.contains("Index/Document.iwa")) {
            throw source.error(0, "of workbooks, only .xlsx without a password is read; save this one so, or as CSV");
        }
        return names.contains("[Content_Types].xml");
    }

    /** What messages call the file. */
    public String name() {
        return source.name();
    }

    /** The sheet whose rows were given, in a workbook that has several. */
    public Optional<String> sheet() {
        return Optional.ofNullable(sheet);
    }

    /** Whether this is a workbook, and so has sheets. */
    public boolean hasSheets() {
        return workbook;
    }

    /** Whether this is a text with nothing in it. */
    public boolean isBlank() {
        return !workbook && head.isBlank();
    }

    /** What had to be guessed. */
    public List<String> warnings() {
        return source.warnings();
    }

    /**
     * The rows, under the separator or in the sheet where the titles are.
     *
     * @param isTitle whether a trimmed cell is one that the caller looks for
     * @param wanted the name or number of a workbook's sheet, or null for the only one that has a title
     */
    public Iterator<TableRow> rows(Predicate<String> isTitle, @Nullable String wanted) {
        if (workbook) {
            Workbook.Page page = page(isTitle, wanted);
            sheet = page.alone() ? null : page.name();
            return page.rows().iterator();
        }
        separator = Separators.find(head, isTitle);
        return Separators.parse(head, text, separator);
    }

    private Workbook.Page page(Predicate<String> isTitle, @Nullable String wanted) {
        try {
            return Workbook.read(source, isTitle, wanted);
        } catch (NoClassDefFoundError missing) {
            throw source.error(0, "reading a workbook needs the library org.dhatim:fastexcel-reader");
        }
    }

    /** The cells of the {@link #rows} by their lines, up to the row that has one cell more than the most. */
    public SortedMap<Integer, List<String>> cells(Predicate<String> isTitle, @Nullable String wanted, long most) {
        ForeignText.refuse(name(), head);
        SortedMap<Integer, List<String>> cells = new TreeMap<>();
        Iterator<TableRow> rows = rows(isTitle, wanted);
        for (long count = 0; count <= most && rows.hasNext(); ) {
            TableRow row = rows.next();
            int line = (int) Math.min(Integer.MAX_VALUE, row.line());
            source.at(line, () -> row.checkQuotes(rows));
            cells.put(line, row.cells());
            count += row.cells().size();
        }
        if (separator == Separators.BLANK) {
            checkEven(cells, isTitle);
        }
        return cells;
    }

    /** Between blanks, a missing cell moves those after it. A header may lack its corner. */
    private void checkEven(SortedMap<Integer, List<String>> cells, Predicate<String> isTitle) {
        int first = 0;
        int width = 0;
        for (var row : cells.entrySet()) {
            int size = row.getValue().size();
            if (first == 0) {
                first = row.getValue().stream().anyMatch(isTitle) ? size : 0;
            } else if (!row.getValue().get(0).startsWith("#")
                    && (size > 1 || !row.getValue().get(0).isEmpty())) {
                width = width == 0 && size == first + 1 ? size : Math.max(width, first);
                if (size != width) {
                    throw source.error(
                            row.getKey(),
                            "the row has " + size + " cells, and those above it " + width
                                    + "; between blanks, write NA for an empty cell and quote one that has a blank");
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
