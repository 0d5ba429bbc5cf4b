package org.equidyn.space.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.equidyn.core.LevelSet;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.layers.Clamps;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.layers.Layers;
import org.equidyn.space.layers.LazyLayers;
import org.equidyn.space.poset.Antichain;
import org.equidyn.space.poset.PosetCounter;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Attempts;
import org.equidyn.space.work.Budget;
import org.equidyn.space.work.OutOfReachException;
import org.jspecify.annotations.Nullable;

/** Picks the way to number a component's classes. */
public final class Indexes {
    /** The share of the budget worth spending on a diagram when only the first classes are wanted. */
    private static final int LISTING_SHARE = 16;

    /** The share for a first diagram, which settles all small spaces. */
    private static final int FIRST_SHARE = 32;

    private Indexes() {}

    static TableIndex of(TableSpace space, Clamps clamps, Execution execution) {
        return Attempts.firstOf(
                List.of(() -> quick(space, clamps, execution), () -> ofLarge(space, clamps, execution)));
    }

    /**
     * A space's classes, if they are a product or have a small diagram.
     *
     * @throws LimitExceededException otherwise
     */
    public static TableIndex quick(TableSpace space, Execution execution) {
        return quick(space, Clamps.of(List.of(space.grid())), execution);
    }

    private static TableIndex quick(TableSpace space, Clamps clamps, Execution execution) {
        return space.isBox()
                ? new BoxIndex(space, clamps)
                : new DiagramIndex(space, clamps, new Budget(execution, execution.budget() / FIRST_SHARE));
    }

    /** A diagram lists classes far faster than counting does, so it is preferred wherever it is likely to fit. */
    private static TableIndex ofLarge(TableSpace space, Clamps clamps, Execution execution) {
        Counted counted = clamps.changesNothing() ? Counted.TABLES : Counted.CLASSES;
        if (counted == Counted.TABLES && EffectIndex.applies(space)) {
            return new EffectIndex(space, execution);
        }
        Antichain antichain = PosetCounter.antichain(space, new Budget(execution));
        List<Supplier<TableIndex>> ways = new ArrayList<>();
        // Normalized tables are ordered as classes, but not as tables.
        if ((counted == Counted.CLASSES || !space.normalizedOnly())
                && PosetCounter.mayFinish(space, counted, execution.budget(), new Budget(execution))) {
            ways.add(() -> new OrderIndex(space, counted, execution));
        }
        if (PosetCounter.diagramMayFinish(antichain.widestPart(), execution.budget())) {
            int place = PosetCounter.diagramMayFinish(antichain.size(), execution.budget()) ? 0 : ways.size();
            ways.add(place, () -> new DiagramIndex(space, clamps, new Budget(execution)));
        }
        if (ways.isEmpty()) {
            throw new OutOfReachException(
                    "its constraints are too wide for the budget of " + execution.budget() + " steps");
        }
        return Attempts.firstOf(ways);
    }

    /** Whether a space has an admissible table, by a search for the first. */
    public static boolean hasTable(TableSpace space, Budget budget) {
        Clamps clamps = Clamps.of(List.of(space.grid())).none();
        return SubsetCursor.first(new LazyLayers(space, budget), clamps, () -> {}) != null;
    }

    /** Like {@link #first(TableSpace, Execution)}, but a refusal names the component, also one of a later move. */
    public static Optional<TableCursor> first(ComponentSpace component, TableSpace space, Execution execution) {
        return component
                .naming("list", () -> Optional.ofNullable(first(space, execution)))
                .map(cursor ->
                        cursor instanceof SubsetCursor searching ? new NamedCursor(component, searching) : cursor);
    }

    /** A cursor on the first class, found without counting the classes; null if there is none. */
    public static @Nullable TableCursor first(TableSpace space, Execution execution) {
        Clamps clamps = Clamps.of(List.of(space.grid()));
        if (space.isBox()) {
            return space.allowed().contains(LevelSet.EMPTY) ? null : new BoxIndex(space, clamps).first();
        }
        Budget budget = new Budget(execution);
        Layers layers = Attempts.<Layers>tried(
                        () -> LayeredDiagram.of(space, budget.aside(execution.budget() / LISTING_SHARE)))
                .orElseGet(() -> new LazyLayers(space, budget));
        return SubsetCursor.first(layers, clamps, budget::renew);
    }
}
