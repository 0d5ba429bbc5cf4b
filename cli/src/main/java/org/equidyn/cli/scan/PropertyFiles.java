package org.equidyn.cli.scan;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.table.TableText;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.observations.ObservationTable;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.PpfFile;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.table.TableRecords;
import org.jspecify.annotations.Nullable;

/** Reads the files of {@code --properties} and {@code --observations}. */
final class PropertyFiles {
    /** So many rows are enough to tell the separator. */
    private static final int ROWS_TO_JUDGE = 1000;

    private PropertyFiles() {}

    static List<Property> read(Console console, String file, RegulatoryGraph graph, @Nullable Charset charset) {
        Path path = Path.of(file);
        Source source = Source.of(path, charset);
        if (file.toLowerCase(Locale.ROOT).endsWith(".ppf")
                || source.text().stripLeading().startsWith("<")) {
            PpfFile ppf = PpfFile.read(path, graph, charset);
            ppf.warnings().forEach(console::warn);
            return List.of(Property.parse(ppf.line(), graph));
        }
        source.warnings().forEach(console::warn);
        List<Property> properties = Property.parseAll(source.text(), file, graph);
        if (properties.isEmpty()) {
            throw new BadInputException(file, 0, 0, "the file has no property");
        }
        return properties;
    }

    /** The properties that a network's file has besides the network. */
    static List<Property> ofNetwork(NetworkFile network, String file, RegulatoryGraph graph) {
        try {
            return Property.parseAll(network.properties(), file, graph);
        } catch (BadInputException e) {
            // The block's lines were joined, so the column is none of the file's.
            throw new BadInputException(file, e.line(), 0, "in the CTL block: " + e.reason());
        }
    }

    static List<Property> observations(Console console, String file, RegulatoryGraph graph, @Nullable Charset charset)
            throws IOException {
        if (file.toLowerCase(Locale.ROOT).matches(".*[.](xlsx?|ods|numbers)")) {
            throw new BadInputException(file, 0, 0, "this is a workbook; save its sheet as CSV");
        }
        Set<String> names = graph.components().stream()
                .map(component -> folded(component.name()))
                .collect(Collectors.toSet());
        SortedMap<Integer, List<String>> rows = new TreeMap<>();
        try (TableText text = TableText.open(console, file, charset)) {
            Iterator<CsvRecord> records = TableRecords.of(text.head(), text.reader(), some -> score(some, names));
            // One row past the limit is enough for the refusal.
            for (long cells = 0; cells <= ObservationTable.MAX_CELLS && records.hasNext(); ) {
                CsvRecord record = records.next();
                rows.put(Math.toIntExact(record.getStartingLineNumber()), record.getFields());
                TableRecords.checkQuotes(record.getFields(), records);
                cells += record.getFieldCount();
            }
            ObservationTable table = ObservationTable.of(rows, graph);
            table.warnings().forEach(warning -> console.warn(text.name() + ": " + warning));
            return table.properties();
        } catch (BadInputException e) {
            throw e.at(InputOptions.nameOf(file), e.line());
        }
    }

    private static long score(Iterator<CsvRecord> records, Set<String> names) {
        long known = 0;
        int widest = 0;
        for (int row = 0; row < ROWS_TO_JUDGE && records.hasNext(); row++) {
            List<String> cells = records.next().getFields();
            known += cells.stream()
                    .map(PropertyFiles::folded)
                    .filter(names::contains)
                    .count();
            widest = Math.max(widest, cells.size());
        }
        return TableRecords.score(known, widest);
    }

    private static String folded(String text) {
        return TableRecords.trim(text).toLowerCase(Locale.ROOT);
    }
}
