package org.equidyn.checker.question;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.TransitionRelation;
import org.equidyn.checker.query.Heading;
import org.jspecify.annotations.Nullable;

/**
 * Finds shortest paths in the product of one model and an automaton. It searches breadth first from both ends, always at
 * the smaller frontier, and then walks by the least state that is one step nearer the goal.
 */
final class ProductSearch {
    /** An edge of the automaton, with the states in which it can be taken. */
    record Arc(int from, int to, Bdd label) {}

    /** A node of the automaton, and the state that it reads next. */
    record Visit(int node, Bdd state) {
        SortedMap<Integer, Bdd> asSet() {
            return new TreeMap<>(Map.of(node, state));
        }
    }

    private final StateEncoding encoding;
    private final TransitionRelation relation;
    private final Bdd stuck;

    /** A search in which some states repeat although they are not stable. */
    ProductSearch(TransitionRelation relation, Bdd stuck) {
        encoding = relation.encoding();
        this.relation = relation;
        this.stuck = stuck;
    }

    /** A shortest path between two sets, which are given by node; empty if there is none. */
    List<Visit> shortest(SortedMap<Integer, Bdd> start, SortedMap<Integer, Bdd> goal, List<Arc> arcs) {
        BddStore.Scope scope = encoding.store().scope();
        Wave ahead = new Wave(start, Heading.FORWARDS);
        Wave behind = new Wave(goal, Heading.BACKWARDS);
        while (least(ahead.frontier(), behind.frontier()).isEmpty()) {
            if (ahead.frontier().isEmpty() || behind.frontier().isEmpty()) {
                return List.of();
            }
            (ahead.size() < behind.size() ? ahead : behind).advance(arcs);
            scope.keepOnly(Stream.concat(ahead.sets(), behind.sets()).toList());
        }
        // Of the layers from the start, only what leads on to the goal is kept.
        Deque<SortedMap<Integer, Bdd>> layers = behind.layers;
        SortedMap<Integer, Bdd> meeting = new TreeMap<>(layers.pop());
        SortedMap<Integer, Bdd> reached = ahead.layers.pop();
        meeting.replaceAll((node, set) ->
                set.and(reached.getOrDefault(node, encoding.store().constant(false))));
        layers.push(meeting);
        ahead.layers.forEach(layer -> layers.push(beside(layers.element(), arcs, Heading.BACKWARDS, layer)));
        Optional<Visit> place = least(start, layers.element());
        List<Visit> path = new ArrayList<>();
        while (place.isPresent()) {
            path.add(place.get());
            layers.pop();
            place = layers.isEmpty()
                    ? Optional.empty()
                    : least(beside(place.get().asSet(), arcs, Heading.FORWARDS, null), layers.element());
        }
        scope.keepOnly(path.stream().map(Visit::state).toList());
        return path;
    }

    /** The sets at each distance from one end, the farthest first. */
    private final class Wave {
        private final Deque<SortedMap<Integer, Bdd>> layers = new ArrayDeque<>();
        private final SortedMap<Integer, Bdd> seen;
        private final Heading heading;

        Wave(SortedMap<Integer, Bdd> end, Heading heading) {
            this.heading = heading;
            layers.push(end);
            seen = new TreeMap<>(end);
        }

        SortedMap<Integer, Bdd> frontier() {
            return layers.element();
        }

        long size() {
            return frontier().values().stream().mapToLong(Bdd::size).sum();
        }

        Stream<Bdd> sets() {
            return Stream.concat(layers.stream(), Stream.of(seen)).flatMap(sets -> sets.values().stream());
        }

        void advance(List<Arc> arcs) {
            SortedMap<Integer, Bdd> next = beside(frontier(), arcs, heading, null);
            next.replaceAll((node, set) ->
                    set.minus(seen.getOrDefault(node, encoding.store().constant(false))));
            next.values().removeIf(Bdd::isEmpty);
            next.forEach((node, set) -> seen.merge(node, set, Bdd::or));
            layers.push(next);
        }
    }

    /** What lies one step after some sets or before them, within others if those are given. */
    private SortedMap<Integer, Bdd> beside(
            SortedMap<Integer, Bdd> sets, List<Arc> arcs, Heading heading, @Nullable SortedMap<Integer, Bdd> within) {
        Map<Integer, Bdd> before = new HashMap<>();
        SortedMap<Integer, Bdd> found = new TreeMap<>();
        for (Arc arc : arcs) {
            Bdd set = sets.get(heading == Heading.FORWARDS ? arc.from() : arc.to());
            int node = heading == Heading.FORWARDS ? arc.to() : arc.from();
            Bdd allowed = within == null ? relation.states() : within.get(node);
            if (set != null && allowed != null) {
                Bdd more = heading == Heading.FORWARDS
                        ? step(set.and(arc.label()), Heading.FORWARDS)
                        : before.computeIfAbsent(arc.to(), to -> step(set, Heading.BACKWARDS))
                                .and(allowed)
                                .and(arc.label());
                found.merge(node, more, Bdd::or);
            }
        }
        return found;
    }

    /** The states one step after a set, or before it. */
    Bdd step(Bdd set, Heading heading) {
        return relation.step(set, heading).or(set.and(stuck));
    }

    private Optional<Visit> least(SortedMap<Integer, Bdd> sets, SortedMap<Integer, Bdd> others) {
        for (Map.Entry<Integer, Bdd> entry : sets.entrySet()) {
            Bdd other = others.get(entry.getKey());
            if (other != null && other.meets(entry.getValue())) {
                return Optional.of(new Visit(entry.getKey(), encoding.least(other.and(entry.getValue()))));
            }
        }
        return Optional.empty();
    }

    List<List<Integer>> states(List<Visit> path) {
        return path.stream().map(place -> encoding.lowest(place.state())).toList();
    }
}
