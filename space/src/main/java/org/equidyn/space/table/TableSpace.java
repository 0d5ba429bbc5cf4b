package org.equidyn.space.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.equidyn.core.Effect;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;

/**
 * The admissible tables of one component, stated context by context. Components of one shape have equal spaces.
 *
 * @param grid the contexts and the labels that bind them
 * @param allowed the levels that each context may have
 * @param requirements what must hold besides; none is a conjunction, and each speaks of two contexts or more
 * @param normalizedOnly whether a table must be its own normal form; false where every table is
 */
public record TableSpace(
        Grid grid, List<LevelSet> allowed, List<Formula<Relation>> requirements, boolean normalizedOnly) {
    /** Splits conjunctions, and moves what speaks of one context into its allowed levels. */
    public TableSpace {
        List<LevelSet> narrowed = new ArrayList<>(allowed);
        List<Formula<Relation>> remaining = new ArrayList<>();
        for (Formula<Relation> requirement : requirements) {
            for (Formula<Relation> conjunct : requirement.conjuncts()) {
                int[] contexts = conjunct.atoms().stream()
                        .flatMapToInt(Relation::contexts)
                        .distinct()
                        .toArray();
                if (contexts.length > 1) {
                    remaining.add(conjunct);
                } else {
                    int context = contexts.length == 0 ? 0 : contexts[0];
                    narrowed.set(context, satisfying(narrowed.get(context), conjunct));
                }
            }
        }
        allowed = Collections.unmodifiableList(narrowed);
        requirements = List.copyOf(remaining);
        normalizedOnly &= grid.ownAxis() >= 0;
    }

    private static LevelSet satisfying(LevelSet levels, Formula<Relation> requirement) {
        return LevelSet.of(Arrays.stream(levels.toArray())
                .filter(level -> requirement.holds(relation -> relation.holds(context -> level)))
                .toArray());
    }

    /** Whether nothing ties one context to another, so that the space is the product of the allowed levels. */
    public boolean isBox() {
        return grid.allLabels(Label.ANY::equals) && requirements.isEmpty() && !normalizedOnly;
    }

    /** Whether neither rules nor requirements constrain it. */
    public boolean isFree() {
        return requirements.isEmpty() && allowed.stream().allMatch(LevelSet.range(0, grid.maxLevel())::equals);
    }

    /** Whether each class has just one admissible member. */
    public boolean hasLoneMembers() {
        return grid.ownAxis() < 0 || normalizedOnly;
    }

    /** The tables of this space that also keep to these levels, by context. */
    public TableSpace restricted(IntFunction<LevelSet> levels) {
        List<LevelSet> narrowed = IntStream.range(0, grid.size())
                .mapToObj(context -> allowed.get(context).and(levels.apply(context)))
                .toList();
        return new TableSpace(grid, narrowed, requirements, normalizedOnly);
    }

    /** The tables of this space that are equivalent to a table. */
    public TableSpace classOf(int[] table) {
        return restricted(context -> grid.alike(context, table[context]));
    }

    /** This space with each label also allowing the effect none. */
    public TableSpace withoutDemands() {
        return withoutDemands(threshold -> true);
    }

    private TableSpace withoutDemands(Predicate<Threshold> dropped) {
        Grid other = grid.relabelled(edge -> dropped.test(edge) ? edge.label().with(Effect.NONE) : edge.label());
        return new TableSpace(other, allowed, requirements, normalizedOnly);
    }

    /** This space with the effect none allowed at each threshold where all that are equivalent to a table have an effect. */
    public TableSpace withoutDemandsMetBy(int[] table) {
        return withoutDemands(threshold -> Arrays.stream(grid.justAbove(threshold))
                .anyMatch(above -> {
                    int below = above - grid.stride(threshold.axis());
                    return grid.alike(above, table[above])
                            .and(grid.alike(below, table[below]))
                            .isEmpty();
                }));
    }

    /** This space without its requirements on two contexts or more. */
    public TableSpace withoutRequirements() {
        return new TableSpace(grid, allowed, List.of(), normalizedOnly);
    }

    /** Whether a table is admissible. */
    public boolean admits(int[] table) {
        return IntStream.range(0, table.length)
                        .allMatch(context -> allowed.get(context).contains(table[context]))
                && grid.keepsLabels(table)
                && (!normalizedOnly || Arrays.equals(table, grid.normalized(table)))
                && requirements.stream()
                        .allMatch(formula -> formula.holds(relation -> relation.holds(context -> table[context])));
    }

    /** This space with axis i being this one's {@code order[i]}. */
    public TableSpace permuted(int[] order) {
        Grid other = grid.permuted(order);
        return moved(other, context -> {
            int place = 0;
            for (int axis = 0; axis < order.length; axis++) {
                place += grid.interval(context, order[axis]) * other.stride(axis);
            }
            return place;
        });
    }

    /**
     * This space with the intervals reversed on each axis, but the own, whose edges are all negative. A context then
     * has only lower bounds from earlier ones, not upper ones as well, and so the diagram has far fewer nodes.
     */
    public TableSpace rising() {
        TableSpace space = this;
        for (int axis = 0; axis < grid.axes(); axis++) {
            if (axis != grid.ownAxis() && grid.onlyFalls(axis)) {
                int turned = axis;
                space = space.moved(
                        space.grid.reversed(turned),
                        context -> context
                                + grid.stride(turned) * (grid.radix(turned) - 1 - 2 * grid.interval(context, turned)));
            }
        }
        return space;
    }

    private TableSpace moved(Grid other, IntUnaryOperator moved) {
        List<LevelSet> levels = new ArrayList<>(allowed);
        for (int context = 0; context < grid.size(); context++) {
            levels.set(moved.applyAsInt(context), allowed.get(context));
        }
        List<Formula<Relation>> relations = requirements.stream()
                .map(requirement -> requirement.<Relation>map(relation -> relation.renumber(moved)))
                .toList();
        return new TableSpace(other, levels, relations, normalizedOnly);
    }

    /** This space with the own axis varying fastest, so that contexts that Norm relates are adjacent. */
    public TableSpace ownAxisLast() {
        int own = grid.ownAxis();
        if (own < 0) {
            return this;
        }
        int[] order = new int[grid.axes()];
        Arrays.setAll(order, axis -> axis < own ? axis : axis + 1);
        order[order.length - 1] = own;
        return permuted(order);
    }
}
