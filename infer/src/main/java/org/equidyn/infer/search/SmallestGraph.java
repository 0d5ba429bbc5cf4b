package org.equidyn.infer.search;

import static org.equidyn.infer.sat.Solver.FALSE;
import static org.equidyn.infer.sat.Solver.not;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.equidyn.infer.evidence.Effort;
import org.equidyn.infer.sat.Solver.Answer;
import org.equidyn.infer.sat.UnaryNumber;
import org.equidyn.infer.table.SpaceClauses;

/**
 * Finds a model with the fewest edges after Min∘Norm, by the OLL method for MaxSAT: assume all edges idle; each core of assumptions
 * raises the lower bound by one, and gives way to the assumption that just one of them fails. Tables get their clauses on the way, which
 * is why the library's own MaxSAT, which needs them all beforehand, is not used.
 */
public final class SmallestGraph implements Goal {
    /** The assumption that a sum is below a bound. */
    private record Below(UnaryNumber sum, int bound) {}

    private final Oracle oracle;
    private final Int2ObjectMap<Below> assumed = new Int2ObjectLinkedOpenHashMap<>();
    private Solution best;
    private int lower;

    public SmallestGraph(Oracle oracle, Solution first) {
        this.oracle = oracle;
        best = first;
        SpaceClauses space = oracle.space();
        lower = (int) first.actingEdgesOf(space.network().thresholds()).stream()
                .filter(edge -> !space.openEdges().contains(edge) || space.idle(edge) == FALSE)
                .count();
        space.openEdges().stream()
                .filter(edge -> space.idle(edge) != FALSE)
                .forEach(edge -> assume(new UnaryNumber(not(space.idle(edge))), 1));
    }

    private void assume(UnaryNumber sum, int bound) {
        if (bound <= sum.max()) {
            assumed.put(not(sum.atLeast(bound)), new Below(sum, bound));
        }
    }

    @Override
    public boolean advance(Effort effort) {
        // A model with many idle edges is cheap, and is the answer if the proof takes too long.
        keep(oracle.ask(IntList.of(), assumptions(), effort));
        while (true) {
            Answer answer = oracle.ask(assumptions(), IntList.of(), effort);
            if (answer != Answer.REFUTED) {
                keep(answer);
                return answer == Answer.SATISFIED;
            }
            relax(oracle.solver().core());
        }
    }

    private void keep(Answer answer) {
        if (answer == Answer.SATISFIED) {
            Solution found = oracle.solution();
            if (found.actingEdges().size() < best.actingEdges().size()) {
                best = found;
                oracle.clock().progressed();
            }
        }
    }

    private void relax(IntSet core) {
        IntList failing = new IntArrayList();
        for (int literal :
                core.intStream().filter(assumed::containsKey).sorted().toArray()) {
            Below below = assumed.remove(literal);
            assume(below.sum, below.bound + 1);
            failing.add(not(literal));
        }
        oracle.solver().clause(failing);
        assume(UnaryNumber.atLeastSumOf(failing, oracle.solver()), 2);
        lower++;
        oracle.clock().progressed();
    }

    /** Once it is done, just the models with the fewest edges meet these. */
    IntList assumptions() {
        return new IntArrayList(assumed.keySet());
    }

    @Override
    public String status() {
        return "the best model has " + best.actingEdges().size() + " edges, and none has fewer than " + lower;
    }

    public Solution best() {
        return best;
    }

    /** No model has fewer edges. */
    public int lower() {
        return lower;
    }
}
