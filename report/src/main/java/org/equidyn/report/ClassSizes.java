package org.equidyn.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Component;
import org.equidyn.core.Contexts;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.ClassCursor;
import org.equidyn.enumerate.ClassIndex;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.count.ComponentCount;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.report.text.Words;

/**
 * The distribution of a space's class sizes, as the product of its components'. A component whose classes have one member
 * each changes no share, so it is left out, however large or roughly counted it is.
 */
final class ClassSizes {
    /** A component with more classes is sampled. */
    static final long MAX_LISTED = 5_000_000;

    /** The most contexts of a component whose classes may have several members. */
    private static final int MAX_CONTEXTS = 4096;

    private ClassSizes() {}

    /**
     * The distribution in a space that is not proven empty.
     *
     * @throws LimitExceededException if some component's classes cannot be numbered
     */
    static Histogram of(Space space, Count count, Execution execution, long maxListed) {
        Network network = space.network();
        if (!network.thresholds().areKnown()) { // sizes are then no product, since members lie on several graphs
            return listed(space.classes(execution), maxListed, Histogram.SEED);
        }
        List<Integer> merging = IntStream.range(0, network.graph().size())
                .filter(component ->
                        mayMerge(space, component, count.components().get(component)))
                .boxed()
                .toList();
        for (int component : merging) {
            ComponentCount row = count.components().get(component);
            if (!row.isExact()) {
                throw new LimitExceededException("the classes of " + row.name() + " are only bounded");
            } else if (!network.graph().contexts(component).atMost(MAX_CONTEXTS)) {
                throw new LimitExceededException(row.name() + " has more than " + Words.count(MAX_CONTEXTS, "context"));
            }
        }
        List<Histogram> factors = new ArrayList<>();
        for (int component : merging) {
            if (isBox(network, component)) {
                factors.addAll(byContext(network.allowed(component)));
            } else {
                factors.add(listed(
                        Space.of(alone(network, component)).classes(execution), maxListed, Histogram.SEED + component));
            }
        }
        return Histogram.product(factors);
    }

    /** Equivalent tables have one normal form, and Can changes only a multi-valued component that regulates itself. */
    private static boolean mayMerge(Space space, int component, ComponentCount row) {
        Contexts contexts = space.network().graph().contexts(component);
        return !space.isNormalizedOnly()
                && contexts.ownAxis() >= 0
                && contexts.component().maxLevel() > 1
                && !(row.classes().value().isPresent() && row.classes().equals(row.parametrizations()));
    }

    private static boolean isBox(Network network, int component) {
        return network.requirements(component).isEmpty()
                && network.graph().contexts(component).regulations().stream()
                        .allMatch(edge -> edge.label().equals(Label.ANY));
    }

    /** With no constraint between contexts, each is a factor: its allowed levels, grouped by their clamp. */
    private static List<Histogram> byContext(AllowedLevels allowed) {
        List<Histogram> factors = new ArrayList<>();
        List<LevelSet> levels = allowed.toList();
        for (int context = 0; context < levels.size(); context++) {
            Map<Integer, BigInteger> alike = new TreeMap<>();
            for (int level : levels.get(context).toArray()) {
                alike.merge(allowed.contexts().clamp(context, level), BigInteger.ONE, BigInteger::add);
            }
            factors.add(Histogram.of(alike.values().stream(), false));
        }
        return factors;
    }

    private static Histogram listed(ClassIndex classes, long maxListed, long seed) {
        if (classes.size().compareTo(BigInteger.valueOf(maxListed)) > 0) {
            return Histogram.of(classes.sample(Histogram.DRAWS, seed).map(DynamicsClass::size), true);
        }
        ClassCursor cursor = classes.cursor(Range.first(classes.size()));
        return Histogram.of(
                Stream.iterate(cursor, ClassCursor::next, same -> same).map(ClassCursor::size), false);
    }

    /** The network in which every other component is an input. */
    private static Network alone(Network network, int component) {
        RegulatoryGraph graph = network.graph();
        String name = graph.component(component).name();
        List<Component> components = graph.components().stream()
                .map(other -> new Component(
                        other.name(), other.maxLevel(), !other.name().equals(name)))
                .toList();
        Network.Builder builder = Network.builder(
                new RegulatoryGraph(components, graph.contexts(component).regulations()));
        builder.table(name, network.allowed(component).toList());
        network.requirements(component).forEach(requirement -> builder.require(name, requirement));
        return builder.build();
    }
}
