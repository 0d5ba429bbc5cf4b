package org.equidyn.infer.evidence;

import static org.equidyn.checker.query.CtlTerm.Operator.ATTRACTOR;
import static org.equidyn.checker.query.CtlTerm.Operator.EF;
import static org.equidyn.checker.query.CtlTerm.Operator.IMPLIES;
import static org.equidyn.checker.query.CtlTerm.Operator.NOT;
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
import java.util.stream.Collectors;
import org.equidyn.checker.query.CtlPart;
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
        Query denied = query instanceof Query.Not not ? not.query() : null;
        if (query instanceof Query.Ctl ctl) {
            return ofState(ctl.postfix());
        } else if (query instanceof Query.Attractors attractors) {
            return ofAttractors(attractors, maxCounted);
        } else if (denied instanceof Query.Ctl ctl) {
            return ofAllStates(ctl.postfix());
        } else if (denied != null) {
            return WitnessSearch.applies(denied)
                    ? checks.trace(denied).flatMap(path -> ofPath(path, denied))
                    : Optional.empty();
        } else if (query instanceof Query.Accepted accepted) {
            return accepted.shortcut() != null
                    ? of(accepted.shortcut(), maxCounted)
                    : explorer.meeting(accepted.start())
                            .flatMap(explorer::closure)
                            .map(lemma::orChangeIn);
        }
        return query instanceof Query.Series series
                ? ofAllStates(CtlTerm.apply(series.starts(), NOT))
                : Optional.empty();
    }

    /** A formula fails in some state. That rests on what can be reached from there, which is least in an attractor. */
    private Optional<Lemma> ofState(List<CtlTerm> formula) {
        return checks.failing(CtlTerm.apply(List.of(ATTRACTOR), formula, IMPLIES))
                .or(() -> checks.failing(formula))
                .flatMap(state -> region(state).map(region -> {
                    CtlProof proof = new CtlProof(formula, region, explorer, states, lemma);
                    proof.need(formula.size() - 1, state);
                    return proof.lemma();
                }));
    }

    /** A formula holds in every state, and must not. Only the states that meet its premises need a proof. */
    private Optional<Lemma> ofAllStates(List<CtlTerm> formula) {
        Map<CtlPart, List<IntList>> starts = new LinkedHashMap<>();
        for (CtlPart part : CtlPart.of(formula)) {
            Optional<List<IntList>> meeting = explorer.meeting(part.premise());
            if (meeting.isEmpty()) {
                return Optional.empty();
            }
            starts.put(part, meeting.get());
        }
        return explorer.closure(starts.values().stream().flatMap(List::stream).toList())
                .map(region -> {
                    CtlProof proof = new CtlProof(formula, region, explorer, states, lemma);
                    starts.forEach((part, some) -> some.forEach(state -> proof.need(part.formula(), state)));
                    return proof.lemma();
                });
    }

    private Optional<Set<IntList>> region(IntList start) {
        return explorer.closure(List.of(start));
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
     * The attractors are too many or too few. Trap sets that share no state have one each; and there are no more than some states, if every
     * state reaches one of them. The stable states that other claims ask for stay unknowns in the lemma, so that it holds whichever levels they
     * take.
     */
    private Optional<Lemma> ofAttractors(Query.Attractors query, int maxCounted) {
        if (query.number().cap().compareTo(BigInteger.valueOf(maxCounted)) > 0) {
            return Optional.empty();
        }
        int count = query.number().cap().intValue();
        Map<IntList, StateClauses.Stable> asked = new LinkedHashMap<>();
        states.stableStates().stream()
                .filter(each -> asked.size() < count && states.solver.value(each.when()))
                .forEach(each -> asked.putIfAbsent(IntList.of(states.value(each.state())), each));
        List<IntList> found = new ArrayList<>(asked.keySet());
        while (found.size() < count) {
            List<CtlTerm> reachesOne = CtlTerm.apply(CtlTerm.of(anyOf(found)), EF);
            Optional<IntList> next = checks.failing(
                    CtlTerm.apply(List.of(query.onlyStable() ? STABLE : ATTRACTOR), reachesOne, IMPLIES));
            if (next.isEmpty()) {
                return query.onlyStable() || !checks.wereAnswered() ? Optional.empty() : ofAllStates(reachesOne);
            }
            found.add(next.get());
        }
        return explorer.closure(found.subList(asked.size(), count)).map(region -> {
            List<UnaryNumber[]> others = region.stream()
                    .map(state -> StateClauses.of(state.toIntArray()))
                    .collect(Collectors.toCollection(ArrayList::new));
            for (StateClauses.Stable each : asked.values()) {
                others.forEach(other -> lemma.or(states.equal(each.state(), other)));
                others.add(each.state());
                lemma.or(not(each.when()));
            }
            found.subList(asked.size(), count)
                    .forEach(state -> lemma.orExitFrom(region(state).orElseThrow()));
            return lemma;
        });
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
