package org.equidyn.infer.table;

import static org.equidyn.infer.sat.Solver.FALSE;
import static org.equidyn.infer.sat.Solver.TRUE;
import static org.equidyn.infer.sat.Solver.constant;
import static org.equidyn.infer.sat.Solver.not;
import static org.equidyn.infer.sat.Solver.signed;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.equidyn.core.Comparison;
import org.equidyn.core.Formula;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.infer.sat.Circuit;
import org.equidyn.infer.sat.Solver;

/** What a table must show somewhere: the effects of its edges, and its requirements. */
final class TableDemands {
    private final TableClauses table;
    private final Fiber fiber;
    private final Circuit circuit;
    private final Solver solver;

    TableDemands(TableClauses table, Circuit circuit) {
        this.table = table;
        this.circuit = circuit;
        fiber = table.fiber();
        solver = circuit.solver();
    }

    /** Says that under some literal a parameter rises, or else falls, across an edge. */
    void effect(int when, EdgeLiterals edge, boolean rise) {
        if (when != FALSE) {
            witness(when, edge, List.of(rise), false);
        }
    }

    /** A new literal under which an edge has an effect on the dynamics. */
    int acting(EdgeLiterals edge) {
        int acts = solver.choice();
        solver.clause(not(acts), edge.mayAct());
        witness(acts, edge, List.of(true, false), true);
        return acts;
    }

    /** Two probes that differ in the edge alone have different answers; for a self-edge, two segments of one probe. */
    private void witness(int when, EdgeLiterals edge, List<Boolean> directions, boolean inDynamics) {
        int place = table.edges().indexOf(edge);
        int[] on = anyContext(place);
        Probe lower = table.probe(on);
        Probe upper = lower;
        if (place >= 0) {
            int[] above = on.clone();
            above[place] = TRUE;
            upper = table.probe(above);
        }
        IntList ways = IntArrayList.of(not(when));
        for (int indicator = 0; indicator < fiber.size(); indicator++) {
            int threshold = fiber.start(indicator / fiber.max());
            int here = place >= 0 ? TRUE : edge.threshold().is(threshold, circuit);
            boolean seen = place >= 0 ? fiber.isVisible(indicator) : indicator % fiber.max() + 1 == threshold;
            for (boolean rise : directions) {
                if (here != FALSE && edge.may(rise) != FALSE && (seen || !inDynamics)) {
                    int way = solver.choice();
                    ways.add(way);
                    solver.clause(not(way), when);
                    solver.clause(not(way), here);
                    solver.clause(not(way), edge.may(rise));
                    table.demand(way, lower, place >= 0 ? indicator : indicator - fiber.max(), !rise);
                    table.demand(way, upper, indicator, rise);
                }
            }
        }
        solver.clause(ways);
    }

    /**
     * New literals for a context just below the edge at a place, if that is not -1. The lowest context is tried first: if every edge shows
     * its effect there, the rule is a plain disjunction.
     */
    private int[] anyContext(int place) {
        List<EdgeLiterals> edges = table.edges();
        int[] on = new int[edges.size()];
        for (int other = 0; other < on.length; other++) {
            EdgeLiterals edge = edges.get(other);
            if (place >= 0 && edge.source() == edges.get(place).source()) {
                on[other] = constant(other < place);
            } else {
                on[other] = signed(solver.choice(), edge.mayRise() != FALSE);
                if (other > 0 && edges.get(other - 1).source() == edge.source()) {
                    solver.clause(not(on[other]), on[other - 1]);
                }
            }
        }
        return on;
    }

    /** Adds a requirement of the component at an index. */
    void require(Formula<Comparison> requirement, RegulatoryGraph graph, int component) {
        solver.clause(circuit.of(requirement, comparison -> {
            Int2IntMap left = values(comparison.left(), graph, component);
            Int2IntMap right = values(comparison.right(), graph, component);
            IntList cases = new IntArrayList();
            left.forEach((one, isOne) -> right.forEach((other, isOther) -> {
                if (comparison.operator().holds(one, other)) {
                    cases.add(circuit.and(isOne, isOther));
                }
            }));
            return circuit.or(cases);
        }));
    }

    /** The values that a term may have, each with its literal. */
    private Int2IntMap values(Comparison.Term term, RegulatoryGraph graph, int component) {
        if (!(term instanceof Comparison.Parameter parameter)) {
            return Int2IntMaps.singleton(((Comparison.Level) term).value(), TRUE);
        }
        IntUnaryOperator state =
                v -> parameter.regulators().getOrDefault(graph.component(v).name(), 0);
        Probe probe = table.inContextOf(state);
        int segment = table.segmentOf(state.applyAsInt(component));
        Int2IntMap values = new Int2IntLinkedOpenHashMap();
        for (int level = 0; level <= fiber.max(); level++) {
            values.put(level, table.answer(probe, segment).is(level, circuit));
            if (level > 0) {
                table.read(TRUE, probe, fiber.indicator(segment, level));
            }
        }
        return values;
    }
}
