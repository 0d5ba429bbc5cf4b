package org.equidyn.cli.scan;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.text.Words;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Conditions;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.formats.SeriesFile;
import org.equidyn.formats.io.Source;
import org.jspecify.annotations.Nullable;

/** Reads the files of {@code --properties}. */
final class PropertyFiles {
    private PropertyFiles() {}

    static List<Property> read(Console console, String file, RegulatoryGraph graph, @Nullable Charset charset) {
        Path path = Path.of(file);
        Source source = Source.of(path, charset);
        if (file.toLowerCase(Locale.ROOT).endsWith(".ppf")
                || source.text().stripLeading().startsWith("<")) {
            return List.of(series(console, path, graph, charset));
        }
        source.warnings().forEach(console::warn);
        List<Property> properties = Property.parseAll(source.text(), file, graph);
        if (properties.isEmpty()) {
            throw new BadInputException(file, 0, 0, "the file has no property");
        }
        return properties;
    }

    private static Property series(Console console, Path path, RegulatoryGraph graph, @Nullable Charset charset) {
        SeriesFile series = SeriesFile.read(path, graph, charset);
        series.warnings().forEach(console::warn);
        String text = series.steps().stream()
                .map(step -> (step.stable() ? "stable: " : "")
                        + (step.transientState() ? "transient: " : "")
                        + Conditions.print(step.condition(), graph))
                .collect(Collectors.joining(" ; "));
        return Property.series(text, graph).named(Words.printable(String.valueOf(path.getFileName())));
    }
}
