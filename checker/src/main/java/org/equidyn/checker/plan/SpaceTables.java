package org.equidyn.checker.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.thresholds.ComponentFamily;
import org.equidyn.space.thresholds.GraphFamily;
import org.equidyn.space.work.Budget;
import org.equidyn.space.work.CurrentRun;
import org.jspecify.annotations.Nullable;

/** A space's admissible tables and their classes, each worked out when first needed. Components of one shape share that. Safe to share between threads. */
public final class SpaceTables {
    private final GraphFamily family;
    private final Execution execution;
    private final Map<TableSpace, TableIndex> indexes = new ConcurrentHashMap<>();
    private final Map<TableSpace, LayeredDiagram> diagrams = new ConcurrentHashMap<>();
    private final Map<List<Integer>, ScannedComponent> components = new ConcurrentHashMap<>();

    /** The tables of a space, within an execution's budget. */
    public SpaceTables(GraphFamily family, Execution execution) {
        this.family = family;
        this.execution = CurrentRun.lasting(execution);
    }

    public GraphFamily family() {
        return family;
    }

    /** The execution for what is kept. */
    public Execution execution() {
        return execution;
    }

    /** Work can be long, and can pause, so it holds no lock. Threads that race make equal results. */
    private static <K, V> V once(Map<K, V> known, K key, Supplier<V> work) {
        V value = known.get(key);
        if (value == null) {
            value = work.get();
            known.put(key, value);
        }
        return value;
    }

    /** The tables of the component at a place, on the first graph. */
    public TableSpace tables(int place) {
        return family.open().get(place).space(ComponentFamily.KNOWN);
    }

    /** The diagram of some tables of the component at a place; null if their contexts are independent. */
    public @Nullable LayeredDiagram diagram(int place, TableSpace space) {
        return space.isBox()
                ? null
                : once(
                        diagrams,
                        space,
                        () -> family.open()
                                .get(place)
                                .first()
                                .naming("scan", () -> LayeredDiagram.of(space, new Budget(execution))));
    }

    /** The classes of some tables of the component at a place, numbered. */
    TableIndex index(int place, TableSpace space) {
        return once(
                indexes,
                space,
                () -> family.open().get(place).first().naming("number", () -> TableIndex.ofClasses(space, execution)));
    }

    /** The component at a place and an own threshold, with all its classes for candidates. Its contexts may be those of a network of its own. */
    public ScannedComponent component(int place, int own) {
        return once(components, List.of(place, own), () -> {
            TableSpace space = family.open().get(place).space(own);
            TableIndex classes = index(place, space);
            return new ScannedComponent(
                    family.open().get(place).at(own).contexts(), space, classes, diagram(place, space), space, classes);
        });
    }

    /** For each parameter of the component at a place, the levels that it has on some graph. */
    public List<LevelSet> possible(int place) {
        ComponentFamily component = family.open().get(place);
        LevelSet[] levels = new LevelSet[component.first().contexts().size()];
        Arrays.fill(levels, LevelSet.EMPTY);
        for (int own : component.own().toArray()) {
            List<LevelSet> some = ScannedComponent.possible(component.space(own), diagram(place, component.space(own)));
            Arrays.setAll(levels, context -> levels[context].or(some.get(context)));
        }
        return List.of(levels);
    }

    /** Whether the space has no class. */
    public boolean isEmpty() {
        return !family.fixedAreAdmissible()
                || IntStream.range(0, family.open().size())
                        .anyMatch(place -> possible(place).contains(LevelSet.EMPTY));
    }
}
