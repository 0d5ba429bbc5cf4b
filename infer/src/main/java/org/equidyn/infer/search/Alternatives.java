package org.equidyn.infer.search;

import static org.equidyn.infer.sat.Solver.not;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.infer.evidence.Effort;
import org.equidyn.infer.sat.Solver.Answer;
import org.equidyn.infer.table.SpaceClauses;

/** Finds more models: of other classes, which differ in as many components as is cheap, or else on other smallest graphs. */
public final class Alternatives implements Goal {
    /** A new model tries to differ in every component from so many of the last ones; each costs a probe a component. */
    private static final int RECENT = 4;

    private final Oracle oracle;
    private final int limit;
    private final Optional<SmallestGraph> smallest;
    private final List<Solution> found = new ArrayList<>();

    /** The differences from each model so far, the latest first. */
    private final IntList wishes = new IntArrayList();

    /** The other goals share the solver, and must still see every model. */
    private final int different;

    private boolean all;

    /** The search for up to so many. If they are to have the fewest edges, that goal is reached. */
    public Alternatives(Oracle oracle, Solution first, int limit, Optional<SmallestGraph> smallest) {
        this.oracle = oracle;
        this.limit = limit;
        this.smallest = smallest;
        different = oracle.solver().choice();
        add(first);
    }

    private void add(Solution solution) {
        found.add(solution);
        IntList ways =
                smallest.isPresent() ? otherGraph(solution) : oracle.evidence().differences(solution.proposal());
        wishes.addAll(0, ways);
        wishes.size(Math.min(wishes.size(), RECENT * ways.size()));
        ways.add(not(different));
        oracle.solver().clause(ways);
    }

    /** No graph is smaller, so another one lacks one of these edges, or has it at another threshold. */
    private IntList otherGraph(Solution solution) {
        SpaceClauses space = oracle.space();
        RegulatoryGraph graph = solution.proposal().network().graph();
        Set<Regulation> acting = Set.copyOf(solution.actingEdges());
        IntList ways = new IntArrayList();
        for (int place = 0; place < graph.regulations().size(); place++) {
            Regulation edge = space.network().graph().regulations().get(place);
            Regulation chosen = graph.regulations().get(place);
            if (acting.contains(chosen) && space.openEdges().contains(edge)) {
                ways.add(space.circuit()
                        .or(space.idle(edge), not(space.threshold(edge).is(chosen.threshold(), space.circuit()))));
            }
        }
        return ways;
    }

    @Override
    public boolean advance(Effort effort) {
        IntList assumptions = smallest.map(SmallestGraph::assumptions).orElseGet(IntArrayList::new);
        assumptions.add(different);
        while (found.size() < limit && !all) {
            Answer answer = oracle.ask(assumptions, effort.round() == 0 ? wishes : IntList.of(), effort);
            if (answer == Answer.OPEN) {
                return false;
            }
            all = answer == Answer.REFUTED;
            if (!all) {
                add(oracle.solution());
            }
            oracle.clock().progressed();
        }
        return true;
    }

    @Override
    public String status() {
        return "models found: " + found.size() + " of " + limit;
    }

    public List<Solution> found() {
        return found;
    }

    /** Whether it is proved that there is no other. */
    public boolean areAll() {
        return all;
    }
}
