package org.equidyn.enumerate.scan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.enumerate.scan.RandomProperties.Body;
import org.equidyn.enumerate.scan.RandomProperties.Part;

/** Those of the {@link RandomProperties} that speak of one infinite path: LTL formulas and automata. */
final class RandomInfinitePaths {
    private record Linear(String text, PlainLtl meaning) {}

    private record Move(int from, int to, Part label, boolean onlyStable) {}

    private final Random random;
    private final RandomProperties conditions;

    RandomInfinitePaths(Random random, RandomProperties conditions) {
        this.random = random;
        this.conditions = conditions;
    }

    /** Most formulas hold on some path, so many must start in one state. */
    Body ltl() {
        Linear free = linear(1 + random.nextInt(4));
        Part start = conditions.state(Map.of());
        Linear formula = random.nextInt(3) == 0
                ? free
                : new Linear(
                        start.text() + " & " + free.text(),
                        PlainLtl.of(start.states()).and(free.meaning()));
        return new Body(
                "ltl " + formula.text(),
                formula.meaning()::holdsOnSomePath,
                (system, path, loop) -> loop >= 0
                        && PlainSystem.isPath(path, loop, system::successors)
                        && formula.meaning().holds(system, path, loop, 0));
    }

    /** A formula with so many operators outside its conditions. */
    private Linear linear(int operators) {
        if (operators == 0) {
            Part condition = conditions.formula(random.nextInt(2), false);
            return new Linear("(" + condition.text() + ")", PlainLtl.of(condition.states()));
        }
        String operator = List.of("!", "X", "F", "G", "F", "G", "&", "&", "|", "->", "U", "R")
                .get(random.nextInt(12));
        if ("!XFG".contains(operator)) {
            Linear p = linear(operators - 1);
            return new Linear(
                    operator + " " + p.text(),
                    switch (operator) {
                        case "!" -> p.meaning().not();
                        case "X" -> p.meaning().next();
                        case "F" -> PlainLtl.TRUE.until(p.meaning());
                        default -> PlainLtl.TRUE.until(p.meaning().not()).not();
                    });
        }
        int left = random.nextInt(operators);
        Linear p = linear(left);
        Linear q = linear(operators - 1 - left);
        return new Linear(
                "(" + p.text() + " " + operator + " " + q.text() + ")",
                switch (operator) {
                    case "&" -> p.meaning().and(q.meaning());
                    case "|" -> p.meaning().not().and(q.meaning().not()).not();
                    case "->" -> p.meaning().and(q.meaning().not()).not();
                    case "U" -> p.meaning().until(q.meaning());
                    default -> p.meaning().not().until(q.meaning().not()).not();
                });
    }

    Body automaton() {
        int size = 1 + random.nextInt(3);
        int accepting = random.nextInt(size);
        Part within = random.nextBoolean()
                ? RandomProperties.binary("|", conditions.comparison(), conditions.comparison())
                : null;
        List<Move> moves = IntStream.range(0, 2 * size)
                .mapToObj(edge ->
                        new Move(edge / 2, random.nextInt(size), conditions.comparison(), random.nextInt(8) == 0))
                .toList();
        String text = "automaton " + (within == null ? "" : "within " + within.text() + "; ") + "final " + accepting
                + moves.stream()
                        .map(move -> "; " + move.from() + " -> " + move.to() + " if "
                                + move.label().text() + (move.onlyStable() ? " & @stable" : ""))
                        .collect(Collectors.joining());
        Function<PlainSystem, Function<Integer, Set<Integer>>> restricted = system -> {
            Set<Integer> exist =
                    within == null ? system.where(s -> true) : within.states().apply(system);
            return s -> {
                Set<Integer> next =
                        system.successors(s).stream().filter(exist::contains).collect(Collectors.toSet());
                return !exist.contains(s) ? Set.of() : next.isEmpty() ? Set.of(s) : next;
            };
        };
        return new Body(
                text,
                system -> {
                    Function<Integer, Set<Integer>> next = restricted.apply(system);
                    return accepts(system, moves, accepting, system.where(s -> true), next, s -> s);
                },
                (system, path, loop) -> loop >= 0
                        && PlainSystem.isPath(path, loop, restricted.apply(system))
                        && accepts(
                                system,
                                moves,
                                accepting,
                                Set.of(0),
                                place -> Set.of(place + 1 < path.size() ? place + 1 : loop),
                                path::get));
    }

    /** Whether a run on a graph, whose points stand for states, comes to an accepting node that it can come to again. */
    private static boolean accepts(
            PlainSystem system,
            List<Move> moves,
            int accepting,
            Set<Integer> starts,
            Function<Integer, Set<Integer>> next,
            IntUnaryOperator state) {
        int size = moves.size() / 2;
        Map<Move, Set<Integer>> labels = new HashMap<>();
        moves.forEach(move -> labels.put(move, move.label().states().apply(system)));
        Function<Integer, Stream<Integer>> product = node -> moves.stream()
                .filter(move -> move.from() == node % size && labels.get(move).contains(state.applyAsInt(node / size)))
                .flatMap(move -> next.apply(node / size).stream()
                        .filter(to -> !move.onlyStable() || state.applyAsInt(to) == state.applyAsInt(node / size))
                        .map(to -> to * size + move.to()));
        return PlainSystem.closure(starts.stream().map(point -> point * size).toList(), product).stream()
                .anyMatch(node -> node % size == accepting
                        && PlainSystem.closure(List.of(node), product).contains(node));
    }
}
