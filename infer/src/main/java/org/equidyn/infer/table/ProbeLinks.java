package org.equidyn.infer.table;

import static org.equidyn.infer.sat.Solver.FALSE;
import static org.equidyn.infer.sat.Solver.TRUE;
import static org.equidyn.infer.sat.Solver.not;
import static org.equidyn.infer.sat.Solver.signed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.equidyn.infer.sat.Circuit;

/**
 * Makes a component's probes answers of one table. An indicator may be true at p and false at q only if some edge {@linkplain Pushes
 * pushes} that way. Where all pairs keep to that, a whole table exists: in each context, whatever a probe below it has.
 *
 * <p>A pair gets its clauses only once a solution breaks them. When that has cost about as much as a probe for every context would, the
 * table is <i>listed</i> instead, and each probe is linked to the contexts that it may be. So the work is never much above the lesser of
 * probes² × edges and probes × contexts.
 */
final class ProbeLinks {
    /** What an edge of a pair counts for, in clauses of a listing. It takes only three, but each round of pairs is another search, and a
     * listing propagates better: on synchronous series, values from 64 to 256 were three times as fast as 16. */
    private static final int PAIR_COST = 128;

    /** So few contexts cost less than a first round would. */
    private static final int FEW_CONTEXTS = 8;

    private final List<EdgeLiterals> edges;
    private final Fiber fiber;
    private final Circuit circuit;
    private final Function<int[], Probe> probeAt;
    private final double contexts;
    private final List<Probe> listed = new ArrayList<>();
    private final List<Probe> unlinked = new ArrayList<>();
    private double listingCost;
    private double spent;

    ProbeLinks(List<EdgeLiterals> edges, Fiber fiber, Circuit circuit, Function<int[], Probe> probeAt) {
        this.edges = edges;
        this.fiber = fiber;
        this.circuit = circuit;
        this.probeAt = probeAt;
        double product = 1;
        for (int first = 0; first < edges.size(); first = endOfSource(edges, first)) {
            product *= endOfSource(edges, first) - first + 1;
        }
        contexts = product;
        listingCost = contexts * (edges.size() + 2) * fiber.size();
    }

    /** The place after the last edge from the source of the edge at a place. */
    static int endOfSource(List<EdgeLiterals> edges, int place) {
        int end = place;
        while (end < edges.size() && edges.get(end).source() == edges.get(place).source()) {
            end++;
        }
        return end;
    }

    void add(Probe probe) {
        if (probe.unknowns() > 0) {
            unlinked.add(probe);
            listingCost += 2 * fiber.size() * Math.min(contexts, Math.pow(2, probe.unknowns()));
        }
    }

    /** Brings the listing up to date, if there is to be one. */
    void prepare() {
        if (listed.isEmpty()
                && (contexts <= FEW_CONTEXTS
                        || (spent > listingCost && circuit.solver().hasRoomFor(listingCost)))) {
            list(new int[edges.size()], 0);
            listed.forEach(this::linkNeighbours);
        }
        if (!listed.isEmpty()) {
            unlinked.forEach(this::linkToListed);
            unlinked.clear();
        }
    }

    boolean isListed() {
        return !listed.isEmpty();
    }

    private void list(int[] context, int first) {
        if (first == edges.size()) {
            listed.add(probeAt.apply(context.clone()));
            return;
        }
        int end = endOfSource(edges, first);
        for (int firstOff = first; firstOff <= end; firstOff++) {
            Arrays.fill(context, first, firstOff, TRUE);
            Arrays.fill(context, firstOff, end, FALSE);
            list(context, end);
        }
    }

    private void linkNeighbours(Probe upper) {
        for (int edge = 0; edge < edges.size(); edge++) {
            if (upper.edges[edge] == TRUE && (endOfSource(edges, edge) == edge + 1 || upper.edges[edge + 1] == FALSE)) {
                int[] below = upper.edges.clone();
                below[edge] = FALSE;
                Probe lower = probeAt.apply(below);
                link(lower, upper);
                link(upper, lower);
            }
        }
    }

    /** The listed contexts know the permissions, so these clauses need only the labels, and no gate. */
    private void linkToListed(Probe probe) {
        for (Probe context : listed) {
            if (mayBe(probe, context)) {
                for (boolean up : new boolean[] {true, false}) {
                    IntList pushes = new IntArrayList();
                    for (int edge = 0; edge < edges.size(); edge++) {
                        boolean on = context.edges[edge] == TRUE;
                        if (edges.get(edge).may(on != up) != FALSE) {
                            pushes.add(signed(probe.edges[edge], !on));
                        }
                    }
                    for (int indicator = 0; indicator < fiber.size(); indicator++) {
                        imply(up ? probe : context, up ? context : probe, indicator, pushes);
                    }
                }
            }
        }
    }

    private static boolean mayBe(Probe probe, Probe context) {
        for (int edge = 0; edge < probe.edges.length; edge++) {
            if (probe.edges[edge] == not(context.edges[edge])) {
                return false;
            }
        }
        return true;
    }

    /** Says that what is true at one probe is true at another, unless an edge pushes. */
    void link(Probe high, Probe low) {
        IntList visible = pushes(high, low, true);
        IntList hidden = fiber.segments() > 1 && fiber.max() > 1 ? pushes(high, low, false) : visible;
        for (int indicator = 0; indicator < fiber.size(); indicator++) {
            imply(high, low, indicator, fiber.isVisible(indicator) ? visible : hidden);
        }
        spent += PAIR_COST * (visible.size() + fiber.size());
    }

    private IntList pushes(Probe high, Probe low, boolean visible) {
        IntList pushes = new IntArrayList();
        for (int place = 0; place < edges.size(); place++) {
            EdgeLiterals edge = edges.get(place);
            int push = circuit.or(
                    push(high.edges[place], low.edges[place], edge.mayRise()),
                    push(low.edges[place], high.edges[place], edge.mayFall()));
            push = visible ? circuit.and(push, edge.mayAct()) : push;
            if (push != FALSE) {
                pushes.add(push);
            }
        }
        return pushes;
    }

    private int push(int on, int off, int permission) {
        return permission == FALSE ? FALSE : circuit.and(circuit.and(on, not(off)), permission);
    }

    private void imply(Probe high, Probe low, int indicator, IntList unless) {
        int size = unless.size();
        unless.add(not(high.answers[indicator]));
        unless.add(low.answers[indicator]);
        circuit.solver().clause(unless);
        unless.size(size);
    }

    /** Links each probe that a solution has in a broken pair to one such partner. Tells whether there was any. */
    boolean repair(PartialTable table) {
        Set<List<Probe>> pairs = new LinkedHashSet<>();
        for (int indicator = 0; indicator < fiber.size(); indicator++) {
            Pushes pushes = table.pushes(indicator);
            Map<BitSet, List<Probe>> trues = table.where(indicator, true);
            Map<BitSet, List<Probe>> falses = table.where(indicator, false);
            if (pair(trues, falses, pushes, (high, low) -> pairs.add(List.of(high, low)))) {
                pair(falses, trues, pushes.reversed(), (low, high) -> pairs.add(List.of(high, low)));
            }
        }
        pairs.forEach(pair -> link(pair.get(0), pair.get(1)));
        return !pairs.isEmpty();
    }

    /** The partner is the one with the fewest unknown edges, which gives the shortest clause. */
    private boolean pair(
            Map<BitSet, List<Probe>> some,
            Map<BitSet, List<Probe>> others,
            Pushes pushes,
            BiConsumer<Probe, Probe> found) {
        if (some.isEmpty() || others.isEmpty()) {
            return false;
        }
        ContextColumns columns = new ContextColumns(others.keySet(), edges.size());
        List<List<Probe>> partners = List.copyOf(others.values());
        boolean any = false;
        for (Map.Entry<BitSet, List<Probe>> group : some.entrySet()) {
            BitSet reached = columns.agreeing(pushes.holding(group.getKey()), group.getKey());
            if (!reached.isEmpty()) {
                any = true;
                Probe partner = reached.stream()
                        .boxed()
                        .flatMap(place -> partners.get(place).stream())
                        .min(Comparator.comparingInt(Probe::unknowns))
                        .orElseThrow();
                group.getValue().forEach(probe -> found.accept(probe, partner));
            }
        }
        return any;
    }
}
