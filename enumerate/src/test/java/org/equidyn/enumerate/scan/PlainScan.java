package org.equidyn.enumerate.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Model;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.twin.PlainFamily;
import org.equidyn.core.twin.PlainModel;
import org.equidyn.core.twin.PlainSpace;
import org.equidyn.enumerate.Space;

/** The slow twin of a scan: checks every member of every class, and adds up what each one shows. */
public final class PlainScan {
    /** A class: its members, and which properties it has, by name. */
    public record Row(BigInteger index, List<PlainModel> members, Set<String> holding) {
        public Weight weight() {
            return new Weight(BigInteger.ONE, BigInteger.valueOf(members.size()));
        }
    }

    public final List<Row> rows = new ArrayList<>();

    /** By class, the number that is tallied: one twin serves one tally. */
    private final Map<BigInteger, Integer> numbers = new HashMap<>();

    public PlainScan(Space space, UpdateScheme scheme, List<RandomProperties.Twin> properties) {
        for (List<PlainModel> members : classes(space)) {
            Set<Set<String>> verdicts = members.stream()
                    .map(member -> holding(member, scheme, properties))
                    .collect(Collectors.toSet());
            assertThat(verdicts).as("the members of a class agree").hasSize(1);
            rows.add(new Row(
                    BigInteger.valueOf(rows.size()),
                    members,
                    verdicts.iterator().next()));
        }
    }

    private static List<List<PlainModel>> classes(Space space) {
        if (!space.network().thresholds().areKnown()) {
            return new PlainFamily(space.network(), space.isNormalizedOnly()).classes();
        }
        RegulatoryGraph graph = space.network().graph();
        List<List<PlainSpace.PlainClass>> factors = IntStream.range(0, graph.size())
                .mapToObj(v -> PlainSpace.classes(space.network(), v, space.isNormalizedOnly()))
                .toList();
        return PlainModel.product(factors).stream()
                .map(classes ->
                        PlainModel.product(classes.stream()
                                        .map(PlainSpace.PlainClass::members)
                                        .toList())
                                .stream()
                                .map(tables -> new PlainModel(
                                        graph.components(), graph.regulations(), tables.toArray(int[][]::new)))
                                .toList())
                .toList();
    }

    /** What the members of some classes have of each unknown threshold. */
    static List<ThresholdResult> thresholds(List<Row> rows, Thresholds known) {
        List<ThresholdResult> results = new ArrayList<>();
        for (Regulation edge : known.unknown()) {
            SortedMap<Integer, BigInteger> counts = new TreeMap<>();
            Arrays.stream(known.possible(edge).toArray()).forEach(threshold -> counts.put(threshold, BigInteger.ZERO));
            rows.forEach(row -> row.members()
                    .forEach(member ->
                            counts.merge(PlainFamily.threshold(member, edge), BigInteger.ONE, BigInteger::add)));
            results.add(new ThresholdResult(edge, counts));
        }
        return results;
    }

    /** For two unknown edges of one source, the signs of their difference among the members, where some graph has another. */
    static Map<List<Regulation>, Set<Integer>> orders(List<Row> rows, Thresholds known) {
        Map<List<Regulation>, Set<Integer>> orders = new HashMap<>();
        for (List<Regulation> pair : PlainModel.product(List.of(known.unknown(), known.unknown()))) {
            Set<Integer> signs = rows.stream()
                    .flatMap(row -> row.members().stream())
                    .map(member -> Integer.compare(
                            PlainFamily.threshold(member, pair.get(0)), PlainFamily.threshold(member, pair.get(1))))
                    .collect(Collectors.toSet());
            boolean narrowed = Arrays.stream(known.possible(pair.get(0)).toArray())
                    .flatMap(one -> Arrays.stream(known.possible(pair.get(1)).toArray())
                            .map(other -> Integer.compare(one, other)))
                    .anyMatch(sign -> !signs.contains(sign) && (sign != 0 || !known.areDistinct()));
            if (narrowed
                    && !rows.isEmpty()
                    && !pair.get(0).equals(pair.get(1))
                    && pair.get(0).source().equals(pair.get(1).source())) {
                orders.put(pair, signs);
            }
        }
        return orders;
    }

    public static Set<String> holding(PlainModel model, UpdateScheme scheme, List<RandomProperties.Twin> properties) {
        Map<Map<Integer, LevelSet>, PlainSystem> systems = new HashMap<>();
        return properties.stream()
                .filter(twin -> twin.holds()
                        .test(systems.computeIfAbsent(twin.held(), held -> new PlainSystem(model, scheme, held))))
                .map(twin -> twin.line().split("\\W")[0])
                .collect(Collectors.toSet());
    }

    public static List<Row> having(List<Row> rows, Collection<String> names) {
        return rows.stream().filter(row -> row.holding().containsAll(names)).toList();
    }

    static Weight weight(List<Row> rows) {
        return rows.stream().map(Row::weight).reduce(Weight.ZERO, Weight::plus);
    }

    /** Some classes by the number that a scan tallies; none if it has no tally. */
    Map<BigInteger, Weight> tally(List<Row> some, Scan scan) {
        Map<Integer, LevelSet> held = new HashMap<>();
        scan.talliedUnder()
                .ranges()
                .forEach(
                        (name, level) -> held.put(scan.space().network().graph().indexOf(name), level));
        Map<BigInteger, Weight> tally = new HashMap<>();
        for (Row row : scan.tallied().isPresent() ? some : List.<Row>of()) {
            int number = numbers.computeIfAbsent(row.index(), index -> {
                PlainSystem system = new PlainSystem(row.members().get(0), scan.scheme(), held);
                return scan.tallied().get() == Tallied.ATTRACTORS
                        ? system.attractors()
                        : system.where(system::isStable).size();
            });
            tally.merge(BigInteger.valueOf(number), row.weight(), Weight::plus);
        }
        return tally;
    }

    /** For each level, the members that have it for a parameter. */
    static List<BigInteger> values(List<Row> rows, int component, int context, int levels) {
        long[] counts = new long[levels];
        rows.forEach(row -> row.members().forEach(member -> counts[member.tables()[component][context]]++));
        return Arrays.stream(counts).mapToObj(BigInteger::valueOf).toList();
    }

    /** For each edge, the classes in which it is observable after Norm. */
    public static Map<Regulation, BigInteger> edges(List<Row> rows, RegulatoryGraph graph) {
        Map<Regulation, BigInteger> counts = new HashMap<>();
        graph.regulations().forEach(edge -> counts.put(edge, BigInteger.ZERO));
        for (Row row : rows) {
            Model normal = row.members().get(0).toModel().normalize();
            // A graph keeps its edges' order when their thresholds move.
            List<Regulation> moved = row.members().get(0).edges();
            counts.replaceAll((edge, count) ->
                    normal.isObservable(moved.get(graph.regulations().indexOf(edge)))
                            ? count.add(BigInteger.ONE)
                            : count);
        }
        return counts;
    }
}
