package org.equidyn.infer.evidence;

import static org.equidyn.infer.sat.Solver.not;
import static org.equidyn.infer.sat.Solver.signed;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.equidyn.core.Contexts;
import org.equidyn.core.LevelSet;
import org.equidyn.core.UpdateScheme;
import org.equidyn.infer.sat.UnaryNumber;
import org.equidyn.infer.table.Proposal;

/**
 * A clause that is learnt from a proposal that fails: the ways in which a model must differ from it, of which one is enough. The fewer
 * steps the failure rests on, the more models go with it.
 */
final class Lemma {
    private final StateClauses states;
    private final Proposal proposal;
    private final IntList ways = new IntArrayList();

    /** Many states read one parameter. */
    private final Set<IntList> named = new HashSet<>();

    Lemma(StateClauses states, Proposal proposal) {
        this.states = states;
        this.proposal = proposal;
    }

    Lemma or(int literal) {
        ways.add(literal);
        return this;
    }

    /** Or some step differs in one of some states. */
    Lemma orChangeIn(Collection<IntList> region) {
        return orChange(region, (state, v, step) -> true);
    }

    /** Or some transition leaves a set of states that the proposal never leaves. */
    Lemma orExitFrom(Set<IntList> region) {
        return orChange(region, (state, v, step) -> {
            IntList next = new IntArrayList(state);
            next.set(v, state.getInt(v) + step);
            return states.scheme == UpdateScheme.SYNCHRONOUS || !region.contains(next);
        });
    }

    /** Or one of some states has a transition to a further state. */
    Lemma orNewStepIn(Collection<IntList> region) {
        return orChange(
                region,
                (state, v, step) ->
                        states.scheme == UpdateScheme.SYNCHRONOUS || proposal.step(v, state.toIntArray()) != step);
    }

    /** Or some transition of a path is missing. */
    Lemma orBreakIn(List<IntList> path) {
        for (int place = 0; place + 1 < path.size(); place++) {
            IntList next = path.get(place + 1);
            boolean whole = states.scheme == UpdateScheme.SYNCHRONOUS || next.equals(path.get(place));
            orChange(List.of(path.get(place)), (state, v, step) -> whole || next.getInt(v) == state.getInt(v) + step);
        }
        return this;
    }

    private interface StepTest {
        boolean matters(IntList state, int component, int step);
    }

    private Lemma orChange(Collection<IntList> region, StepTest test) {
        for (IntList state : region) {
            int[] levels = state.toIntArray();
            for (int v : states.moving) {
                for (boolean up : states.space.isOpen(v) ? states.directions(v, levels[v]) : new boolean[0]) {
                    int step = up ? 1 : -1;
                    if (test.matters(state, v, step) && named.add(key(v, levels, step))) {
                        or(states.way(
                                v, u -> UnaryNumber.of(levels[u]), levels[v], up, proposal.step(v, levels) != step));
                    }
                }
            }
        }
        return this;
    }

    private IntList key(int component, int[] levels, int step) {
        Contexts contexts = states.graph.contexts(component);
        IntList key = IntArrayList.of(component, levels[component], step);
        for (int axis = 0; axis < contexts.axes(); axis++) {
            key.add(levels[contexts.regulator(axis)]);
        }
        return key;
    }

    /** Or some transition leaves a trap space of the proposal. */
    Lemma orExitFrom(Explorer.Box box) {
        IntFunction<UnaryNumber> inside = u -> states.level(LevelSet.range(box.low()[u], box.high()[u]));
        for (int v : states.moving) {
            if (states.space.isOpen(v) && box.high()[v] < states.range(v).max()) {
                or(states.way(v, inside, box.high()[v], true, true));
            }
            if (states.space.isOpen(v) && box.low()[v] > states.range(v).min()) {
                or(states.way(v, inside, box.low()[v], false, true));
            }
        }
        return this;
    }

    /** Or some step differs anywhere: the weakest lemma, which rules out one class. */
    Lemma orAnyChange() {
        ways.addAll(differences());
        return this;
    }

    /** For each open component that moves, a new literal under which its dynamics are not the proposal's. */
    IntList differences() {
        IntList differences = new IntArrayList();
        LevelSet[] levels = states.levels();
        for (int v : Arrays.stream(states.moving).filter(states.space::isOpen).toArray()) {
            Int2ObjectMap<UnaryNumber> chosen = new Int2ObjectOpenHashMap<>();
            IntFunction<UnaryNumber> state = u -> chosen.computeIfAbsent(u, (int key) -> states.level(levels[u]));
            int differs = states.solver.choice();
            IntList cases = IntArrayList.of(not(differs));
            for (int own = 0; own <= states.max(v); own++) {
                for (boolean up : states.directions(v, own)) {
                    int before = states.space.steps(proposal.table(v), v, state, own, up);
                    for (boolean taken : new boolean[] {true, false}) {
                        int way = states.way(v, state, own, up, taken);
                        states.solver.clause(not(way), signed(before, !taken));
                        states.solver.clause(not(way), differs);
                        cases.add(way);
                    }
                }
            }
            states.solver.clause(cases);
            differences.add(differs);
        }
        return differences;
    }

    /** Adds the clause, under some literal. */
    Claim.Review learn(int when) {
        states.solver.clause(or(not(when)).ways);
        return Claim.Review.LEARNT;
    }
}
