package org.equidyn.space.thresholds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.Thresholds;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.NetworkIndex;
import org.equidyn.space.index.ProductIndex;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.TableSpace;

/**
 * A space, as the components of its graphs. One whose thresholds are all known is a family of one graph. Here an <i>edge</i> is the number of an unknown one, in the order of
 * {@link Thresholds#unknown()}, and a <i>place</i> is the number of an open component among the open ones. Immutable.
 */
public final class GraphFamily {
    /** The longest table that a row of classes can have. */
    private static final int MAX_REMEMBERED = 1 << 16;

    private final Network network;
    private final List<Regulation> edges;
    private final List<ComponentSpace> all;
    private final List<ComponentFamily> open = new ArrayList<>();
    private final List<ThresholdGroup> groups = new ArrayList<>();
    private final List<int[]> bySource = new ArrayList<>();
    private final int[] places;
    private final int[] componentPlaces;
    private final int[] groupOf;
    private final boolean fixedAreAdmissible;

    /** Every row of a listing asks for the same ones. */
    private final Map<Integer, int[]> fixedTables = new ConcurrentHashMap<>();

    public GraphFamily(Network network, boolean normalizedOnly) {
        this.network = network;
        edges = network.thresholds().unknown();
        places = new int[edges.size()];
        groupOf = new int[edges.size()];
        Map<String, IntArrayList> into = new HashMap<>();
        Map<String, IntArrayList> outOf = new LinkedHashMap<>();
        for (int edge = 0; edge < edges.size(); edge++) {
            into.computeIfAbsent(edges.get(edge).target(), name -> new IntArrayList())
                    .add(edge);
            outOf.computeIfAbsent(edges.get(edge).source(), name -> new IntArrayList())
                    .add(edge);
        }
        all = ComponentSpace.of(network, normalizedOnly);
        fixedAreAdmissible = all.stream().filter(ComponentSpace::isFixed).allMatch(ComponentSpace::admitsFixedTable);
        componentPlaces = new int[all.size()];
        for (ComponentSpace component : all) {
            componentPlaces[component.index()] = component.isFixed() ? -1 : open.size();
            if (!component.isFixed()) {
                int[] unknown =
                        into.getOrDefault(component.name(), new IntArrayList()).toIntArray();
                Arrays.stream(unknown).forEach(edge -> places[edge] = open.size());
                open.add(new ComponentFamily(component, unknown));
            }
        }
        for (IntArrayList out : outOf.values()) {
            bySource.add(out.toIntArray());
            if (network.thresholds().areDistinct()) {
                addGroup(out.toIntArray());
            } else {
                out.forEach(edge -> addGroup(edge));
            }
        }
    }

    private void addGroup(int... members) {
        Arrays.stream(members).forEach(edge -> groupOf[edge] = groups.size());
        int own = Arrays.stream(members).filter(this::isOwn).findAny().orElse(-1);
        groups.add(new ThresholdGroup(
                Arrays.stream(members).filter(edge -> edge != own).toArray(), own, possible(members[0])));
    }

    public Network network() {
        return network;
    }

    /** If not, the space is empty. */
    public boolean fixedAreAdmissible() {
        return fixedAreAdmissible;
    }

    public int edges() {
        return edges.size();
    }

    /** An edge's thresholds. */
    public LevelSet possible(int edge) {
        return network.thresholds().possible(edges.get(edge));
    }

    /** Whether an edge is its target's own. */
    public boolean isOwn(int edge) {
        return edges.get(edge).source().equals(edges.get(edge).target());
    }

    /** The place of an edge's target. */
    public int place(int edge) {
        return places[edge];
    }

    /** Every component, on the first graph. */
    public List<ComponentSpace> all() {
        return all;
    }

    /** The open components, by place. */
    public List<ComponentFamily> open() {
        return open;
    }

    /** The open components, by place, on the first graph. */
    public List<ComponentSpace> components() {
        return open.stream().map(ComponentFamily::first).toList();
    }

    /** The tables of each open component on the first graph. */
    public List<TableSpace> tables() {
        return components().stream().map(ComponentSpace::tables).toList();
    }

    /** The index of the component at a place. */
    public int component(int place) {
        return open.get(place).first().index();
    }

    /** The place of the component at an index, or -1 if it is fixed. */
    public int placeOf(int component) {
        return componentPlaces[component];
    }

    /** A fixed component's table. */
    public int[] fixedTable(int component) {
        int[] table = fixedTables.get(component);
        if (table == null) {
            table = network.allowed(component).toList().stream()
                    .mapToInt(LevelSet::min)
                    .toArray();
            if (table.length <= MAX_REMEMBERED) {
                fixedTables.put(component, table);
            }
        }
        return table.clone();
    }

    /** Whether every threshold is known. */
    public boolean isOneGraph() {
        return edges.isEmpty();
    }

    /** The classes, numbered; or the parametrizations, each as a class of its own. */
    public NetworkIndex index(Counted counted, Execution execution) {
        boolean classes = counted == Counted.CLASSES;
        if (isOneGraph()) {
            return new ProductIndex(
                    components(), tables(), classes ? TableIndex::ofClasses : TableIndex::ofTables, execution);
        }
        return classes ? new ThresholdIndex(this, execution) : MemberIndex.of(this, execution);
    }

    /** The members of one parametrization's class, each as a class of its own. */
    public NetworkIndex members(int[] thresholds, int[][] tables, Execution execution) {
        if (!isOneGraph()) {
            return MemberIndex.ofClass(this, thresholds, tables, execution);
        }
        List<TableSpace> boxes = IntStream.range(0, tables.length)
                .mapToObj(place -> open.get(place).space(ComponentFamily.KNOWN).classOf(tables[place]))
                .toList();
        return new ProductIndex(components(), boxes, TableIndex::ofTables, execution);
    }

    /** The groups, in the order of their edges. */
    public List<ThresholdGroup> groups() {
        return groups;
    }

    /** The number of an edge's group. */
    public int groupOf(int edge) {
        return groupOf[edge];
    }

    /** The edges out of each component that has some, ascending. */
    public List<int[]> bySource() {
        return bySource;
    }

    /** The own edge of a source, numbered as in {@link #bySource}, if it has one that does not act; otherwise -1. */
    public int silentOwnEdge(int source, IntPredicate acts) {
        return Arrays.stream(bySource.get(source))
                .filter(edge -> isOwn(edge) && !acts.test(edge))
                .findAny()
                .orElse(-1);
    }

    /** The pairs of edges with one source, in lexicographic order. */
    public List<int[]> siblings() {
        List<int[]> pairs = new ArrayList<>();
        for (int[] out : bySource) {
            for (int first = 0; first < out.length; first++) {
                for (int second = first + 1; second < out.length; second++) {
                    pairs.add(new int[] {out[first], out[second]});
                }
            }
        }
        return pairs;
    }

    /** The thresholds of the graph with a number. Each graph has one, below {@link Thresholds#graphs()}. */
    public int[] graph(BigInteger number) {
        int[] thresholds = new int[edges()];
        BigInteger rest = number;
        for (ThresholdGroup group : groups) {
            int[] members = group.edges();
            Placements placements = new Placements(members, group.possible());
            BigInteger[] parts = rest.divideAndRemainder(placements.size());
            placements.write(parts[1], thresholds);
            rest = parts[0];
        }
        return thresholds;
    }
}
