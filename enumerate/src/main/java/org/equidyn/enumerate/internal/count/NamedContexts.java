package org.equidyn.enumerate.internal.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.Contexts;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.count.Method;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.Relation;
import org.equidyn.space.table.TableSpace;

/**
 * Splits a component without labels, of any width, into the contexts that its requirements name and the rest, which is a
 * product. The named ones make a small table: a row each, in which the other own intervals are fixed.
 */
final class NamedContexts {
    private final ComponentSpace component;
    private final int[] ownBounds;
    private final BoxFormula rest;
    private final Map<List<Integer>, Integer> places = new HashMap<>();
    private final List<LevelSet> allowed = new ArrayList<>();
    private final List<Formula<Relation>> requirements;

    NamedContexts(ComponentSpace component) {
        this.component = component;
        ownBounds = Grid.ownBoundsOf(component.contexts());
        rest = new BoxFormula(component);
        addRow(); // for requirements that name no context
        requirements = component.relations(this::place);
    }

    private int addRow() {
        int first = allowed.size();
        allowed.addAll(Collections.nCopies(ownBounds.length - 1, LevelSet.of(0)));
        return first;
    }

    private int place(int[] state) {
        Contexts contexts = component.contexts();
        List<Integer> intervals = new ArrayList<>();
        for (int axis = 0; axis < contexts.axes(); axis++) {
            intervals.add(contexts.intervalOf(axis, state[contexts.regulator(axis)]));
        }
        return places.computeIfAbsent(intervals, context -> {
            int own = contexts.ownAxis() < 0 ? 0 : context.get(contexts.ownAxis());
            int place = addRow() + own;
            allowed.set(place, component.allowed().in(state));
            rest.add(allowed.get(place), ownBounds[own], ownBounds[own + 1], BigInteger.ONE.negate());
            return place;
        });
    }

    TableSpace space() {
        int columns = ownBounds.length - 1;
        List<List<Label>> labels = List.of(
                Collections.nCopies(allowed.size() / columns - 1, Label.ANY),
                Collections.nCopies(columns - 1, Label.ANY));
        Grid grid = new Grid(component.contexts().component().maxLevel(), labels, columns > 1 ? 1 : -1, ownBounds);
        return new TableSpace(grid, allowed, requirements, false);
    }

    /** The counts of the other contexts. */
    TablesAndClasses rest() {
        return new TablesAndClasses(rest.tables(), rest.classes(), Method.FORMULA);
    }
}
