package org.equidyn.enumerate.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Comparison;
import org.equidyn.core.LevelSet;
import org.equidyn.core.RegulatoryGraph;

/** Seeded random properties, each as its line and as its meaning on a {@link PlainSystem}. */
public final class RandomProperties {
    public record Twin(String line, Map<Integer, LevelSet> held, Predicate<PlainSystem> holds, Evidence shows) {}

    /** Tells whether some states, with the place of a loop or -1, are a right witness. */
    public interface Evidence {
        boolean test(PlainSystem system, List<Integer> path, int loop);
    }

    record Part(String text, Function<PlainSystem, Set<Integer>> states) {}

    record Body(String text, Predicate<PlainSystem> holds, Evidence shows) {
        Body(String text, Predicate<PlainSystem> holds) {
            this(text, holds, (system, path, loop) -> false);
        }
    }

    private final Random random;
    private final RegulatoryGraph graph;

    public RandomProperties(Random random, RegulatoryGraph graph) {
        this.random = random;
        this.graph = graph;
    }

    public Twin next(String name) {
        Map<Integer, LevelSet> held = new TreeMap<>();
        while (random.nextInt(3) == 0) {
            int v = random.nextInt(graph.size());
            held.put(v, range(random, graph, v));
        }
        String perturbation = held.entrySet().stream()
                .map(hold -> graph.component(hold.getKey()).name() + "=" + hold.getValue())
                .collect(Collectors.joining(",", "[", "]"));
        Body body =
                switch (random.nextInt(15)) {
                    case 0, 1 -> series();
                    case 2, 3, 4 -> ctl();
                    case 5 ->
                        number(
                                "stable-states",
                                system -> system.where(system::isStable).size());
                    case 6 -> number("attractors", PlainSystem::attractors);
                    case 7, 8, 9 -> new RandomInfinitePaths(random, this).ltl();
                    case 10 -> new RandomInfinitePaths(random, this).automaton();
                    case 11 -> inAttractor(formula(1, false));
                    case 12 -> everyAttractor(formula(1, false));
                    default -> stable(random.nextInt(4) == 0 ? formula(1, false) : state(held));
                };
        boolean not = random.nextInt(6) == 0;
        String line = name + (held.isEmpty() ? "" : perturbation) + (not ? ": not " : ": ") + body.text();
        return new Twin(line, held, not ? body.holds().negate() : body.holds(), body.shows());
    }

    /** Some levels of a component in a row. Where it has more than two, they are mostly several, and not all. */
    public static LevelSet range(Random random, RegulatoryGraph graph, int v) {
        int levels = graph.component(v).maxLevel() + 1;
        int size = levels > 2 && random.nextInt(4) > 0
                ? 2 + random.nextInt(levels - 2)
                : random.nextInt(8) == 0 ? levels : 1;
        int low = random.nextInt(levels - size + 1);
        return LevelSet.range(low, low + size - 1);
    }

    private int level(int v) {
        return random.nextInt(graph.component(v).maxLevel() + 1);
    }

    private Body number(String keyword, ToIntFunction<PlainSystem> count) {
        int min = random.nextInt(4);
        int kind = random.nextInt(3);
        int max = List.of(min, min + random.nextInt(5), Integer.MAX_VALUE).get(kind);
        return new Body(keyword + " " + min + List.of("", ".." + max, "..").get(kind), system -> {
            int found = count.applyAsInt(system);
            return min <= found && found <= max;
        });
    }

    private static Body stable(Part condition) {
        return new Body(
                "stable " + condition.text(),
                system -> condition.states().apply(system).stream().anyMatch(system::isStable),
                (system, path, loop) -> path.size() == 1
                        && system.isStable(path.get(0))
                        && condition.states().apply(system).containsAll(path));
    }

    private static Body inAttractor(Part condition) {
        return new Body(
                "in-attractor " + condition.text(),
                system -> condition.states().apply(system).stream().anyMatch(system::isInAttractor));
    }

    private static Body everyAttractor(Part condition) {
        BiPredicate<PlainSystem, Set<Integer>> misses = (system, states) ->
                Collections.disjoint(states, condition.states().apply(system));
        return new Body(
                "every-attractor " + condition.text(),
                system -> system.terminalComponents().stream().noneMatch(attractor -> misses.test(system, attractor)),
                (system, path, loop) -> path.size() == 1
                        && system.terminalComponents().stream()
                                .filter(system.after(Set.copyOf(path))::containsAll)
                                .allMatch(attractor -> misses.test(system, attractor)));
    }

    private Body series() {
        List<Part> steps = new ArrayList<>();
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            Part condition = random.nextInt(3) == 0 ? state(Map.of()) : formula(1, false);
            int kind = Math.min(2, random.nextInt(7));
            steps.add(new Part(List.of("stable: ", "transient:", "").get(kind) + condition.text(), system -> {
                Set<Integer> met = condition.states().apply(system);
                return system.where(s -> met.contains(s) && (kind == 2 || system.isStable(s) == (kind == 0)));
            }));
        }
        return new Body(
                "series " + steps.stream().map(Part::text).collect(Collectors.joining(" ; ")),
                system -> {
                    Set<Integer> met = steps.get(0).states().apply(system);
                    for (Part step : steps.subList(1, steps.size())) {
                        met = system.after(met);
                        met.retainAll(step.states().apply(system));
                    }
                    return !met.isEmpty();
                },
                (system, path, loop) -> {
                    List<Set<Integer>> sets = steps.stream()
                            .map(step -> step.states().apply(system))
                            .toList();
                    return loop < 0
                            && PlainSystem.isPath(path, loop, system::successors)
                            && meets(sets, path.size(), place -> Set.of(path.get(place)), system)
                            && !meets(sets, path.size() - 1, place -> system.where(s -> true), system);
                });
    }

    /** Whether a path of at most so many states, each among those allowed at its place, meets a series. */
    private static boolean meets(
            List<Set<Integer>> steps, int length, IntFunction<Set<Integer>> allowed, PlainSystem system) {
        Set<List<Integer>> statesAndSteps = new HashSet<>();
        for (int place = 0; place < length; place++) {
            Set<List<Integer>> next = new HashSet<>();
            for (int s : allowed.apply(place)) {
                for (int met = 1; met <= steps.size(); met++) {
                    Set<List<Integer>> before = statesAndSteps;
                    IntPredicate from =
                            count -> system.predecessors(s).stream().anyMatch(t -> before.contains(List.of(t, count)));
                    if (from.test(met)
                            || (steps.get(met - 1).contains(s) && (met == 1 ? place == 0 : from.test(met - 1)))) {
                        next.add(List.of(s, met));
                    }
                }
            }
            statesAndSteps = next;
        }
        return statesAndSteps.stream().anyMatch(pair -> pair.get(1) == steps.size());
    }

    /** Few formulas hold everywhere, so most are asked of one state. */
    private Body ctl() {
        Part formula = formula(1 + random.nextInt(3), true);
        Part whole = random.nextInt(4) == 0 ? formula : binary("->", state(Map.of()), formula);
        return new Body(
                "ctl " + whole.text(),
                system -> whole.states().apply(system).size() == system.states.size(),
                (system, path, loop) ->
                        path.size() == 1 && !whole.states().apply(system).containsAll(path));
    }

    Part state(Map<Integer, LevelSet> held) {
        int[] state = IntStream.range(0, graph.size())
                .map(v -> held.containsKey(v)
                        ? held.get(v).min() + random.nextInt(held.get(v).size())
                        : level(v))
                .toArray();
        String text = IntStream.range(0, graph.size())
                .mapToObj(v -> graph.component(v).name() + "=" + state[v])
                .collect(Collectors.joining(" & "));
        return new Part(text, system -> system.where(s -> Arrays.equals(system.states.get(s), state)));
    }

    Part comparison() {
        int v = random.nextInt(graph.size());
        int level = level(v);
        Comparison.Operator operator = Comparison.Operator.values()[random.nextInt(6)];
        return new Part(
                graph.component(v).name() + operator.symbol() + level,
                system -> system.where(s -> operator.holds(system.states.get(s)[v], level)));
    }

    Part formula(int depth, boolean temporal) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return switch (random.nextInt(14)) {
                case 0 -> new Part("@stable", system -> system.where(system::isStable));
                case 1 -> new Part("@attractor", system -> system.where(system::isInAttractor));
                default -> comparison();
            };
        }
        List<String> operators = List.of("!", "&", "|", "->", "EX", "AX", "EF", "AF", "EG", "AG", "EU", "AU");
        String operator = operators.get(random.nextInt(temporal ? operators.size() : 3));
        Part p = formula(depth - 1, temporal);
        return List.of("&", "|", "->", "EU", "AU").contains(operator)
                ? binary(operator, p, formula(depth - 1, temporal))
                : unary(operator, p);
    }

    private static Part unary(String operator, Part operand) {
        boolean all = operator.startsWith("A");
        return new Part(operator + " " + operand.text(), system -> {
            Set<Integer> p = operand.states().apply(system);
            return switch (operator.charAt(operator.length() - 1)) {
                case 'X' -> system.next(all, p);
                case 'F' -> system.until(all, system.where(s -> true), p);
                case 'G' -> system.globally(all, p);
                default -> system.where(s -> !p.contains(s));
            };
        });
    }

    static Part binary(String operator, Part left, Part right) {
        String text = operator.endsWith("U")
                ? operator.charAt(0) + "[" + left.text() + " U " + right.text() + "]"
                : "(" + left.text() + " " + operator + " " + right.text() + ")";
        return new Part(text, system -> {
            Set<Integer> p = left.states().apply(system);
            Set<Integer> q = right.states().apply(system);
            return switch (operator) {
                case "&" -> system.where(s -> p.contains(s) && q.contains(s));
                case "|" -> system.where(s -> p.contains(s) || q.contains(s));
                case "->" -> system.where(s -> !p.contains(s) || q.contains(s));
                default -> system.until(operator.equals("AU"), p, q);
            };
        });
    }
}
