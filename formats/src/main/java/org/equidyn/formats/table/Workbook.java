package org.equidyn.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Source;
import org.jspecify.annotations.Nullable;

/** Reads a sheet of an Excel workbook into the cells that it would have as text. */
final class Workbook {
    private static final int MAX_CELLS = 1 << 24;
    private static final int MAX_UNZIPPED_BYTES = 256 << 20;
    private static final int SECONDS_PER_DAY = 86_400;

    /** Excel shows 15 digits, and stores 0.1 + 0.2 with 17. */
    private static final MathContext SHOWN = new MathContext(15);

    /** Excel's last column is XFD, and the library makes room for all before a cell's. */
    private static final Pattern FAR_CELL = Pattern.compile("\\sr\\s*+=\\s*+[\"'][^\"'\\d]{4}");

    /** Text in quotes, colours, locales and escaped letters, which are no fields of a number format. */
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[(?![hms]++])[^]]*+]|[\\\\_*].|general");

    /**
     * A sheet's rows, which all have one length.
     *
     * @param alone whether the workbook has no other sheet
     */
    record Page(String name, List<TableRow> rows, boolean alone) {}

    private Workbook() {}

    static Page read(Source source, Predicate<String> isTitle, @Nullable String wanted) {
        try {
            checkSize(source.bytes());
            try (ReadableWorkbook book = open(source.bytes())) {
                List<Sheet> sheets = book.getSheets().toList();
                return wanted == null ? titled(sheets, isTitle) : page(named(sheets, wanted), sheets.size() == 1);
            }
        } catch (BadInputException e) {
            throw e.at(source.name(), 0);
        } catch (LimitExceededException e) {
            throw source.placed(e, 0);
        } catch (IOException | RuntimeException e) {
            // The library checks little, so a damaged file makes it fail in any way.
            throw source.error(0, "the workbook is damaged: " + Names.shorten(String.valueOf(e.getMessage())));
        }
    }

    private static void checkSize(byte[] bytes) throws IOException {
        int room = MAX_UNZIPPED_BYTES;
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                byte[] content = zip.getInputStream(entry).readNBytes(room + 1);
                room -= content.length;
                if (room < 0) {
                    throw new LimitExceededException("unzipped, the workbook is larger than the limit of "
                            + (MAX_UNZIPPED_BYTES >> 20) + " MiB");
                }
                String text = new String(content, StandardCharsets.ISO_8859_1);
                if (text.contains("sheetData") && FAR_CELL.matcher(text).find()) {
                    throw new IOException("a cell lies beyond the last column");
                }
            }
        }
    }

    private static ReadableWorkbook open(byte[] bytes) throws IOException {
        try {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false));
        } catch (ExcelReaderException noStyles) {
            return new ReadableWorkbook(new ByteArrayInputStream(bytes));
        }
    }

    private static Sheet named(List<Sheet> sheets, String wanted) {
        return Stream.concat(
                        sheets.stream().filter(sheet -> wanted.equalsIgnoreCase(sheet.getName())),
                        sheets.stream().filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1))))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no sheet " + Names.shorten(wanted) + ", only "
                        + list(sheets.stream().map(Sheet::getName))));
    }

    /** The one visible sheet that has a title. Without any the first will do, since its reader says what is missing. */
    private static Page titled(List<Sheet> sheets, Predicate<String> isTitle) throws IOException {
        List<Page> found = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                Page page = page(sheet, sheets.size() == 1);
                if (page.alone()
                        || page.rows().stream()
                                .flatMap(row -> row.cells().stream())
                                .anyMatch(cell -> isTitle.test(Names.trim(cell)))) {
                    found.add(found.isEmpty() ? page : new Page(page.name(), List.of(), false));
                }
            }
        }
        if (found.size() > 1) {
            throw new BadInputException("the table could be in any of the sheets "
                    + list(found.stream().map(Page::name)) + "; --sheet picks one");
        }
        return found.isEmpty() ? page(named(sheets, "1"), sheets.size() == 1) : found.get(0);
    }

    private static String list(Stream<String> names) {
        return Names.shorten(names.map(name -> "'" + name + "'").collect(Collectors.joining(", ")));
    }

    private static Page page(Sheet sheet, boolean alone) throws IOException {
        List<TableRow> rows = new ArrayList<>();
        int width = 0;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> next = stream.iterator(); next.hasNext(); ) {
                Row row = next.next();
                List<String> cells = new ArrayList<>();
                row.forEach(cell -> cells.add(cell == null ? "" : text(cell)));
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    // A row need not give its number.
                    long above = rows.isEmpty() ? 0 : rows.get(rows.size() - 1).line();
                    rows.add(new TableRow(Math.max(above + 1, row.getRowNum()), cells));
                    width = Math.max(width, cells.size());
                }
                if ((long) width * rows.size() > MAX_CELLS) {
                    throw new LimitExceededException("a workbook's sheet has at most " + MAX_CELLS + " cells");
                }
            }
        }
        for (TableRow row : rows) {
            row.cells().addAll(Collections.nCopies(width - row.cells().size(), ""));
        }
        return new Page(sheet.getName(), rows, alone);
    }

    private static String text(Cell cell) {
        Object value = cell.getValue();
        if (value == null) {
            // A formula that was never computed is not an empty cell.
            return cell.getType() == CellType.FORMULA && cell.getRawValue() == null ? "=" + cell.getFormula() : "";
        }
        return value instanceof BigDecimal number ? text(cell, number) : value.toString();
    }

    private static String text(Cell cell, BigDecimal number) {
        String fields = fields(cell);
        if (fields.contains("y") || fields.contains("d")) {
            LocalDateTime date = cell.asDate();
            return date.toLocalTime().equals(LocalTime.MIDNIGHT)
                    ? date.toLocalDate().toString()
                    : date.toString();
        } else if (fields.contains("h") || fields.contains("s")) {
            long seconds = Math.round(number.doubleValue() * SECONDS_PER_DAY);
            return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        BigDecimal shown = number.round(SHOWN).stripTrailingZeros();
        if (Math.abs(shown.scale()) > SHOWN.getPrecision()) {
            return shown.toString();
        }
        // In a text, three decimals could be thousands.
        return (shown.scale() == 3 ? shown.setScale(4) : shown).toPlainString();
    }

    /** The letters of a cell's number format. The formats 14 to 22 and 45 to 47 are built in, and need not be listed. */
    private static String fields(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if ((id >= 14 && id <= 17) || id == 22) {
            return "d";
        } else if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
            return "h";
        }
        String format = id == 0 ? null : cell.getDataFormatString();
        return format == null
                ? ""
                : LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
