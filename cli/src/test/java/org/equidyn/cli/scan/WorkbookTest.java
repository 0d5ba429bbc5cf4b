package org.equidyn.cli.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.equidyn.cli.Run;
import org.equidyn.core.release.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables in .xlsx files. A sheet is written as its name and its rows, with a tilde after each. */
class WorkbookTest {
    private static final String EDGES = "wiring~source,target,sign~A,B,1~B,A,-1";

    @TempDir
    private Path folder;

    private Path book(String... sheets) throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            for (String text : sheets) {
                String[] rows = text.split("~");
                Worksheet sheet = book.newWorksheet(rows[0]);
                for (int row = 1; row < rows.length; row++) {
                    String[] cells = rows[row].split(",");
                    for (int column = 0; column < cells.length; column++) {
                        set(sheet, row - 1, column, cells[column]);
                    }
                }
            }
        }
        return file;
    }

    /** A number may have its format after an at sign. */
    private static void set(Worksheet sheet, int row, int column, String cell) {
        String[] parts = cell.split("@");
        if (cell.startsWith("=")) {
            sheet.formula(row, column, cell.substring(1));
        } else if (cell.equals("TRUE")) {
            sheet.value(row, column, true);
        } else if (parts[0].matches("-?[0-9.]+")) {
            sheet.value(row, column, new BigDecimal(parts[0]));
            if (parts.length > 1) {
                sheet.style(row, column).format(parts[1]).set();
            }
        } else if (!cell.isEmpty()) {
            sheet.value(row, column, cell);
        }
    }

    private static Run scan(Path book, Object... more) {
        return Run.of(Stream.concat(
                        Stream.of("scan", Project.example("lambda"), "--json", "--observations", book), Stream.of(more))
                .toArray());
    }

    private static List<String> lines(Run run) {
        return run.ok().json().get("properties").findValuesAsText("line");
    }

    @Test
    void theSheetThatNamesComponentsIsRead() throws IOException {
        Run run = scan(book("notes~Measured in May", "levels~~,name,CI,N~,x,2,TRUE~,y,,0"));
        assertThat(lines(run)).containsExactly("x: stable CI = 2 & N", "y: stable !N");
        assertThat(run.err()).contains("book.xlsx, sheet 'levels': read as");
    }

    @Test
    void ofSeveralSheetsOneIsPicked() throws IOException {
        Path book = book("a~N~0", "b~N~1");
        scan(book).refused(2, "any of the sheets 'a', 'b'", "--sheet");
        assertThat(lines(scan(book, "--sheet", "B"))).containsExactly("row-2: stable N");
        assertThat(lines(scan(book, "--sheet", 1))).containsExactly("row-2: stable !N");
        scan(book, "--sheet", "c").refused(2, "book.xlsx: there is no sheet c, only 'a', 'b'");
    }

    @Test
    void aCellIsWhatItShows() throws IOException {
        assertThat(lines(scan(book("a~time,N~0.0625@h:mm,1~1 h,0")))).containsExactly("row-2: series !N ; N");
        assertThat(lines(scan(book("a~time,N~2,1~1.125,0")))).containsExactly("row-2: series !N ; N");
        assertThat(lines(scan(book("a~N~1.0000000000000002@0.00")))).containsExactly("row-2: stable N");
        scan(book("a~N~45000@yyyy-mm-dd")).refused(2, "cell A2: '2023-03-15' is no level");
        scan(book("a~CI,N~1,=A2")).refused(2, "cell B2: '=A2' is no level");
    }

    @Test
    void oneWorkbookMayHoldTheWiringAndTheObservations() throws IOException {
        Path book = book("levels~A,B~0,0", EDGES);
        assertThat(Run.of("count", book).ok().out()).contains("9 parametrizations");
        assertThat(lines(Run.of("scan", book, "--json", "--observations", book, "--sheet", "levels")))
                .containsExactly("row-2: stable !A & !B");
        Path two = book(EDGES, "small~source,target,sign~A,A,1");
        assertThat(Run.of("count", two, "--sheet", "small").ok().out()).contains("3 parametrizations");
    }

    @Test
    void groupTakesAWorkbook() throws IOException {
        assertThat(Run.fed("component a", "group", "-", book("scan~a[]~1~0~1"))
                        .ok()
                        .lines())
                .containsExactly("a[],count", "1,2", "0,1");
    }

    @Test
    void otherAndDamagedWorkbooksAreRefused() throws IOException {
        Path book = book("a~N~0");
        byte[] bytes = Files.readAllBytes(book);
        scan(Files.write(book, Arrays.copyOf(bytes, bytes.length - 30)))
                .refused(2, "book.xlsx: the workbook is damaged");
        scan(Files.write(folder.resolve("old.xls"), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, 0}))
                .refused(2, "old.xls: of workbooks, only .xlsx");
    }
}
