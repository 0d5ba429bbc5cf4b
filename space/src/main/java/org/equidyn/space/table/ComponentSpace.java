package org.equidyn.space.table;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Comparison;
import org.equidyn.core.Component;
import org.equidyn.core.Contexts;
import org.equidyn.core.Formula;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.space.work.Attempts;
import org.equidyn.space.work.OutOfReachException;

/**
 * One component's share of a space, whatever its number of contexts.
 *
 * @param network the network
 * @param index the component's index
 * @param normalizedOnly whether a table must be its own normal form
 */
public record ComponentSpace(Network network, int index, boolean normalizedOnly) {
    /** The most contexts of a component whose constraints are stated one context at a time. */
    public static final int MAX_CONTEXTS = 1 << 22;

    /** The share of each component, in order. */
    public static List<ComponentSpace> of(Network network, boolean normalizedOnly) {
        return IntStream.range(0, network.graph().size())
                .mapToObj(index -> new ComponentSpace(network, index, normalizedOnly))
                .toList();
    }

    /** The component's name. */
    public String name() {
        return network.graph().component(index).name();
    }

    public Contexts contexts() {
        return network.graph().contexts(index);
    }

    /** What the rules allow. */
    public AllowedLevels allowed() {
        return network.allowed(index);
    }

    /** Whether it has no open parameter, as an input has none. Labels do not bind it then. */
    public boolean isFixed() {
        return allowed().isFixed();
    }

    /** For a fixed component, whether its one table meets the requirements and, if it must, is normalized. */
    public boolean admitsFixedTable() {
        return (!normalizedOnly || allowed().isNormalized())
                && network.requirements(index).stream()
                        .allMatch(requirement -> requirement.holds(
                                atom -> atom.operator().holds(fixedValue(atom.left()), fixedValue(atom.right()))));
    }

    private int fixedValue(Comparison.Term term) {
        return term instanceof Comparison.Parameter parameter
                ? allowed().in(state(parameter)).min()
                : ((Comparison.Level) term).value();
    }

    /** The lowest state of the context that a requirement names. */
    private int[] state(Comparison.Parameter parameter) {
        int[] state = new int[network.graph().size()];
        parameter.regulators().forEach((name, level) -> state[network.graph().indexOf(name)] = level);
        return state;
    }

    /**
     * The constraints, context by context. An input has none.
     *
     * @throws LimitExceededException if there are more than {@link #MAX_CONTEXTS} contexts
     */
    public TableSpace tables() {
        if (contexts().component().input()) {
            throw new IllegalStateException("an input has no table");
        }
        checkWidth();
        List<Formula<Relation>> relations = relations(contexts()::indexOf);
        return new TableSpace(Grid.of(contexts(), !isFixed()), allowed().toList(), relations, normalizedOnly);
    }

    /** The requirements, with a number for each context that they name, which is given by its lowest state. */
    public List<Formula<Relation>> relations(ToIntFunction<int[]> numbers) {
        ToIntFunction<Comparison.Term> side = term -> term instanceof Comparison.Parameter parameter
                ? numbers.applyAsInt(state(parameter))
                : Relation.constant(((Comparison.Level) term).value());
        return network.requirements(index).stream()
                .map(requirement -> requirement.<Relation>map(atom ->
                        new Relation(side.applyAsInt(atom.left()), atom.operator(), side.applyAsInt(atom.right()))))
                .toList();
    }

    /** This component in a network of its own, whose inputs are its regulators, with each of its edges replaced. */
    public ComponentSpace alone(UnaryOperator<Regulation> edges) {
        Contexts contexts = contexts();
        List<Component> components = IntStream.concat(
                        IntStream.range(0, contexts.axes()).map(contexts::regulator), IntStream.of(index))
                .sorted()
                .distinct()
                .mapToObj(network.graph()::component)
                .map(other -> new Component(
                        other.name(), other.maxLevel(), !other.name().equals(name())))
                .toList();
        RegulatoryGraph graph = new RegulatoryGraph(
                components, contexts.regulations().stream().map(edges).toList());
        Network.Builder alone = Network.builder(graph);
        if (!allowed().isFree()) {
            checkWidth();
            alone.table(name(), allowed().toList());
        }
        network.requirements(index).forEach(requirement -> alone.require(name(), requirement));
        return new ComponentSpace(alone.build(), graph.indexOf(name()), normalizedOnly);
    }

    private void checkWidth() {
        if (!contexts().atMost(MAX_CONTEXTS)) {
            throw new OutOfReachException(
                    name() + " has " + contexts().count() + " contexts; the limit here is " + MAX_CONTEXTS);
        }
    }

    /** Does some work on this component, and names it if that is out of reach. */
    public <T> T naming(String verb, Supplier<T> work) {
        return Attempts.naming(
                () -> verb + " the classes of " + name() + ", which has "
                        + contexts().count() + (contexts().atMost(1) ? " context" : " contexts"),
                work);
    }
}
