package org.equidyn.formats;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.parsybone.PpfReader;
import org.jspecify.annotations.Nullable;

/**
 * A time series from a Parsybone property file ({@code .ppf}) of the {@code SERIES} form, without an experiment.
 * {@link PpfFile} reads every form. Immutable.
 */
public final class SeriesFile {
    private final List<Step> steps;
    private final List<String> warnings;

    /**
     * One measurement.
     *
     * @param condition what the measured state meets
     * @param stable whether that state must be stable
     * @param transientState whether that state must not be stable
     */
    public record Step(Formula<LevelTest> condition, boolean stable, boolean transientState) {}

    private SeriesFile(List<Step> steps, List<String> warnings) {
        this.steps = List.copyOf(steps);
        this.warnings = warnings;
    }

    /** Reads a series over a graph's components, finding the file's encoding. */
    public static SeriesFile read(Path file, RegulatoryGraph graph) {
        return read(file, graph, null);
    }

    /**
     * Reads a series over a graph's components.
     *
     * @param charset null to find it from the content; a byte-order mark overrides it
     * @throws BadInputException if the file is missing or wrong, or holds another form of property
     */
    public static SeriesFile read(Path file, RegulatoryGraph graph, @Nullable Charset charset) {
        Source source = Source.of(file, charset);
        List<Step> steps = source.read(0, () -> PpfReader.read(source, graph)).stream()
                .map(step -> new Step(step.condition(), step.stable(), step.transientState()))
                .toList();
        return new SeriesFile(steps, source.warnings());
    }

    /** The measurements in order; there is at least one. */
    public List<Step> steps() {
        return steps;
    }

    /** What was odd about the file, each with its place. */
    public List<String> warnings() {
        return warnings;
    }
}
