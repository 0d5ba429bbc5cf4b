package org.equidyn.infer.table;

import static org.equidyn.infer.sat.Solver.FALSE;
import static org.equidyn.infer.sat.Solver.TRUE;
import static org.equidyn.infer.sat.Solver.constant;
import static org.equidyn.infer.sat.Solver.not;
import static org.equidyn.infer.sat.Solver.signed;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.equidyn.core.Contexts;
import org.equidyn.core.Effect;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.enumerate.Space;
import org.equidyn.infer.sat.Circuit;
import org.equidyn.infer.sat.Solver;
import org.equidyn.infer.sat.UnaryNumber;
import org.equidyn.space.table.ComponentSpace;

/** A whole space as clauses: its solutions, once {@link #refine} lets them pass, stand for its parametrizations. */
public final class SpaceClauses {
    private final Network network;
    private final RegulatoryGraph graph;
    private final Circuit circuit;
    private final Solver solver;
    private final TableOptions options;
    private final Map<Regulation, EdgeLiterals> edges = new LinkedHashMap<>();
    private final Int2ObjectMap<TableClauses> open = new Int2ObjectLinkedOpenHashMap<>();
    private final Int2ObjectMap<Diagram> fixed = new Int2ObjectOpenHashMap<>();

    public SpaceClauses(Space space, Circuit circuit, TableOptions options) {
        network = space.network();
        graph = network.graph();
        this.circuit = circuit;
        this.options = options;
        solver = circuit.solver();
        for (ComponentSpace component : ComponentSpace.of(network, space.isNormalizedOnly())) {
            if (component.isFixed()) {
                List<LevelSet> sets = component.allowed().sets();
                fixed.put(
                        component.index(),
                        component
                                .allowed()
                                .diagram()
                                .map(place -> sets.get(place).min()));
                solver.clause(constant(component.admitsFixedTable()));
            } else {
                add(component);
            }
        }
        if (network.thresholds().areDistinct()) {
            keepThresholdsDistinct();
        }
    }

    private void add(ComponentSpace component) {
        Map<EdgeLiterals, LabelChoice> labels = new LinkedHashMap<>();
        for (Regulation edge : component.contexts().regulations()) {
            LabelChoice label = new LabelChoice(edge.label(), solver);
            EdgeLiterals literals = new EdgeLiterals(
                    edge,
                    graph.indexOf(edge.source()),
                    UnaryNumber.among(network.thresholds().possible(edge), solver),
                    label.permission(true),
                    label.permission(false),
                    options.selectsEdges() && !actsByLabel(edge, component.contexts()) ? not(solver.choice()) : TRUE);
            labels.put(literals, label);
            edges.put(edge, literals);
        }
        TableClauses table = new TableClauses(component, List.copyOf(labels.keySet()), circuit, options);
        open.put(component.index(), table);
        TableDemands demands = new TableDemands(table, circuit);
        labels.forEach((edge, label) -> {
            demands.effect(label.demand(true), edge, true);
            demands.effect(label.demand(false), edge, false);
        });
        network.requirements(component.index()).forEach(each -> demands.require(each, graph, component.index()));
    }

    /** Can hides nothing in a component that is Boolean or does not regulate itself, so there a demanded effect is in the dynamics. */
    private static boolean actsByLabel(Regulation edge, Contexts contexts) {
        return !edge.label().allows(Effect.NONE) && (contexts.component().maxLevel() == 1 || contexts.ownAxis() < 0);
    }

    /** A source has as many edges as levels, so each level is the threshold of exactly one. */
    private void keepThresholdsDistinct() {
        Map<String, List<UnaryNumber>> bySource = new LinkedHashMap<>();
        network.thresholds()
                .unknown()
                .forEach(edge -> bySource.computeIfAbsent(edge.source(), key -> new ArrayList<>())
                        .add(threshold(edge)));
        for (List<UnaryNumber> thresholds : bySource.values()) {
            for (int level = 1; level <= thresholds.size(); level++) {
                int taken = FALSE;
                for (UnaryNumber threshold : thresholds) {
                    solver.clause(not(taken), not(threshold.is(level, circuit)));
                    taken = circuit.or(taken, threshold.is(level, circuit));
                }
                solver.clause(taken);
            }
        }
    }

    public Network network() {
        return network;
    }

    public Circuit circuit() {
        return circuit;
    }

    public boolean isOpen(int component) {
        return open.containsKey(component);
    }

    /** The edges into open components, as the first graph has them. */
    public Set<Regulation> openEdges() {
        return edges.keySet();
    }

    private EdgeLiterals literals(Regulation edge) {
        return Objects.requireNonNull(edges.get(edge));
    }

    /** The threshold of one of the {@link #openEdges}. */
    public UnaryNumber threshold(Regulation edge) {
        return literals(edge).threshold();
    }

    /** Under this literal, one of the {@link #openEdges} has no effect on the dynamics. */
    public int idle(Regulation edge) {
        return not(literals(edge).mayAct());
    }

    /** A new literal under which one of the {@link #openEdges} has an effect on the dynamics. */
    public int acting(Regulation edge) {
        return new TableDemands(open.get(graph.indexOf(edge.target())), circuit).acting(literals(edge));
    }

    /**
     * Says that under some literal a component steps up, or else down, or that it does not.
     *
     * @param state the levels of the other components; each is asked for once
     * @param own its own level, which has a neighbour in that direction
     */
    public void step(int when, int component, IntFunction<UnaryNumber> state, int own, boolean up, boolean taken) {
        if (when == FALSE) {
            return;
        }
        if (!isOpen(component)) {
            solver.clause(not(when), signed(steps(fixed.get(component), component, state, own, up), taken));
            return;
        }
        TableClauses table = open.get(component);
        int indicator = table.fiber().indicator(table.fiber().segmentOf(own), up ? own + 1 : own);
        table.demand(when, table.at(state), indicator, taken == up);
    }

    /** Whether a component with a known table takes such a step. */
    public int steps(Diagram table, int component, IntFunction<UnaryNumber> state, int own, boolean up) {
        Int2ObjectMap<UnaryNumber> levels = new Int2ObjectOpenHashMap<>();
        levels.put(component, UnaryNumber.of(own));
        return circuit.of(
                table,
                (source, level) -> levels.computeIfAbsent(source, state).atLeast(level),
                target -> up ? target > own : target < own);
    }

    /** Says that under some literal a parameter of an open component is at least a level, or that it is not. */
    public void parameter(int when, int component, int context, int level, boolean atLeast) {
        TableClauses table = open.get(component);
        Contexts contexts = graph.contexts(component);
        IntUnaryOperator state = v -> {
            int axis = contexts.axisOf(v);
            return axis < 0 ? 0 : contexts.bounds(axis)[contexts.interval(context, axis)];
        };
        int indicator = table.fiber().indicator(table.segmentOf(state.applyAsInt(component)), level);
        table.demand(when, table.inContextOf(state), indicator, atLeast);
    }

    /** To be called before each solving. */
    public void prepare() {
        if (options.lists()) {
            open.values().forEach(table -> table.links().prepare());
        }
    }

    /** Tells whether the last solution stands for no parametrization, and then adds clauses that rule it out. */
    public boolean refine() {
        boolean any = false;
        for (TableClauses table : open.values()) {
            any |= table.refine();
        }
        return any;
    }

    /** The parametrization of the last solution, which {@link #refine} has let pass. */
    public Proposal proposal() {
        Diagram[] tables = new Diagram[graph.size()];
        Arrays.setAll(tables, v -> isOpen(v) ? open.get(v).table() : fixed.get(v));
        int[] chosen = network.thresholds().unknown().stream()
                .mapToInt(edge -> threshold(edge).value(solver))
                .toArray();
        return new Proposal(network.withThresholds(chosen), tables);
    }
}
