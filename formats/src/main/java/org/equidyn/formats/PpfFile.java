package org.equidyn.formats;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.parsybone.PpfTranslator;
import org.jspecify.annotations.Nullable;

/**
 * A Parsybone property file ({@code .ppf}) of either form, as a line of one of our property files. Immutable.
 *
 * @param line for {@code Property.parse}; the property is called like the file
 * @param warnings what was odd about the file, each with its place
 */
public record PpfFile(String line, List<String> warnings) {
    /**
     * Reads a series or an automaton over a graph's components.
     *
     * @param charset null to find it from the content; a byte-order mark overrides it
     * @throws BadInputException if the file is missing or wrong
     */
    public static PpfFile read(Path file, RegulatoryGraph graph, @Nullable Charset charset) {
        Source source = Source.of(file, charset);
        String name = String.valueOf(file.getFileName()).replaceAll("\\p{Cntrl}", " ");
        String property = source.read(0, () -> PpfTranslator.translate(source, graph));
        return new PpfFile(Names.quote(name) + property, source.warnings());
    }
}
