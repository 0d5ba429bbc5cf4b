package org.equidyn.cli.scan;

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
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.observations.ObservationTable;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.PpfFile;
import org.equidyn.formats.TextFile;
import org.equidyn.formats.table.Separators;
import org.equidyn.formats.table.TableRow;
import org.equidyn.formats.table.TableText;
import org.jspecify.annotations.Nullable;

/** Reads the files of {@code --properties} and {@code --observations}. */
final class PropertyFiles {
    /** So many rows are enough to tell the separator. */
    private static final int ROWS_TO_JUDGE = 1000;

    private PropertyFiles() {}

    static List<Property> read(Console console, String file, RegulatoryGraph graph, @Nullable Charset charset) {
        Path path = Path.of(file);
        TextFile source = TextFile.read(path, charset);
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
        try (TableText text = InputOptions.openTable(console, file, charset)) {
            Iterator<TableRow> records = text.rows(some -> score(some, names));
            // One row past the limit is enough for the refusal.
            for (long cells = 0; cells <= ObservationTable.MAX_CELLS && records.hasNext(); ) {
                TableRow record = records.next();
                rows.put(Math.toIntExact(record.line()), record.cells());
                record.checkQuotes(records);
                cells += record.cells().size();
            }
            ObservationTable table = ObservationTable.of(rows, graph);
            table.warnings().forEach(warning -> console.warn(text.name() + ": " + warning));
            return table.properties();
        } catch (BadInputException e) {
            throw e.at(InputOptions.nameOf(file), e.line());
        }
    }

    private static long score(Iterator<TableRow> records, Set<String> names) {
        long known = 0;
        int widest = 0;
        for (int row = 0; row < ROWS_TO_JUDGE && records.hasNext(); row++) {
            List<String> cells = records.next().cells();
            known += cells.stream()
                    .map(PropertyFiles::folded)
                    .filter(names::contains)
                    .count();
            widest = Math.max(widest, cells.size());
        }
        return Separators.score(known, widest);
    }

    private static String folded(String text) {
        return TableRow.trim(text).toLowerCase(Locale.ROOT);
    }
}
