package org.equidyn.enumerate.internal.index;

import java.util.List;
import org.equidyn.core.LevelSet;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.internal.layers.Clamps;
import org.equidyn.enumerate.internal.layers.LayeredDiagram;
import org.equidyn.enumerate.internal.layers.Layers;
import org.equidyn.enumerate.internal.layers.LazyLayers;
import org.equidyn.enumerate.internal.table.TableSpace;
import org.equidyn.enumerate.internal.work.Budget;
import org.equidyn.enumerate.run.Execution;
import org.jspecify.annotations.Nullable;

/** Picks the way to number a component's classes. */
public final class Indexes {
    /** The share of the budget worth spending on a diagram when only the first classes are wanted. */
    private static final int LISTING_SHARE = 16;

    private Indexes() {}

    static TableIndex of(TableSpace space, Clamps clamps, Execution execution) {
        Budget budget = new Budget(execution);
        return space.isBox() ? new BoxIndex(space, clamps) : new DiagramIndex(space, clamps, budget);
    }

    /** A cursor on the first class, found without counting the classes; null if there is none. */
    public static @Nullable TableCursor first(TableSpace space, Execution execution) {
        Clamps clamps = Clamps.of(List.of(space.grid()));
        if (space.isBox()) {
            return space.allowed().contains(LevelSet.EMPTY) ? null : new BoxIndex(space, clamps).first();
        }
        Budget budget = new Budget(execution);
        Layers layers;
        try {
            layers = LayeredDiagram.of(space, new Budget(execution, execution.budget() / LISTING_SHARE));
        } catch (LimitExceededException tooLarge) {
            layers = new LazyLayers(space, budget);
        }
        return SubsetCursor.first(layers, clamps, budget::renew);
    }
}
