package org.equidyn.infer.evidence;

import static org.equidyn.checker.query.CtlTerm.Operator.ATTRACTOR;
import static org.equidyn.checker.query.CtlTerm.Operator.EF;
import static org.equidyn.checker.query.CtlTerm.Operator.IMPLIES;
import static org.equidyn.checker.query.CtlTerm.Operator.STABLE;
import static org.equidyn.infer.sat.Solver.not;

import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Query;
import org.equidyn.checker.question.WitnessSearch;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.infer.sat.UnaryNumber;
import org.equidyn.infer.table.Proposal;

/** Finds the few steps on which a proposal's failure rests: a path, a trap set, or attractors that are too many. */
final class Counterexample {
    private final StateClauses states;
    private final ModelChecks checks;
    private final Explorer explorer;
    private final Lemma lemma;

    Counterexample(StateClauses states, Proposal proposal, ModelChecks checks) {
        this.states = states;
        this.checks = checks;
        explorer = new Explorer(proposal, states);
        lemma = new Lemma(states, proposal);
    }

    /** The lemma for a query that fails; nothing if its failure has no small cause. */
    Optional<Lemma> of(Query query, int maxCounted) {
        if (query instanceof Query.Ctl ctl) {
            return ofState(ctl.postfix());
        } else if (query instanceof Query.Attractors attractors) {
            return Optional.ofNullable(attractors.number().max())
                    .filter(max -> max.compareTo(BigInteger.valueOf(maxCounted)) < 0)
                    .flatMap(max -> ofAttractors(max.intValue() + 1, attractors.onlyStable()));
        } else if (query instanceof Query.Not not
                && WitnessSearch.applies(not.query())
                && !(not.query() instanceof Query.Ctl)) {
            return checks.trace(not.query()).flatMap(path -> ofPath(path, not.query()));
        }
        return Optional.empty();
    }

    /** A formula's value in a state rests on what can be reached from there, which is least in an attractor. */
    private Optional<Lemma> ofState(List<CtlTerm> formula) {
        boolean reachability =
                formula.get(formula.size() - 1) == EF && CtlTerm.isCondition(formula.subList(0, formula.size() - 1));
        return checks.failing(CtlTerm.apply(List.of(ATTRACTOR), formula, IMPLIES))
                .or(() -> checks.failing(formula))
                .flatMap(this::region)
                .map(region -> reachability ? lemma.orExitFrom(region) : lemma.orChangeIn(region));
    }

    private Optional<Set<IntList>> region(IntList start) {
        return Optional.of(explorer.from(start)).filter(Explorer.Region::whole).map(Explorer.Region::states);
    }

    /** A path that must not exist. Where the query asks more of its states than their levels, that may change instead. */
    private Optional<Lemma> ofPath(List<IntList> path, Query denied) {
        List<CtlTerm> asked = new ArrayList<>();
        if (denied instanceof Query.Accepted accepted) {
            accepted.automaton().edges().forEach(edge -> asked.addAll(edge.label()));
            asked.addAll(accepted.automaton().within() == null ? List.of() : List.of(STABLE));
        } else if (denied instanceof Query.Series series) {
            series.steps().forEach(step -> asked.addAll(step.whole()));
        } else {
            asked.add(STABLE);
        }
        if (CtlTerm.isCondition(asked)) {
            return Optional.of(lemma.orBreakIn(path));
        }
        asked.removeIf(term -> term == STABLE);
        return CtlTerm.isCondition(asked)
                ? Optional.of(lemma.orChangeIn(path))
                : region(path.get(0)).map(lemma::orChangeIn);
    }

    /**
     * Trap sets that share no state have an attractor each. The stable states that other claims ask for come first, and stay unknowns in the
     * lemma, so that it holds whichever levels they take.
     */
    private Optional<Lemma> ofAttractors(int count, boolean onlyStable) {
        Map<IntList, UnaryNumber[]> found = new LinkedHashMap<>();
        for (StateClauses.Stable each : states.stableStates()) {
            if (found.size() < count
                    && states.solver.value(each.when())
                    && found.putIfAbsent(IntList.of(states.value(each.state())), each.state()) == null) {
                lemma.or(not(each.when()));
            }
        }
        List<UnaryNumber[]> unknowns = List.copyOf(found.values());
        for (int one = 0; one < unknowns.size(); one++) {
            for (int other = 0; other < one; other++) {
                lemma.or(states.equal(unknowns.get(one), unknowns.get(other)));
            }
        }
        while (found.size() < count) {
            List<CtlTerm> known = CtlTerm.apply(CtlTerm.of(anyOf(found.keySet())), EF);
            Optional<Set<IntList>> attractor = checks.failing(
                            CtlTerm.apply(List.of(onlyStable ? STABLE : ATTRACTOR), known, IMPLIES))
                    .flatMap(this::region);
            if (attractor.isEmpty()) {
                return Optional.empty();
            }
            for (IntList state : attractor.get()) {
                UnaryNumber[] levels = StateClauses.of(state.toIntArray());
                unknowns.forEach(unknown -> lemma.or(states.equal(unknown, levels)));
            }
            lemma.orExitFrom(attractor.get());
            found.put(attractor.get().iterator().next(), new UnaryNumber[0]);
        }
        return Optional.of(lemma);
    }

    private Formula<LevelTest> anyOf(Collection<IntList> some) {
        Formula.Builder<LevelTest> any = new Formula.Builder<LevelTest>().constant(false);
        for (IntList state : some) {
            any.constant(true);
            for (int v = 0; v < state.size(); v++) {
                any.atom(new LevelTest(states.graph.component(v).name(), LevelSet.of(state.getInt(v))))
                        .and();
            }
            any.or();
        }
        return any.build();
    }
}
