package org.equidyn.formats;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.observations.ObservationTable;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.formats.table.TableFile;

/** Reads bytes as a table of observations. That may only succeed or refuse, and each property must come back from its text. */
final class ObservationFuzzer {
    /** The extensions of the corpus's tables. The seeds of {@code sheet} are a workbook's XML, since a change would break a zip. */
    static final Set<String> KINDS = Set.of("observations", "midas", "xlsx", "sheet");

    private static final RegulatoryGraph GRAPH = NetworkFile.parse(
                    "input Sig\ncomponent Kav\ncomponent Lom 2\ncomponent \"T-2\"", Format.REGNET)
            .network()
            .graph();

    private ObservationFuzzer() {}

    /** Whether the bytes were read. */
    static boolean check(byte[] bytes) throws IOException {
        byte[] file = new String(bytes, StandardCharsets.ISO_8859_1).startsWith("<worksheet") ? workbook(bytes) : bytes;
        ObservationTable table;
        try (TableFile text = TableFile.of("fuzzed", new ByteArrayInputStream(file), null)) {
            table = ObservationTable.of(
                    text.cells(ObservationTable.titlesOf(GRAPH), null, ObservationTable.MAX_CELLS), GRAPH);
        } catch (BadInputException | LimitExceededException refusal) {
            return false;
        }
        for (Property property : table.properties()) {
            if (!Property.parse(property.toString(), GRAPH).equals(property)) {
                throw new AssertionError("the property changed on its way through its text: " + property);
            }
        }
        return true;
    }

    private static byte[] workbook(byte[] sheet) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml", "<Types/>",
                "xl/workbook.xml",
                        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'><sheets><sheet name='s' sheetId='1' r:id='r'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels", "<Relationships><Relationship Id='r' Target='s.xml'/></Relationships>",
                "xl/s.xml", new String(sheet, StandardCharsets.ISO_8859_1));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }
}
