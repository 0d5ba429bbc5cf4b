package org.equidyn.formats.smbionet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Comparison;
import org.equidyn.core.Contexts;
import org.equidyn.core.Effect;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;
import org.equidyn.formats.io.GraphDraft;
import org.equidyn.formats.io.Source;
import org.equidyn.formats.logic.Updates;

/**
 * One component's multiplexes. Its parameter belongs to the set of those that hold, its resources, and never falls as that
 * set grows. Edge labels say as much of this as they can, and requirements say the rest.
 */
final class Resources {
    private static final int MAX_CONTEXTS = 1 << 12;
    private static final int MAX_MULTIPLEXES = 62;

    private record Given(LevelSet levels, String name, int line) {}

    private final String target;
    private final Map<String, Formula<LevelTest>> multiplexes = new LinkedHashMap<>();
    private final Map<Long, Given> given = new LinkedHashMap<>();

    /** Each context's resources, with bit i for the i-th multiplex. */
    private long[] sets = new long[0];

    Resources(String target) {
        this.target = target;
    }

    void add(String multiplex, Formula<LevelTest> condition) {
        if (multiplexes.putIfAbsent(multiplex, condition) != null) {
            throw new BadInputException(Names.shorten(target + " has two multiplexes called " + multiplex));
        } else if (multiplexes.size() > MAX_MULTIPLEXES) {
            throw new LimitExceededException(
                    Names.shorten(target) + " has more multiplexes than the limit of " + MAX_MULTIPLEXES);
        }
    }

    /** Restricts the parameter of a set of multiplexes. */
    void restrict(List<String> resources, LevelSet levels, int line) {
        List<String> known = List.copyOf(multiplexes.keySet());
        long set = 0;
        for (String resource : resources) {
            if (!known.contains(resource)) {
                throw new BadInputException(
                        Names.shorten(resource + " is no multiplex of " + target) + Names.suggestion(resource, known));
            }
            set |= 1L << known.indexOf(resource);
        }
        String name = Names.shorten("K_" + target
                + resources.stream().map(resource -> "+" + resource).collect(Collectors.joining()));
        Given earlier = given.putIfAbsent(set, new Given(levels, name, line));
        if (earlier != null) {
            throw new BadInputException(GraphDraft.twice(name + " is given", earlier.line(), line));
        }
    }

    /** An unlabelled edge at each threshold that a multiplex tests. */
    List<Regulation> edges(RegulatoryGraph graph) {
        Set<Regulation> edges = new LinkedHashSet<>();
        multiplexes.values().stream()
                .flatMap(condition -> condition.atoms().stream())
                .distinct()
                .forEach(test -> {
                    for (int level = 1;
                            level <= graph.component(test.component()).maxLevel();
                            level++) {
                        if (test.levels().contains(level) != test.levels().contains(level - 1)) {
                            edges.add(new Regulation(test.component(), level, target));
                        }
                    }
                });
        return List.copyOf(edges);
    }

    /** Finds each context's resources, and gives the edges: positive if crossing one never loses a resource, negative if it never gains one. */
    List<Regulation> label(RegulatoryGraph graph) {
        Contexts contexts = graph.contexts(graph.indexOf(target));
        if (!contexts.atMost(MAX_CONTEXTS)) {
            throw new LimitExceededException(Names.shorten(target) + " has more contexts than the limit of "
                    + MAX_CONTEXTS + " for multiplexes");
        }
        sets = IntStream.range(0, contexts.size())
                .mapToLong(context -> holding(graph, contexts.lowestState(context)))
                .toArray();
        List<Regulation> edges = new ArrayList<>();
        for (int axis = 0; axis < contexts.axes(); axis++) {
            for (int interval = 1; interval < contexts.intervals(axis); interval++) {
                edges.add(contexts.regulation(axis, interval).withLabel(label(contexts, axis, interval)));
            }
        }
        return edges;
    }

    private long holding(RegulatoryGraph graph, int[] state) {
        long set = 0;
        int bit = 0;
        for (Formula<LevelTest> condition : multiplexes.values()) {
            set |= (condition.holds(test -> test.levels().contains(state[graph.indexOf(test.component())])) ? 1L : 0L)
                    << bit++;
        }
        return set;
    }

    private Label label(Contexts contexts, int axis, int interval) {
        boolean gains = false;
        boolean loses = false;
        for (int above = 0; above < sets.length; above++) {
            if (contexts.interval(above, axis) == interval) {
                int[] state = contexts.lowestState(above);
                state[contexts.regulator(axis)]--;
                long below = sets[contexts.indexOf(state)];
                gains |= !within(sets[above], below);
                loses |= !within(below, sets[above]);
            }
        }
        if (gains == loses) {
            return gains ? Label.ANY : Label.of(Effect.NONE);
        }
        return gains ? Label.POSITIVE_OR_NONE : Label.NEGATIVE_OR_NONE;
    }

    private static boolean within(long set, long other) {
        return (set & ~other) == 0;
    }

    /** Adds the parameters that are given, and what the labels of {@link #label} leave to require. */
    void addTo(Network.Builder network, Source source) {
        RegulatoryGraph graph = network.thresholds().graph();
        Contexts contexts = graph.contexts(graph.indexOf(target));
        Map<Long, Integer> first = new LinkedHashMap<>();
        for (int context = 0; context < sets.length; context++) {
            Integer same = first.putIfAbsent(sets[context], context);
            if (same != null) {
                require(network, contexts, same, Comparison.Operator.EQUAL, context);
            }
        }
        given.forEach((set, parameter) -> {
            if (!first.containsKey(set)) {
                source.warn(parameter.line(), parameter.name() + " is left out: no state has just these resources");
            }
        });
        given.keySet().retainAll(first.keySet());
        if (!isOneModel(first.keySet())) {
            given.replaceAll((set, parameter) -> widened(parameter, set, contexts));
        }
        falling().ifPresent(pair -> {
            throw source.error(
                    pair.getValue().line(),
                    pair.getValue().name() + " is below " + pair.getKey().name() + ", though it has more resources");
        });
        Given open = new Given(LevelSet.range(0, contexts.component().maxLevel()), "", 0);
        network.table(
                target,
                Arrays.stream(sets)
                        .mapToObj(set -> given.getOrDefault(set, open).levels())
                        .toList());
        requireGrowth(
                network,
                contexts,
                first.values().stream()
                        .sorted(Comparator.comparingInt(context -> Long.bitCount(sets[context])))
                        .toList());
    }

    /** Widening such a table would only add others of the same dynamics, and the file would no longer be a model. */
    private boolean isOneModel(Set<Long> occurring) {
        return given.keySet().equals(occurring)
                && given.values().stream()
                        .allMatch(parameter -> parameter.levels().size() == 1)
                && falling().isEmpty();
    }

    /**
     * SMBioNet's values are intervals. The levels that the component never has with these resources give the same steps as
     * their neighbours of that kind, so one of them stands for all.
     */
    private Given widened(Given parameter, long set, Contexts contexts) {
        int own = contexts.ownAxis();
        if (own < 0) {
            return parameter;
        }
        int[] bounds = contexts.bounds(own);
        LevelSet never = LevelSet.range(0, contexts.component().maxLevel());
        for (int context = 0; context < sets.length; context++) {
            if (sets[context] == set) {
                int interval = contexts.interval(context, own);
                never = never.minus(LevelSet.range(bounds[interval], bounds[interval + 1] - 1));
            }
        }
        int min = parameter.levels().min();
        int max = parameter.levels().max();
        while (min > 0 && never.contains(min) && never.contains(min - 1)) {
            min--;
        }
        while (max < contexts.component().maxLevel() && never.contains(max) && never.contains(max + 1)) {
            max++;
        }
        return new Given(LevelSet.range(min, max), parameter.name(), parameter.line());
    }

    /** A given parameter, and one with more resources that lies below it. */
    private Optional<Map.Entry<Given, Given>> falling() {
        return given.entrySet().stream()
                .flatMap(lower -> given.entrySet().stream()
                        .filter(upper -> within(lower.getKey(), upper.getKey())
                                && lower.getValue().levels().min()
                                        > upper.getValue().levels().max())
                        .map(upper -> Map.entry(lower.getValue(), upper.getValue())))
                .findFirst();
    }

    /** Compares each set with the smallest ones above it; the rest follows. The contexts come by their number of resources. */
    private void requireGrowth(Network.Builder network, Contexts contexts, List<Integer> bySize) {
        for (int lower : bySize) {
            List<Integer> covers = new ArrayList<>();
            for (int upper : bySize) {
                if (upper != lower
                        && within(sets[lower], sets[upper])
                        && covers.stream().noneMatch(between -> within(sets[between], sets[upper]))) {
                    covers.add(upper);
                    if (!labelsImply(contexts, lower, upper)) {
                        require(network, contexts, lower, Comparison.Operator.AT_MOST, upper);
                    }
                }
            }
        }
    }

    /** Whether no edge on the straight way from one context to the other lets the parameter fall. */
    private static boolean labelsImply(Contexts contexts, int lower, int upper) {
        for (int axis = 0; axis < contexts.axes(); axis++) {
            int from = contexts.interval(lower, axis);
            int to = contexts.interval(upper, axis);
            for (int interval = Math.min(from, to) + 1; interval <= Math.max(from, to); interval++) {
                if (contexts.regulation(axis, interval).label().allows(from < to ? Effect.NEGATIVE : Effect.POSITIVE)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void require(
            Network.Builder network, Contexts contexts, int left, Comparison.Operator operator, int right) {
        if (!isFixed(left) || !isFixed(right)) {
            network.require(target, Updates.relation(contexts, left, operator, right));
        }
    }

    private boolean isFixed(int context) {
        Given parameter = given.get(sets[context]);
        return parameter != null && parameter.levels().size() == 1;
    }
}
