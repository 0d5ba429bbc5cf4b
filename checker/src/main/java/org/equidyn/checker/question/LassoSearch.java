package org.equidyn.checker.question;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.buchi.EmersonLei;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.BuchiAutomaton;
import org.equidyn.checker.query.Heading;
import org.equidyn.checker.question.ProductSearch.Arc;
import org.equidyn.checker.question.ProductSearch.Visit;

/**
 * Finds a path with a loop that an automaton accepts. Among those that end in a stable state, the shortest is one search.
 * For a longer loop, it goes to the nearest fair state, and on until one lies on a cycle that keeps every promise.
 * {@link LassoEnumeration} then looks for a shorter one.
 */
final class LassoSearch {
    private final BuchiAutomaton automaton;
    private final TransitionRelation relation;
    private final EmersonLei<Bdd> sets;
    private final ProductSearch search;
    private final List<Arc> arcs;
    private final SortedMap<Integer, Bdd> start;

    LassoSearch(BuchiAutomaton automaton, TransitionRelation relation, CtlEvaluator evaluator) {
        this.automaton = automaton;
        this.relation = relation;
        sets = new EmersonLei<>(automaton, evaluator);
        search = new ProductSearch(relation, sets.stuck());
        arcs = automaton.edges().stream()
                .map(edge -> new Arc(edge.from(), edge.to(), sets.label(edge)))
                .toList();
        start = new Visit(0, sets.accepted(0)).asSet();
    }

    Optional<Trace> find() {
        if (sets.accepted(0).isEmpty()) {
            return Optional.empty();
        }
        Bdd resting = relation.stable(relation.states()).or(sets.stuck());
        List<Visit> toRest =
                search.shortest(start, byNode(node -> sets.accepted(node).and(resting)), arcs);
        Trace best = new Trace(search.states(toRest), toRest.size() - 1, false);
        if (toRest.isEmpty() || toRest.size() > 2) { // a cycle has at least two states
            Trace cyclic = throughCycle().trimmed();
            best = toRest.isEmpty() || cyclic.states().size() < toRest.size() ? cyclic : best;
        }
        return Optional.of(new LassoEnumeration(automaton, relation.encoding(), search, sets).shorten(best));
    }

    private SortedMap<Integer, Bdd> byNode(IntFunction<Bdd> set) {
        SortedMap<Integer, Bdd> all = new TreeMap<>();
        IntStream.range(0, automaton.size()).forEach(node -> all.put(node, set.apply(node)));
        return all;
    }

    private Trace throughCycle() {
        List<Visit> loop = new ArrayList<>(cycleFrom(last(search.shortest(start, byNode(sets::fair), arcs))));
        SortedMap<Integer, Bdd> onLoop = new TreeMap<>();
        loop.forEach(place -> onLoop.merge(place.node(), place.state(), Bdd::or));
        List<Visit> path = new ArrayList<>(search.shortest(start, onLoop, arcs));
        Visit entry = path.remove(path.size() - 1);
        while (loop.get(0).node() != entry.node() || !loop.get(0).state().isSame(entry.state())) {
            Collections.rotate(loop, -1);
        }
        int stem = path.size();
        path.addAll(loop);
        return new Trace(search.states(path), stem, false);
    }

    /** Here a node also counts the promises kept so far, in their order: it is {@code node + size * kept}. */
    private List<Visit> cycleFrom(Visit first) {
        int size = automaton.size();
        int done = size * automaton.promises();
        BitSet component = automaton.components().stream()
                .filter(nodes -> nodes.get(first.node()))
                .findFirst()
                .orElseThrow();
        SortedMap<Integer, Bdd> anywhere = new TreeMap<>();
        component.stream().forEach(node -> anywhere.put(done + node, sets.fair(node)));
        for (Visit place = first; ; ) {
            Bdd ahead = relation.closure(search.step(place.state(), Heading.FORWARDS), Heading.FORWARDS);
            List<Arc> counting = counting(component, ahead.or(place.state()));
            List<Visit> cycle = ahead.meets(place.state())
                    ? search.shortest(place.asSet(), new Visit(done + place.node(), place.state()).asSet(), counting)
                    : List.of();
            if (!cycle.isEmpty()) {
                return cycle.subList(0, cycle.size() - 1).stream()
                        .map(on -> new Visit(on.node() % size, on.state()))
                        .toList();
            }
            // No way leads back from there, so this ends.
            Visit next = last(search.shortest(place.asSet(), anywhere, counting));
            place = new Visit(next.node() % size, next.state());
        }
    }

    private List<Arc> counting(BitSet component, Bdd within) {
        List<Arc> counting = new ArrayList<>();
        for (BuchiAutomaton.Edge edge : automaton.edges()) {
            if (component.get(edge.from()) && component.get(edge.to())) {
                Bdd label = sets.label(edge).and(within);
                for (int kept = 0; kept <= automaton.promises(); kept++) {
                    int waiting = edge.putOff().nextSetBit(kept);
                    int next = waiting < 0 ? automaton.promises() : waiting;
                    counting.add(
                            new Arc(edge.from() + automaton.size() * kept, edge.to() + automaton.size() * next, label));
                }
            }
        }
        return counting;
    }

    private static Visit last(List<Visit> path) {
        return path.get(path.size() - 1);
    }
}
