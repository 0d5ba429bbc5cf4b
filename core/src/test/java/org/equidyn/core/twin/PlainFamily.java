package org.equidyn.core.twin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;

/** The slow twin of a space with unknown thresholds: builds every graph, and compares whole transition systems. */
public final class PlainFamily {
    private final Network network;
    private final List<Regulation> unknown;
    private final List<List<Integer>> graphs;
    /** By component: for each of its step functions, the clamped table at each own threshold that has a member. */
    private final List<Map<List<Integer>, TreeMap<Integer, int[]>>> byOwn = new ArrayList<>();

    private final Map<Set<String>, List<PlainModel>> classes = new HashMap<>();

    public PlainFamily(Network network, boolean normalizedOnly) {
        this.network = network;
        unknown = network.thresholds().unknown();
        graphs = PlainModel.product(unknown.stream()
                        .map(edge -> Arrays.stream(
                                        network.thresholds().possible(edge).toArray())
                                .boxed()
                                .toList())
                        .toList())
                .stream()
                .filter(this::isGraph)
                .toList();
        network.graph().components().forEach(component -> byOwn.add(new HashMap<>()));
        graphs.forEach(thresholds -> add(thresholds, normalizedOnly));
    }

    private boolean isGraph(List<Integer> thresholds) {
        return !network.thresholds().areDistinct()
                || IntStream.range(0, unknown.size())
                                .mapToObj(edge -> unknown.get(edge).source() + "@" + thresholds.get(edge))
                                .distinct()
                                .count()
                        == unknown.size();
    }

    private void add(List<Integer> thresholds, boolean normalizedOnly) {
        Network one = network.withThresholds(
                thresholds.stream().mapToInt(threshold -> threshold).toArray());
        RegulatoryGraph graph = one.graph();
        List<List<int[]>> tables = new ArrayList<>();
        for (int v = 0; v < graph.size(); v++) {
            List<int[]> members = new ArrayList<>();
            for (PlainSpace.PlainClass found : PlainSpace.classes(one, v, normalizedOnly)) {
                members.addAll(found.members());
                PlainModel alone = new PlainModel(graph.components(), graph.regulations(), new int[graph.size()][]);
                alone.tables()[v] = found.clamped();
                byOwn.get(v)
                        .computeIfAbsent(steps(alone, v), key -> new TreeMap<>())
                        .put(own(alone, v), found.clamped());
            }
            tables.add(members);
        }
        for (List<int[]> choice : PlainModel.product(tables)) {
            PlainModel model = new PlainModel(graph.components(), graph.regulations(), choice.toArray(int[][]::new));
            classes.computeIfAbsent(model.transitions(UpdateScheme.ASYNCHRONOUS), system -> new ArrayList<>())
                    .add(model);
        }
    }

    private static List<Integer> steps(PlainModel model, int v) {
        return model.states().stream().map(state -> model.step(v, state)).toList();
    }

    private int own(PlainModel model, int v) {
        String name = model.components().get(v).name();
        return network.thresholds().isUnknown(name, name) ? threshold(model, new Regulation(name, 1, name)) : 0;
    }

    /** The threshold that a model gives the one edge of a pair; 0 if it has none. */
    public static int threshold(PlainModel model, Regulation edge) {
        return model.edges().stream()
                .filter(other ->
                        other.source().equals(edge.source()) && other.target().equals(edge.target()))
                .mapToInt(Regulation::threshold)
                .sum();
    }

    public int graphs() {
        return graphs.size();
    }

    /** Each class's members, in the manual's order. The representative comes first. */
    public List<List<PlainModel>> classes() {
        Map<int[], List<PlainModel>> ordered = new TreeMap<>(Arrays::compare);
        for (List<PlainModel> members : classes.values()) {
            ordered.put(
                    rank(members.get(0)),
                    members.stream()
                            .sorted(Comparator.comparing(this::rankInClass, Arrays::compare))
                            .toList());
        }
        assertThat(ordered).as("classes differ in what orders them").hasSameSizeAs(classes);
        return List.copyOf(ordered.values());
    }

    private int[] rankInClass(PlainModel model) {
        return Stream.of(
                        IntStream.range(0, byOwn.size()).map(v -> own(model, v)),
                        unknown.stream().mapToInt(edge -> threshold(model, edge)),
                        Arrays.stream(model.tables()).flatMapToInt(Arrays::stream))
                .flatMapToInt(part -> part)
                .toArray();
    }

    private int[] rank(PlainModel model) {
        PlainModel minimal = model.normalize().minimize();
        List<Integer> rank = new ArrayList<>();
        List<Integer> tables = new ArrayList<>();
        for (int v = 0; v < byOwn.size(); v++) {
            String name = model.components().get(v).name();
            unknown.stream()
                    .filter(edge -> edge.target().equals(name))
                    .forEach(edge -> rank.add(threshold(minimal, edge) > 0 ? 0 : 1));
            TreeMap<Integer, int[]> members = byOwn.get(v).get(steps(model, v));
            rank.addAll(members.keySet());
            rank.add(-1);
            Arrays.stream(members.firstEntry().getValue()).forEach(tables::add);
        }
        unknown.stream()
                .filter(edge -> !edge.source().equals(edge.target()))
                .sorted(Comparator.comparing(edge -> !network.thresholds().isUnknown(edge.source(), edge.source())
                        || threshold(minimal, new Regulation(edge.source(), 1, edge.source())) > 0))
                .forEach(edge -> rank.add(threshold(minimal, edge)));
        return Stream.concat(rank.stream(), tables.stream())
                .mapToInt(digit -> digit)
                .toArray();
    }
}
