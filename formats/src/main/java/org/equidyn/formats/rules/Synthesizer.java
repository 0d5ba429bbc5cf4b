package org.equidyn.formats.rules;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.diagram.DiagramStore;
import org.equidyn.core.error.LimitExceededException;

/**
 * Turns a component's decision diagram into short formulas. They have no negation and no exclusive or, and a constant
 * only as the whole formula. Each atom is one run of a regulator's levels, neither empty nor all of them, that starts and
 * ends at the regulator's thresholds.
 */
public final class Synthesizer {
    /** The most atoms in one formula. */
    public static final int MAX_ATOMS = 1_000_000;

    /** Covers are tried with these numbers of cubes in turn, so that a huge one is never built if its complement's is small. */
    private static final int[] COVER_SIZES = {64, 512, 4096};

    private final DiagramStore store;
    private final Covers covers;
    private final Map<Integer, Expression> known = new HashMap<>();

    private Synthesizer(DiagramStore store) {
        this.store = store;
        covers = new Covers(store);
    }

    /** The condition that holds exactly where a component's parameter is fixed at a level. */
    public static Formula<LevelTest> level(Network network, int component, int level) {
        return where(network, component, LevelSet.of(level)::equals);
    }

    /**
     * The condition that holds exactly where a component's allowed levels pass a test.
     *
     * @throws LimitExceededException if no formula within {@link #MAX_ATOMS} is found
     */
    public static Formula<LevelTest> where(Network network, int component, Predicate<LevelSet> test) {
        AllowedLevels allowed = network.allowed(component);
        RegulatoryGraph graph = network.graph();
        try {
            DiagramStore store = DiagramStore.around(allowed.diagram());
            int condition = store.map(
                    store.copy(allowed.diagram()),
                    place -> test.test(allowed.sets().get(place)) ? 1 : 0);
            Formula.Builder<LevelTest> formula = new Formula.Builder<>();
            new Synthesizer(store)
                    .express(condition)
                    .appendTo(
                            formula,
                            position ->
                                    graph.component(store.variableAt(position)).name());
            return formula.build();
        } catch (LimitExceededException e) {
            throw new LimitExceededException(
                    "the rule of " + graph.component(component).name() + " cannot be written: " + e.getMessage()
                            + "; a component in between can take over a part of it");
        }
    }

    private Expression express(int condition) {
        if (Diagram.isLeaf(condition)) {
            return condition == DiagramStore.TRUE ? Expression.TRUE : Expression.FALSE;
        }
        Expression expression = known.get(condition);
        if (expression == null) {
            Cuts cuts = new Cuts(store, condition);
            OptionalInt clean = cuts.clean();
            expression = clean.isPresent()
                    ? split(cuts, clean.getAsInt())
                    : factored(condition).orElseGet(() -> split(cuts, cuts.narrowest()));
            known.put(condition, expression);
        }
        return expression;
    }

    /** The shorter of the factored cover and the negated factored cover of the complement. */
    private Optional<Expression> factored(int condition) {
        for (int cubes : COVER_SIZES) {
            Optional<Expression> direct = covers.of(condition, cubes).map(Factoring::factor);
            Optional<Expression> dual = covers.of(store.not(condition), cubes)
                    .map(cover -> Factoring.factor(cover).negated(store::arityAt));
            if (direct.isPresent() || dual.isPresent()) {
                return Stream.concat(direct.stream(), dual.stream()).min(Comparator.comparingInt(Expression::atoms));
            }
        }
        return Optional.empty();
    }

    /** The condition as "the variables above a cut lead to this node, and that node holds", over the cut's nodes. */
    private Expression split(Cuts cuts, int cut) {
        Expression sum = Expression.FALSE;
        for (int below : cuts.members(cut)) {
            if (below != DiagramStore.FALSE) {
                // Leading to a weaker node does no harm, and keeps the halves of a monotone function monotone.
                int above = cuts.leadingTo(cut, other -> store.and(below, other) == below);
                sum = sum.or(express(above).and(express(below)));
            }
        }
        return sum;
    }
}
