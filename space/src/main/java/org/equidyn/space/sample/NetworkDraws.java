package org.equidyn.space.sample;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.Indexes;
import org.equidyn.space.index.Sampler;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Attempts;

/** Draws the classes of a space on one graph a component at a time, by number where that is quick, and else by coupling. */
public final class NetworkDraws {
    private NetworkDraws() {}

    /**
     * The draws of each of these open components.
     *
     * @param uniform what is drawn uniformly: over the tables, a class comes in proportion to its size
     */
    public static List<ComponentDraws> of(List<ComponentSpace> open, Counted uniform, long seed, Execution execution) {
        boolean bySize = uniform == Counted.TABLES;
        // A sample must not depend on the budget, so neither does the choice of a method.
        Execution standard = execution.withBudget(Execution.DEFAULT_BUDGET);
        Map<TableSpace, Optional<TableIndex>> byShape = new HashMap<>();
        List<ComponentDraws> draws = new ArrayList<>();
        for (ComponentSpace component : open) {
            TableSpace space = component.tables();
            long key = SplitMix.of(seed, draws.size());
            Optional<TableIndex> index = byShape.computeIfAbsent(space, shape -> index(shape, standard));
            draws.add(component.<ComponentDraws>naming(
                    "sample",
                    () -> index.isEmpty()
                            ? new CoupledDraws(component, space, uniform, key, execution)
                            : new IndexedDraws(
                                    index.get(),
                                    bySize ? TableIndex.ofTables(space, standard) : null,
                                    new Sampler(key))));
        }
        return draws;
    }

    private static Optional<TableIndex> index(TableSpace space, Execution execution) {
        // Requirements and labels such as "monotone" may reject nearly every ideal, so there an index is worth any
        // wait.
        boolean rejectsFew = space.requirements().isEmpty()
                && !space.normalizedOnly()
                && space.grid().allLabels(Direction::sufficesButForEffect);
        return Attempts.tried(
                () -> rejectsFew ? Indexes.quick(space, execution) : TableIndex.ofClasses(space, execution));
    }
}
