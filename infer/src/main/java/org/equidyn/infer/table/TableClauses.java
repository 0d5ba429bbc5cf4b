package org.equidyn.infer.table;

import static org.equidyn.infer.sat.Solver.TRUE;
import static org.equidyn.infer.sat.Solver.constant;
import static org.equidyn.infer.sat.Solver.not;
import static org.equidyn.infer.sat.Solver.signed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.equidyn.core.AllowedLevels;
import org.equidyn.core.LevelSet;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.infer.sat.Circuit;
import org.equidyn.infer.sat.Solver;
import org.equidyn.infer.sat.UnaryNumber;
import org.equidyn.space.table.ComponentSpace;

/** One open component's table, known only through its probes. Nothing here grows with its number of contexts. */
final class TableClauses {
    private final ComponentSpace space;
    private final Circuit circuit;
    private final Solver solver;
    private final long seed;

    /** The edges from other components, by source and then by threshold. */
    private final List<EdgeLiterals> edges = new ArrayList<>();

    private final Fiber fiber;
    private final ProbeLinks links;
    private final Map<IntList, Probe> probes = new LinkedHashMap<>();

    TableClauses(ComponentSpace space, List<EdgeLiterals> all, Circuit circuit, TableOptions options) {
        this.space = space;
        seed = options.seed();
        this.circuit = circuit;
        solver = circuit.solver();
        List<EdgeLiterals> selfEdges = new ArrayList<>();
        all.forEach(edge -> (edge.source() == space.index() ? selfEdges : edges).add(edge));
        fiber = new Fiber(space.contexts().component().maxLevel(), selfEdges, circuit);
        links = new ProbeLinks(edges, fiber, circuit, this::probe);
    }

    List<EdgeLiterals> edges() {
        return edges;
    }

    Fiber fiber() {
        return fiber;
    }

    ProbeLinks links() {
        return links;
    }

    /** The probe for the levels of the other components. */
    Probe at(IntFunction<UnaryNumber> state) {
        int[] on = new int[edges.size()];
        UnaryNumber level = UnaryNumber.of(0);
        for (int place = 0; place < on.length; place++) {
            int source = edges.get(place).source();
            level = place > 0 && edges.get(place - 1).source() == source ? level : state.apply(source);
            on[place] = edges.get(place).isOn(level, circuit);
        }
        return probe(on);
    }

    /** The probe for the context that has a state on the first graph. */
    Probe inContextOf(IntUnaryOperator state) {
        int[] on = new int[edges.size()];
        Arrays.setAll(
                on,
                place -> constant(state.applyAsInt(edges.get(place).source())
                        >= edges.get(place).edge().threshold()));
        return probe(on);
    }

    /** The segment of the own interval that has a level on the first graph. An unknown threshold has the first or the last. */
    int segmentOf(int ownLevel) {
        String name = space.name();
        if (!space.network().thresholds().isUnknown(name, name)) {
            return fiber.segmentOf(ownLevel);
        }
        return space.contexts().intervalOf(space.contexts().ownAxis(), ownLevel) == 0 ? 0 : fiber.segments() - 1;
    }

    Probe probe(int[] on) {
        return probes.computeIfAbsent(IntArrayList.wrap(on), key -> create(on));
    }

    private Probe create(int[] on) {
        int[] answers = new int[fiber.size()];
        Arrays.setAll(answers, indicator -> solver.choice());
        for (Fiber.Implication each : fiber.implications()) {
            solver.clause(not(answers[each.from()]), answers[each.to()], each.unless());
        }
        for (Fiber.NormStep step : space.normalizedOnly() ? fiber.norm() : List.<Fiber.NormStep>of()) {
            int visible = answers[step.visible()];
            int neighbour = answers[step.neighbour()];
            circuit.equalIf(
                    TRUE,
                    answers[step.hidden()],
                    step.conjunction() ? circuit.and(visible, neighbour) : circuit.or(visible, neighbour));
        }
        Probe probe = new Probe(on, answers);
        if (!space.allowed().isFree()) {
            keepToRules(probe);
        }
        links.add(probe);
        return probe;
    }

    private void keepToRules(Probe probe) {
        AllowedLevels allowed = space.allowed();
        for (int segment = 0; segment < fiber.segments(); segment++) {
            int own = fiber.start(segment);
            UnaryNumber answer = answer(probe, segment);
            for (LevelSet set : allowed.sets()) {
                int kept = answer.isAmong(set, circuit);
                if (kept != TRUE) {
                    int applies = circuit.of(
                            allowed.diagram(),
                            (source, level) ->
                                    source == space.index() ? constant(own >= level) : edgeOf(probe, source, level),
                            place -> allowed.sets().get(place).equals(set));
                    solver.clause(not(applies), kept);
                }
            }
        }
    }

    /** No rule names a source whose threshold is unknown. */
    private int edgeOf(Probe probe, int source, int threshold) {
        int place = 0;
        while (edges.get(place).source() != source || edges.get(place).edge().threshold() != threshold) {
            place++;
        }
        return probe.edges[place];
    }

    /** A probe's parameter in one segment. */
    UnaryNumber answer(Probe probe, int segment) {
        int first = fiber.indicator(segment, 1);
        return new UnaryNumber(Arrays.copyOfRange(probe.answers, first, first + fiber.max()));
    }

    /** Says that under some literal an indicator has a value. */
    void demand(int when, Probe probe, int indicator, boolean value) {
        solver.clause(not(when), signed(probe.answers[indicator], value));
        read(when, probe, indicator);
    }

    /** Norm makes a hidden indicator from the visible ones, so in a normalized table it holds only if they all do. */
    void read(int when, Probe probe, int indicator) {
        if (space.normalizedOnly() && !fiber.isVisible(indicator)) {
            probe.readAll(when);
        } else {
            probe.read(indicator, when);
        }
    }

    /** Tells whether no table fits the last solution, and then adds clauses that rule it out. */
    boolean refine() {
        boolean free = space.allowed().isFree();
        if (links.isListed() && free) {
            return false;
        }
        PartialTable partial = new PartialTable(probes.values(), edges, fiber, solver);
        if (!links.isListed() && links.repair(partial)) {
            return true;
        }
        Optional<int[]> breach =
                free ? Optional.empty() : extend(partial, extension -> extension.breach(probes.values(), solver));
        breach.ifPresent(on -> probe(on).readAll(TRUE));
        return breach.isPresent();
    }

    /** The table of the last solution, which {@link #refine} has let pass. */
    Diagram table() {
        return extend(new PartialTable(probes.values(), edges, fiber, solver), TableExtension::table);
    }

    private <T> T extend(PartialTable partial, Function<TableExtension, T> use) {
        int[] order = IntStream.range(0, edges.size()).toArray();
        if (seed != 0) {
            IntArrays.shuffle(order, new Random(seed * 0x9E3779B97F4A7C15L + space.index()));
        }
        try {
            return use.apply(new TableExtension(space, edges, fiber, partial, order, solver));
        } catch (LimitExceededException e) {
            throw new LimitExceededException("the rule that was found for " + space.name() + ", with " + edges.size()
                    + " edges, is too large to build: "
                    + String.valueOf(e.getMessage()).replaceFirst(";.*", "")
                    + "\n  it is smaller with fewer edges or fewer rows, or if edges may have no effect");
        }
    }
}
