package org.equidyn.cli.scan;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.observations.ObservationTable;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.PpfFile;
import org.equidyn.formats.TextFile;
import org.equidyn.formats.table.TableFile;
import org.jspecify.annotations.Nullable;

/** Reads the files of {@code --properties} and {@code --observations}. */
final class PropertyFiles {

    private PropertyFiles() {}

    static List<Property> read(Console console, String file, RegulatoryGraph graph, @Nullable Charset charset) {
        Path path = console.inputs().add(Path.of(file));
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

    static ObservationTable observations(Console console, String file, RegulatoryGraph graph, InputOptions input)
            throws IOException {
        try (TableFile text = input.openTable(console, file)) {
            console.inputs().add(Path.of(file));

            SortedMap<Integer, List<String>> cells =
                    text.cells(ObservationTable.titlesOf(graph), input.sheet(), ObservationTable.MAX_CELLS);
            String name = text.name()
                    + text.sheet().map(sheet -> ", sheet '" + sheet + "'").orElse("");
            ObservationTable table = ObservationTable.of(cells, graph);
            console.note(name + ": " + table.summary());
            table.warnings().forEach(warning -> console.warn(name + ": " + warning));
            return table;
        } catch (BadInputException e) {
            throw e.at(InputOptions.nameOf(file), e.line());
        }
    }
}
