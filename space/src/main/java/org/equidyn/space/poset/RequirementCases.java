package org.equidyn.space.poset;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.Formula;
import org.equidyn.space.table.Relation;
import org.equidyn.space.work.Budget;
import org.jspecify.annotations.Nullable;

/** Splits requirements into cases that exclude each other, each a list of differences, by deciding one comparison at a time. */
final class RequirementCases {
    private static final int STEPS_PER_ATOM = 100;
    private static final int FALSE = -1;
    private static final int OPEN = 0;
    private static final int TRUE = 1;

    private final List<Formula<Relation>> requirements;
    private final Budget budget;
    private final Deque<Map<Relation, Signs>> pending = new ArrayDeque<>();

    /** The signs that the difference of a comparison's sides may have, all of which give it one truth. */
    private record Signs(int from, int to) {}

    RequirementCases(List<Formula<Relation>> requirements, Budget budget) {
        this.requirements = requirements;
        this.budget = budget;
        pending.push(Map.of());
    }

    /** The next case, or null after the last. A case may contradict itself. */
    @Nullable
    List<DifferenceConstraint> next() {
        while (!pending.isEmpty()) {
            Map<Relation, Signs> decided = pending.pop();
            Truth truth = new Truth(TRUE, null);

            for (Formula<Relation> requirement : requirements) {
                budget.spend((long) STEPS_PER_ATOM * requirement.atoms().size());
                truth = truth.and(requirement.fold(
                        Truth::of, atom -> Truth.of(atom, decided.get(atom)), Truth::not, Truth::and, Truth::or));
            }
            if (truth.value() == TRUE) {
                List<DifferenceConstraint> differences = new ArrayList<>();
                decided.forEach((atom, signs) -> differences.addAll(
                        DifferenceConstraint.signs(atom.left(), atom.right(), signs.from(), signs.to())));
                return differences;
            }
            Relation open = truth.open();
            if (open != null) {
                split(decided, open);
            }
        }
        return null;
    }

    /** Whether the requirements are a mere conjunction of differences, or cannot hold. This uses the cases up. */
    boolean areAtMostOne() {
        next();
        return next() == null;
    }

    private void split(Map<Relation, Signs> decided, Relation atom) {
        int from = -1;
        for (int to = -1; to <= 1; to++) {
            if (to == 1 || atom.operator().holds(to, 0) != atom.operator().holds(to + 1, 0)) {
                Map<Relation, Signs> more = new LinkedHashMap<>(decided);
                more.put(atom, new Signs(from, to));
                pending.push(more);
                budget.hold((long) STEPS_PER_ATOM * more.size() * pending.size());
                from = to + 1;
            }
        }
    }

    /** A truth in Kleene's logic and, if it is open, a comparison on which it may depend. */
    private record Truth(int value, @Nullable Relation open) {
        static Truth of(boolean value) {
            return new Truth(value ? TRUE : FALSE, null);
        }

        static Truth of(Relation atom, @Nullable Signs signs) {
            return signs == null ? new Truth(OPEN, atom) : of(atom.operator().holds(signs.from(), 0));
        }

        Truth not() {
            return new Truth(OPEN - value, open);
        }

        Truth and(Truth other) {
            return value <= other.value ? this : other;
        }

        Truth or(Truth other) {
            return value >= other.value ? this : other;
        }
    }
}
