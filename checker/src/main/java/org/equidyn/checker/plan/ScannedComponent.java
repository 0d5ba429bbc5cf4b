package org.equidyn.checker.plan;

import org.equidyn.checker.dynamics.Slots;
import org.equidyn.checker.tally.ComponentTally;
import org.equidyn.core.Contexts;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Budget;
import org.jspecify.annotations.Nullable;

/**
 * An open component of a scan.
 *
 * @param contexts its contexts
 * @param slots the cases in which it steps
 * @param space its admissible tables
 * @param classes their classes
 * @param diagram their diagram; null if the contexts are independent
 * @param candidateSpace the tables that are scanned
 * @param candidates their classes, which are some of the others
 */
public record ScannedComponent(
        Contexts contexts,
        Slots slots,
        TableSpace space,
        TableIndex classes,
        @Nullable LayeredDiagram diagram,
        TableSpace candidateSpace,
        TableIndex candidates) {
    /** The component's index. */
    public int component() {
        return contexts.target();
    }

    /** The diagram of the tables that are scanned; null if the contexts are independent. */
    public @Nullable LayeredDiagram candidateDiagram(Execution execution) {
        return diagram == null || candidateSpace.equals(space)
                ? diagram
                : LayeredDiagram.of(candidateSpace, new Budget(execution));
    }

    /** This component with other candidates, which its candidate space no longer tells. */
    ScannedComponent withCandidates(TableIndex others) {
        return new ScannedComponent(contexts, slots, space, classes, diagram, candidateSpace, others);
    }

    /** An empty tally. */
    public ComponentTally tally() {
        return new ComponentTally(space, diagram);
    }

    /** The number of the component's levels. */
    public int levels() {
        return contexts.component().maxLevel() + 1;
    }

    /** The number of its tally's figures. */
    public int figures() {
        return contexts.size() * levels() + contexts.regulations().size();
    }

    /** The levels that a parameter has in some admissible table. */
    public LevelSet possible(int context) {
        LayeredDiagram tables = diagram;
        return tables == null ? space.allowed().get(context) : tables.levelsAt(context);
    }
}
