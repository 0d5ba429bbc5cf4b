package org.equidyn.infer.search;

import static org.equidyn.infer.sat.Solver.TRUE;
import static org.equidyn.infer.sat.Solver.isConstant;
import static org.equidyn.infer.sat.Solver.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Optional;
import org.equidyn.infer.evidence.Effort;
import org.equidyn.infer.sat.Solver.Answer;

/** Finds which of some literals hold in some model that passes: the complement of a backbone. One model may show many. */
final class Possibilities {
    private final Oracle oracle;
    private final IntSet open = new IntLinkedOpenHashSet();
    private final IntSet possible = new IntOpenHashSet();
    private final IntSet impossible = new IntOpenHashSet();

    Possibilities(Oracle oracle) {
        this.oracle = oracle;
    }

    void add(int literal) {
        if (isConstant(literal)) {
            (literal == TRUE ? possible : impossible).add(literal);
        } else if (!possible.contains(literal) && !impossible.contains(literal)) {
            open.add(literal);
        }
    }

    /** Whether a literal that was added is possible, if that is known. */
    Optional<Boolean> isPossible(int literal) {
        return possible.contains(literal) || impossible.contains(literal)
                ? Optional.of(possible.contains(literal))
                : Optional.empty();
    }

    int undecided() {
        return open.size();
    }

    /** Asks once for each literal that is still open, and tells whether all are decided. */
    boolean advance(Effort effort) {
        IntSet untried = new IntLinkedOpenHashSet(open);
        while (!untried.isEmpty() && !oracle.clock().isUp()) {
            int literal = untried.iterator().nextInt();
            untried.remove(literal);
            // Wishes settle many literals at once, but may bring a model that is hard to review.
            IntList wishes = effort.round() == 0 ? new IntArrayList(untried) : IntList.of();
            Answer answer = oracle.ask(IntList.of(literal), wishes, effort);
            if (answer == Answer.SATISFIED && (oracle.waypointsHold() || !effort.needsWaypoints())) {
                open.intStream().filter(oracle.solver()::value).forEach(possible::add);
                open.removeIf(possible::contains);
                untried.removeIf(possible::contains);
            } else if (answer == Answer.REFUTED) {
                impossible.add(literal);
                open.remove(literal);
                oracle.solver().clause(not(literal));
            }
            if (!open.contains(literal)) {
                oracle.clock().progressed();
            }
        }
        return open.isEmpty();
    }
}
