package org.equidyn.checker.symbolic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.core.LevelSet;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.layers.Layers;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.thresholds.ComponentFamily;
import org.jspecify.annotations.Nullable;

/** Sets of one component's tables, as functions of its indicators. */
final class TableSets {
    /** Something done with the indicator {@code K >= level} of a context, whose next possible level down is {@code below}. */
    interface IndicatorAction {
        void accept(int indicator, int context, int below, int level);
    }

    /** A set for each context and level. */
    interface ByLevel {
        Bdd of(int context, int level);
    }

    private final ComponentFamily family;
    private final int component;
    private final int contexts;
    private final Indicators indicators;
    private final BddStore store;

    TableSets(ComponentFamily family, Indicators indicators, BddStore store) {
        this.family = family;
        component = family.first().index();
        contexts = family.first().contexts().size();
        this.indicators = indicators;
        this.store = store;
    }

    /** Goes through the parameters' indicators in their order, which is also the order of the component's classes. */
    void forEachIndicator(IndicatorAction action) {
        for (int context = 0; context < contexts; context++) {
            int[] levels = indicators.levels(component, context).toArray();
            for (int place = 1; place < levels.length; place++) {
                action.accept(
                        indicators.first(component, context) + place - 1, context, levels[place - 1], levels[place]);
            }
        }
    }

    /** The indicators that are live on no graph. */
    int[] dead() {
        return family.ownEdge() < 0 ? dead(family.space(ComponentFamily.KNOWN).grid()) : new int[0];
    }

    /** The indicators that tell no clamped levels apart. */
    int[] dead(Grid grid) {
        IntArrayList dead = new IntArrayList();
        forEachIndicator((indicator, context, below, level) -> {
            if (grid.clamp(context, below) == grid.clamp(context, level)) {
                dead.add(indicator);
            }
        });
        return dead.toIntArray();
    }

    /** A table of the class in which just some of the live indicators are true. */
    int[] table(BitSet point) {
        int[] table = new int[contexts];
        Arrays.setAll(table, context -> indicators.levels(component, context).min());
        forEachIndicator(
                (indicator, context, below, level) -> table[context] = point.get(indicator) ? level : table[context]);
        return table;
    }

    /** Where a parameter is at least at a level. */
    Bdd atLeast(int context, int level) {
        return indicators.atLeast(component, context, level, store, store::variable);
    }

    /** Where the threshold of an unknown edge is at least at a level. */
    Bdd thresholdAtLeast(int edge, int level) {
        return indicators.thresholdAtLeast(component, family.axis(edge), level, store, store::variable);
    }

    /** Where indicators {@code x >= level}, for each of some levels, spell one of them. */
    Bdd spelling(LevelSet levels, int level, IntFunction<Bdd> atLeast) {
        Bdd spelling = store.constant(true);
        for (int other : levels.toArray()) {
            spelling = other <= level ? spelling.and(atLeast.apply(other)) : spelling.minus(atLeast.apply(other));
        }
        return spelling;
    }

    /** The tables of a space, which are its diagram's paths if it has one. */
    Bdd admissible(TableSpace space, @Nullable LayeredDiagram diagram) {
        return translate(
                diagram,
                context -> indicators
                        .levels(component, context)
                        .and(space.allowed().get(context)),
                (context, level) ->
                        spelling(indicators.levels(component, context), level, other -> atLeast(context, other)),
                store.constant(true));
    }

    /**
     * The part of a set in which a diagram has a path, translated from the last context up.
     *
     * @param levels each context's levels, all of which go on where there is no diagram
     * @param having where a context has one of those
     */
    Bdd translate(@Nullable LayeredDiagram diagram, IntFunction<LevelSet> levels, ByLevel having, Bdd within) {
        if (diagram != null && diagram.isEmpty()) {
            return store.constant(false);
        }
        BddStore.Scope scope = store.scope();
        List<Bdd> below = List.of(within);
        for (int context = contexts - 1; context >= 0; context--) {
            List<Bdd> here = new ArrayList<>(
                    Collections.nCopies(diagram == null ? 1 : diagram.nodes(context), store.constant(false)));
            for (int level : levels.apply(context).toArray()) {
                Bdd has = having.of(context, level);
                for (int node = 0; node < here.size(); node++) {
                    int child = diagram == null ? 0 : diagram.child(context, node, level);
                    if (child != Layers.NONE) {
                        here.set(node, has.choose(below.get(child), here.get(node)));
                    }
                }
            }
            below = here;
            scope.keepOnly(below);
        }
        return below.get(0);
    }

    /**
     * The levels whose indicators are equal where a context steps as its neighbour below on an axis does: the live ones
     * or, across the component's own threshold, that threshold.
     */
    static int[] tiedLevels(Grid grid, int axis, int upper) {
        int first = axis == grid.ownAxis() ? grid.ownBounds()[grid.interval(upper, axis)] : grid.clampLow(upper) + 1;
        int last = axis == grid.ownAxis() ? first : grid.clampHigh(upper);
        return IntStream.rangeClosed(first, last).toArray();
    }
}
