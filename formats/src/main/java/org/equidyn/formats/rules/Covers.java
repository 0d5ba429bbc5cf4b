package org.equidyn.formats.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equidyn.core.diagram.DiagramStore;
import org.jspecify.annotations.Nullable;

/**
 * Irredundant sums of products, by the method of Minato and Morreale, with runs of levels in place of the two Boolean
 * literals. It recurses once a variable.
 */
final class Covers {
    /** The cubes of {@code rest}, each with one more literal, or with none if that is null. */
    private record Branch(@Nullable Literal literal, Cover rest) {}

    /** A sum of so many cubes, held as a shared tree, and the condition that it is. */
    private record Cover(int condition, int cubes, List<Branch> branches) {}

    private static final Cover NOTHING = new Cover(DiagramStore.FALSE, 0, List.of());
    private static final Cover EVERYTHING = new Cover(DiagramStore.TRUE, 1, List.of());

    private final DiagramStore store;
    private final Map<List<Integer>, Cover> known = new HashMap<>();

    Covers(DiagramStore store) {
        this.store = store;
    }

    /** A condition's cubes, or nothing if there are more than a limit. */
    Optional<List<List<Literal>>> of(int condition, int limit) {
        Cover cover = between(condition, condition, limit);
        if (cover == null) {
            return Optional.empty();
        }
        List<List<Literal>> cubes = new ArrayList<>();
        list(cover, new ArrayList<>(), cubes);
        return Optional.of(cubes);
    }

    private static void list(Cover cover, List<Literal> prefix, List<List<Literal>> cubes) {
        if (cover.branches().isEmpty() && cover.cubes() == 1) {
            cubes.add(List.copyOf(prefix));
        }
        for (Branch branch : cover.branches()) {
            int length = prefix.size();
            if (branch.literal() != null) {
                prefix.add(branch.literal());
            }
            list(branch.rest(), prefix, cubes);
            prefix.subList(length, prefix.size()).clear();
        }
    }

    /** A cover of all of {@code lower} that stays within {@code upper}; null if it has too many cubes. */
    private @Nullable Cover between(int lower, int upper, int limit) {
        if (lower == DiagramStore.FALSE) {
            return NOTHING;
        }
        if (limit == 0) {
            return null;
        }
        List<Integer> key = List.of(lower, upper);
        Cover cover = upper == DiagramStore.TRUE ? EVERYTHING : known.get(key);
        if (cover == null) {
            cover = new Step(lower, upper).cover(limit);
        }
        if (cover == null) {
            return null;
        }
        known.put(key, cover);
        return cover.cubes() <= limit ? cover : null;
    }

    /** The work on one variable. Neighbouring levels that both bounds treat alike are one interval. */
    private final class Step {
        private final int position;
        private final int[] starts;
        private final int[] uncovered;
        private final int[] allowed;
        private final int[] covered;
        private int intervals;

        Step(int lower, int upper) {
            position = Math.min(store.position(lower), store.position(upper));
            int arity = store.arityAt(position);
            starts = new int[arity + 1];
            uncovered = new int[arity];
            allowed = new int[arity];
            covered = new int[arity];
            Arrays.fill(covered, DiagramStore.FALSE);
            for (int level = 0; level < arity; level++) {
                uncovered[intervals] = store.cofactor(lower, position, level);
                allowed[intervals] = store.cofactor(upper, position, level);
                if (level == 0
                        || uncovered[intervals] != uncovered[intervals - 1]
                        || allowed[intervals] != allowed[intervals - 1]) {
                    starts[intervals++] = level;
                }
            }
            starts[intervals] = arity;
        }

        /** Short runs go first, and each covers only what no longer run can. */
        @Nullable
        Cover cover(int limit) {
            List<Branch> branches = new ArrayList<>();
            int cubes = 0;
            int[] within = allowed.clone(); // by first interval: what the whole run allows
            for (int length = 1; length <= intervals; length++) {
                for (int first = 0; first + length <= intervals; first++) {
                    int last = first + length - 1;
                    within[first] = store.and(within[first], allowed[last]);
                    Cover rest = between(needed(first, last, within[first]), within[first], limit - cubes);
                    if (rest == null) {
                        return null;
                    }
                    if (rest.cubes() > 0) {
                        cubes += rest.cubes();
                        branches.add(take(first, last, rest));
                    }
                }
            }
            return new Cover(store.select(store.variableAt(position), covered), cubes, branches);
        }

        private int needed(int first, int last, int within) {
            int beside = store.or(
                    first > 0 ? allowed[first - 1] : DiagramStore.FALSE,
                    last + 1 < intervals ? allowed[last + 1] : DiagramStore.FALSE);
            int onlyHere = without(within, beside);
            int needed = DiagramStore.FALSE;
            for (int interval = first; interval <= last && onlyHere != DiagramStore.FALSE; interval++) {
                needed = store.or(needed, store.and(uncovered[interval], onlyHere));
            }
            return needed;
        }

        private Branch take(int first, int last, Cover rest) {
            for (int interval = first; interval <= last; interval++) {
                uncovered[interval] = without(uncovered[interval], rest.condition());
                Arrays.fill(
                        covered,
                        starts[interval],
                        starts[interval + 1],
                        store.or(covered[starts[interval]], rest.condition()));
            }
            boolean everyLevel = first == 0 && last == intervals - 1;
            return new Branch(everyLevel ? null : new Literal(position, starts[first], starts[last + 1] - 1), rest);
        }

        private int without(int condition, int excluded) {
            return store.ite(excluded, DiagramStore.FALSE, condition);
        }
    }
}
