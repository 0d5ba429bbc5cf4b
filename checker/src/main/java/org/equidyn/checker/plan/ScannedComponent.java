package org.equidyn.checker.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.core.Contexts;
import org.equidyn.core.LevelSet;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.table.TableSpace;
import org.jspecify.annotations.Nullable;

/**
 * An open component of a scan, with its classes numbered.
 *
 * @param contexts its contexts
 * @param space its admissible tables
 * @param classes their classes
 * @param diagram their diagram; null if the contexts are independent
 * @param candidateSpace the tables that are scanned
 * @param candidates their classes, which are some of the others
 */
public record ScannedComponent(
        Contexts contexts,
        TableSpace space,
        TableIndex classes,
        @Nullable LayeredDiagram diagram,
        TableSpace candidateSpace,
        TableIndex candidates) {
    /** The component's index. */
    public int index() {
        return contexts.target();
    }

    ScannedComponent withCandidates(TableSpace tables, TableIndex others) {
        return new ScannedComponent(contexts, space, classes, diagram, tables, others);
    }

    /** For each context, the levels that some of these tables have there. */
    public static List<LevelSet> possible(TableSpace space, @Nullable LayeredDiagram diagram) {
        return diagram == null
                ? space.allowed()
                : IntStream.range(0, space.grid().size())
                        .mapToObj(diagram::levelsAt)
                        .toList();
    }
}
