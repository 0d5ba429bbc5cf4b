package org.equidyn.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded random wiring with stable states that some model on it has. A tenth of the components are inputs. Each other one follows the
 * majority of three earlier ones, or of 20 if it is a hub, and has one more edge, from anywhere, that does nothing. Half of the levels are blank.
 */
final class PlantedWiring {
    private static final int HUB_EVERY = 25;

    private record Edge(int source, boolean activates) {}

    private PlantedWiring() {}

    /** Writes the two files, and gives the arguments that name them. */
    static List<String> write(int components, int rows) throws IOException {
        Random random = new Random(1);
        int inputs = components / 10;
        List<List<Edge>> acting = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        IntStream.range(0, components).forEach(v -> lines.add((v < inputs ? "input g" : "component g") + v));
        for (int v = 0; v < components; v++) {
            int count = v < inputs ? 0 : Math.min(v, v % HUB_EVERY == 0 ? 20 : 3);
            List<Edge> edges = new ArrayList<>();
            random.ints(0, Math.max(1, v))
                    .distinct()
                    .limit(count)
                    .forEach(source -> edges.add(new Edge(source, random.nextInt(3) > 0)));
            acting.add(List.copyOf(edges));
            if (v >= inputs) {
                edges.add(new Edge(random.nextInt(v, components), random.nextBoolean()));
            }
            for (Edge edge : edges) {
                lines.add("g" + edge.source + (edge.activates ? " ->? g" : " -|? g") + v);
            }
        }
        String name = "planted-" + components + "-" + rows;
        Stream<String> table = Stream.concat(
                Stream.of(LargeTables.row("name", IntStream.range(0, components).mapToObj(v -> "g" + v))),
                IntStream.range(0, rows).mapToObj(row -> LargeTables.row("s" + row, stableState(acting, random))));
        return List.of(
                LargeTables.write(name + ".regnet", lines.stream()),
                "--observations",
                LargeTables.write(name + ".csv", table));
    }

    private static Stream<String> stableState(List<List<Edge>> acting, Random random) {
        BitSet on = new BitSet();
        for (int v = 0; v < acting.size(); v++) {
            long pushing = acting.get(v).stream()
                    .filter(edge -> on.get(edge.source) == edge.activates)
                    .count();
            on.set(
                    v,
                    acting.get(v).isEmpty()
                            ? random.nextBoolean()
                            : 2 * pushing > acting.get(v).size());
        }
        return IntStream.range(0, acting.size()).mapToObj(v -> random.nextBoolean() ? "" : on.get(v) ? "1" : "0");
    }
}
