package org.equidyn.formats.parsybone;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equidyn.core.Comparison;
import org.equidyn.core.Contexts;
import org.equidyn.core.Formula;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.names.Names;
import org.equidyn.core.text.Conditions;
import org.equidyn.core.text.Cursor;
import org.equidyn.formats.io.Place;

/** The {@code expr} of a {@code CONSTR}: comparisons of contexts, such as {@code A:1,B:0}, and numbers. */
public final class ConstraintSyntax {
    private final RegulatoryGraph graph;
    private final Contexts contexts;
    private final Place place;

    private ConstraintSyntax(RegulatoryGraph graph, Contexts contexts, Place place) {
        this.graph = graph;
        this.contexts = contexts;
        this.place = place;
    }

    /** Adds the requirement that a text states to a component. */
    public static void require(Network.Builder network, Contexts contexts, String expr, Place place) {
        ConstraintSyntax syntax = new ConstraintSyntax(network.thresholds().graph(), contexts, place);
        network.require(contexts.component().name(), PmfSyntax.formula(expr, place, syntax::comparison));
    }

    /** As in Parsybone, a context that is compared with nothing must have the value 1. */
    private Formula<Comparison> comparison(Cursor in) {
        Comparison.Term left = term(in);
        Optional<Comparison.Operator> operator = Conditions.operator(in);
        if (operator.isEmpty() && left instanceof Comparison.Level) {
            throw in.expected("a comparison");
        }
        return Formula.of(
                operator.isEmpty()
                        ? new Comparison(left, Comparison.Operator.EQUAL, new Comparison.Level(1))
                        : new Comparison(left, operator.get(), term(in)));
    }

    private Comparison.Term term(Cursor in) {
        if (in.lookAhead(() -> Names.isNumber(in.word()) && in.peek() != ':' && in.peek() != ',')) {
            return new Comparison.Level(in.number());
        }
        Map<String, Integer> levels = new LinkedHashMap<>();
        do {
            int axis = axis(in);
            String regulator = graph.component(contexts.regulator(axis)).name();
            if (levels.putIfAbsent(regulator, threshold(in, axis, regulator)) != null) {
                place.warn("a context names " + regulator + " twice; as in Parsybone, the first holds");
            }
        } while (in.accept(","));
        return new Comparison.Parameter(levels);
    }

    private int axis(Cursor in) {
        int start = in.position();
        String name = in.name();
        if (!graph.has(name)) {
            name = PmfSyntax.nameOrPosition(name, Names.of(graph));
        }
        int axis = graph.has(name) ? contexts.axisOf(graph.indexOf(name)) : -1;
        if (axis < 0) {
            List<String> regulators =
                    contexts.regulations().stream().map(Regulation::source).toList();
            throw in.errorAt(
                    start,
                    Names.shorten(name) + " does not regulate "
                            + contexts.component().name() + Names.suggestion(name, regulators));
        }
        return axis;
    }

    private int threshold(Cursor in, int axis, String regulator) {
        int[] bounds = contexts.bounds(axis);
        if (!in.accept(":")) {
            if (contexts.intervals(axis) > 2) {
                throw in.error(regulator + " has several thresholds; say which, as in " + regulator + ":" + bounds[1]);
            }
            return bounds[1];
        }
        int start = in.position();
        int threshold = in.number();
        if (Arrays.binarySearch(bounds, 0, contexts.intervals(axis), threshold) < 0) {
            throw in.errorAt(
                    start,
                    regulator + " has no threshold " + threshold + " on "
                            + contexts.component().name());
        }
        return threshold;
    }
}
