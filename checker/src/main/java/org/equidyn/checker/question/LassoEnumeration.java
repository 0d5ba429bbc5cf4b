package org.equidyn.checker.question;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.buchi.EmersonLei;
import org.equidyn.checker.buchi.LassoSets;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.query.BuchiAutomaton;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Heading;

/**
 * Looks for a lasso with fewer states than a known one, by trying them all in the order of their lengths. The shortest
 * is NP-hard to find, so this stops after a fixed amount of work. Only paths that can still be accepted are followed.
 */
final class LassoEnumeration {
    private static final int MAX_WORK = 200_000;

    /** What it costs, beside one step along a path, to look a state up in the diagrams or to try a lasso. */
    private static final int LOOK_UP = 20;

    private final BuchiAutomaton automaton;
    private final StateEncoding encoding;
    private final ProductSearch search;
    private final EmersonLei<Bdd> sets;
    private final Map<List<CtlTerm>, Bdd> labels = new HashMap<>();
    private final Map<List<Integer>, State> states = new HashMap<>();
    private long work;

    /** A state, with the edges that can be taken in it, the nodes that accept some path from it, and its successors. */
    private record State(
            List<Integer> levels, Bdd set, List<BuchiAutomaton.Edge> edges, BitSet accepting, List<State> next) {}

    LassoEnumeration(BuchiAutomaton automaton, StateEncoding encoding, ProductSearch search, EmersonLei<Bdd> sets) {
        this.automaton = automaton;
        this.encoding = encoding;
        this.search = search;
        this.sets = sets;
        automaton.edges().forEach(edge -> labels.put(edge.label(), sets.label(edge)));
    }

    /** The shortest lasso or, if the work runs out, the known one. None that ends in a stable state may be shorter than that. */
    Trace shorten(Trace known) {
        List<State> starts = known.states().size() > 2 ? statesOf(sets.accepted(0)) : List.of();
        BitSet first = new BitSet();
        first.set(0);
        for (int length = 2; length < known.states().size() && work <= MAX_WORK; length++) {
            for (State start : starts) {
                Optional<Trace> found = extend(new ArrayList<>(List.of(start)), first, length);
                if (found.isPresent()) {
                    return found.get();
                }
            }
        }
        return new Trace(known.states(), known.loop(), work <= MAX_WORK);
    }

    private List<State> statesOf(Bdd set) {
        List<State> found = new ArrayList<>();
        for (Bdd left = set; !left.isEmpty() && work <= MAX_WORK; work += LOOK_UP) {
            Bdd least = encoding.least(left);
            left = left.minus(least);
            found.add(states.computeIfAbsent(encoding.lowest(least), levels -> {
                BitSet accepting = new BitSet();
                IntStream.range(0, automaton.size())
                        .filter(node -> sets.accepted(node).meets(least))
                        .forEach(accepting::set);
                return new State(
                        levels,
                        least,
                        automaton.edges().stream()
                                .filter(edge -> sets.label(edge).meets(least))
                                .toList(),
                        accepting,
                        new ArrayList<>());
            }));
        }
        return found;
    }

    /** Goes on from a path after which, but for its last state, a run can be in some nodes. */
    private Optional<Trace> extend(List<State> path, BitSet nodes, int length) {
        State last = path.get(path.size() - 1);
        if (++work > MAX_WORK || !nodes.intersects(last.accepting())) {
            return Optional.empty();
        }
        if (last.next().isEmpty()) {
            last.next().addAll(statesOf(search.step(last.set(), Heading.FORWARDS)));
        }
        if (path.size() == length) {
            return IntStream.range(0, length - 1)
                    .filter(loop -> last.next().stream()
                                    .anyMatch(next ->
                                            next.levels().equals(path.get(loop).levels()))
                            && accepts(path, loop))
                    .mapToObj(loop -> new Trace(path.stream().map(State::levels).toList(), loop, true))
                    .findFirst();
        }
        BitSet after = new BitSet();
        last.edges().stream().filter(edge -> nodes.get(edge.from())).forEach(edge -> after.set(edge.to()));
        for (State next : last.next()) {
            path.add(next);
            Optional<Trace> found = extend(path, after, length);
            path.remove(path.size() - 1);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private boolean accepts(List<State> path, int loop) {
        work += LOOK_UP;
        // The search's other formulas are false, and that a state is stuck, which none on a cycle is.
        Function<List<CtlTerm>, IntPredicate> meets = label -> {
            Bdd set = labels.get(label);
            return place -> set != null && set.meets(path.get(place).set());
        };
        return new EmersonLei<>(automaton, new LassoSets(path.size(), loop, meets))
                .accepted(0)
                .get(0);
    }
}
