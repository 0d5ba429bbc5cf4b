package org.equidyn.enumerate.scan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The slow twin of LTL: a formula of conditions, not, and, next and until, and its meaning. */
record PlainLtl(char operator, Function<PlainSystem, Set<Integer>> condition, PlainLtl left, PlainLtl right) {
    static final PlainLtl TRUE = of(system -> system.where(s -> true));

    static PlainLtl of(Function<PlainSystem, Set<Integer>> condition) {
        return new PlainLtl('c', condition, null, null);
    }

    PlainLtl not() {
        return new PlainLtl('!', null, this, null);
    }

    PlainLtl and(PlainLtl other) {
        return new PlainLtl('&', null, this, other);
    }

    PlainLtl next() {
        return new PlainLtl('X', null, this, null);
    }

    PlainLtl until(PlainLtl other) {
        return new PlainLtl('U', null, this, other);
    }

    /** The definition, at a place of the path that goes on from its last state to the one at {@code loop}. */
    boolean holds(PlainSystem system, List<Integer> path, int loop, int place) {
        IntUnaryOperator after = at -> at + 1 < path.size() ? at + 1 : loop;
        return switch (operator) {
            case 'c' -> condition.apply(system).contains(path.get(place));
            case '!' -> !left.holds(system, path, loop, place);
            case '&' -> left.holds(system, path, loop, place) && right.holds(system, path, loop, place);
            case 'X' -> left.holds(system, path, loop, after.applyAsInt(place));
            default ->
                IntStream.iterate(place, after)
                        .limit(path.size())
                        .dropWhile(at -> left.holds(system, path, loop, at) && !right.holds(system, path, loop, at))
                        .limit(1)
                        .anyMatch(at -> right.holds(system, path, loop, at));
        };
    }

    private Stream<PlainLtl> parts() {
        return Stream.concat(
                Stream.of(this), Stream.of(left, right).filter(Objects::nonNull).flatMap(PlainLtl::parts));
    }

    /**
     * Lichtenstein and Pnueli's method. A node is a state with a guess, for each X and U, of what holds one step later. An
     * edge confirms the guess, and nodes go from which some U could only be put off for ever.
     */
    boolean holdsOnSomePath(PlainSystem system) {
        List<PlainLtl> guessed = parts().filter(part -> part.operator == 'X' || part.operator == 'U')
                .distinct()
                .toList();
        int guesses = 1 << guessed.size();
        Set<Integer> nodes =
                IntStream.range(0, system.states.size() * guesses).boxed().collect(Collectors.toSet());
        Map<PlainLtl, Set<Integer>> truth = new HashMap<>();
        List<PlainLtl> inward = new ArrayList<>(parts().toList());
        Collections.reverse(inward);
        for (PlainLtl part : inward) {
            Set<Integer> met = part.operator == 'c' ? part.condition.apply(system) : Set.of();
            Set<Integer> p = truth.get(part.left);
            Set<Integer> q = truth.get(part.right);
            int bit = 1 << guessed.indexOf(part);
            truth.put(
                    part,
                    nodes.stream()
                            .filter(node -> switch (part.operator) {
                                case 'c' -> met.contains(node / guesses);
                                case '!' -> !p.contains(node);
                                case '&' -> p.contains(node) && q.contains(node);
                                case 'X' -> (node & bit) != 0;
                                default -> q.contains(node) || (p.contains(node) && (node & bit) != 0);
                            })
                            .collect(Collectors.toSet()));
        }
        List<Set<Integer>> later = guessed.stream()
                .map(part -> truth.get(part.operator == 'X' ? part.left : part))
                .toList();
        Function<Integer, Stream<Integer>> before = node -> {
            int guess = IntStream.range(0, later.size())
                    .map(bit -> later.get(bit).contains(node) ? 1 << bit : 0)
                    .sum();
            return system.predecessors(node / guesses).stream().map(s -> s * guesses + guess);
        };
        List<Predicate<Integer>> goals = new ArrayList<>(List.of(node -> true));
        for (PlainLtl part : guessed) {
            Set<Integer> owed = part.operator == 'U' ? truth.get(part) : Set.of();
            Set<Integer> paid = truth.get(part.right);
            goals.add(node -> !owed.contains(node) || paid.contains(node));
        }
        for (int size = -1; size != nodes.size(); ) {
            size = nodes.size();
            goals.forEach(goal -> nodes.retainAll(PlainSystem.closure(
                    nodes.stream().filter(goal).toList(),
                    node -> before.apply(node).filter(nodes::contains))));
        }
        return nodes.stream().anyMatch(truth.get(this)::contains);
    }
}
