package org.equidyn.enumerate.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.checker.plan.SymbolicOptions;
import org.equidyn.checker.question.Strategy;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.enumerate.run.ScanEngine;
import org.equidyn.space.index.Sampler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A scan equals a plain check of every single parametrization, on either engine and however it is cut. */
class ScanTwinTest {
    /** Cases are drawn until in so many of them some classes pass and some fail. */
    private static final int CASES = Integer.getInteger("equidyn.cases", 25);

    private static final int MAX_WORK = 12_000;

    private static Space space(Random random, Function<Random, Network> networks, int maxWork) {
        while (true) {
            Network network = networks.apply(random);
            Space space = random.nextInt(8) == 0 ? Space.of(network).normalizedOnly() : Space.of(network);
            long size = space.count()
                    .parametrizations()
                    .value()
                    .orElseThrow()
                    .min(BigInteger.valueOf(maxWork))
                    .longValue();
            long states = network.graph().components().stream()
                    .mapToLong(component -> component.maxLevel() + 1)
                    .reduce(1, (a, b) -> a * b);
            if (size * states <= maxWork && (size > 100 || random.nextInt(40) == 0)) {
                return space;
            }
        }
    }

    @Test
    void scansAgreeWithTheCheckOfEveryParametrization() {
        compareCases(random -> RandomNetworks.network(random, 4, 1 + random.nextInt(3), 6, 100), MAX_WORK);
    }

    @Test
    @Tag("slow")
    void scansOfUnknownThresholdsAgreeWithTheCheckOfEveryGraph() {
        compareCases(random -> RandomNetworks.withUnknownThresholds(random, 3, 4), 3 * MAX_WORK);
    }

    private static void compareCases(Function<Random, Network> networks, int maxWork) {
        int decided = 0;
        for (long seed = 0; decided < CASES && seed < 20L * CASES; seed++) {
            try {
                Random random = new Random(seed * 7919);
                decided += compare(space(random, networks, maxWork), random) ? 1 : 0;
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(decided).as("cases in which some classes pass and some fail").isEqualTo(CASES);
    }

    private static boolean compare(Space space, Random random) {
        RegulatoryGraph graph = space.network().graph();
        UpdateScheme scheme = UpdateScheme.values()[random.nextInt(2)];
        RandomProperties generator = new RandomProperties(random, graph);
        List<RandomProperties.Twin> twins = IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(number -> generator.next("p" + number))
                .toList();
        PlainScan plain = new PlainScan(space, scheme, twins);
        Scan.Builder builder = Scan.of(space).update(scheme);
        twins.forEach(twin -> builder.require(Property.parse(twin.line(), graph)));
        if (random.nextBoolean()) {
            String held = graph.component(0).name() + "=" + RandomProperties.range(random, graph, 0);
            builder.tally(
                    Tallied.values()[random.nextInt(2)],
                    random.nextInt(3) == 0 ? Perturbation.parse(held, graph) : Perturbation.NONE);
        }
        Weight passing = Weight.ZERO;
        for (int lanes : new int[] {1 + random.nextInt(8), 1 + random.nextInt(200), 1 << 14}) {
            Scan scan =
                    builder.maxLanes(lanes).countEachAlone(random.nextBoolean()).build(on(ScanEngine.EXPLICIT));
            assertThat(scan.total()).isEqualTo(PlainScan.weight(plain.rows));
            compareRanges(scan, plain, ScanEngine.EXPLICIT, random);
            passing = scan.run().passing();
        }
        for (boolean alone : List.of(false, true)) {
            builder.symbolic(
                    new SymbolicOptions(random.nextInt(Strategy.Kind.values().length), 2 + random.nextInt(50)));
            compareRanges(
                    builder.countEachAlone(alone).build(on(ScanEngine.SYMBOLIC)), plain, ScanEngine.SYMBOLIC, random);
        }
        compareSets(builder.build(), plain, random);
        long seed = random.nextLong();
        builder.maxLanes(1 + random.nextInt(100))
                .countEachAlone(random.nextBoolean())
                .sample(70, seed);
        for (ScanEngine engine : List.of(ScanEngine.EXPLICIT, ScanEngine.SYMBOLIC)) {
            compareSample(builder.build(on(engine)), plain, seed, engine, random);
        }
        return !passing.isZero() && passing.classes().intValue() < plain.rows.size();
    }

    /** Sets from either engine, and from scans that share nothing, are combined. */
    private static void compareSets(Scan scan, PlainScan plain, Random random) {
        Execution one = on(ScanEngine.values()[random.nextInt(3)]);
        Execution other = on(ScanEngine.values()[random.nextInt(3)]);
        List<Property> last = scan.properties()
                .subList(scan.properties().size() - 1, scan.properties().size());
        ClassSet all = ClassSet.of(scan.space(), one);
        ClassSet some = all.where(last, scan.scheme(), one);
        ClassSet passing = scan.run(scan.positions(), other).passingClasses(other);
        List<PlainScan.Row> someRows =
                PlainScan.having(plain.rows, List.of(last.get(0).name()));
        List<PlainScan.Row> passingRows = PlainScan.having(plain.rows, names(scan));
        compareSet(passing, plain, passingRows, random);
        compareSet(
                all.minus(some).or(passing),
                plain,
                plain.rows.stream()
                        .filter(row -> !someRows.contains(row) || passingRows.contains(row))
                        .toList(),
                random);
        assertThat(some.weight()).isEqualTo(PlainScan.weight(someRows));
        assertThat(some.and(passing)).isEqualTo(passing).hasSameHashCodeAs(passing);
        assertThat(some.where(scan.properties(), scan.scheme(), other)).isEqualTo(passing);
        assertThat(some.equals(all)).isEqualTo(someRows.size() == plain.rows.size());
    }

    private static void compareSet(ClassSet set, PlainScan plain, List<PlainScan.Row> rows, Random random) {
        Network network = set.space().network();
        assertThat(set.weight()).isEqualTo(PlainScan.weight(rows));
        assertThat(set.isEmpty()).isEqualTo(rows.isEmpty());
        compareListed(set.stream().toList(), rows);
        if (!rows.isEmpty()) {
            int place = random.nextInt(rows.size());
            compareListed(List.of(set.get(BigInteger.valueOf(place))), List.of(rows.get(place)));
        }
        assertThat(set.edges()).isEqualTo(PlainScan.edges(rows, network.graph()));
        assertThat(set.parameters()).isEqualTo(parameters(plain, rows, network.graph()));
        assertThat(set.thresholds()).isEqualTo(PlainScan.thresholds(rows, network.thresholds()));
        assertThat(signs(set.orders())).isEqualTo(PlainScan.orders(rows, network.thresholds()));
    }

    private static Execution on(ScanEngine engine) {
        return Execution.defaults().withEngine(engine);
    }

    private static List<PlainScan.Row> candidates(Scan scan, PlainScan plain, ScanResult result) {
        return PlainScan.having(
                plain.rows,
                result.properties().stream()
                        .filter(property -> property.constraint() && !scan.countsEachAlone())
                        .map(property -> property.property().name())
                        .toList());
    }

    private static void compareRanges(Scan scan, PlainScan plain, ScanEngine engine, Random random) {
        ScanResult whole = scan.run();
        List<PlainScan.Row> candidates = candidates(scan, plain, whole);
        assertThat(scan.positions().size()).isEqualTo(candidates.size());
        compareResult(whole, plain, candidates);
        compareParts(whole, plain, candidates, engine, random);
        List<String> needed =
                whole.contradiction(on(engine)).stream().map(Property::name).toList();
        assertThat(needed.isEmpty()).isEqualTo(!whole.passing().isZero() || plain.rows.isEmpty());
        for (String name : needed) {
            assertThat(PlainScan.having(plain.rows, needed)).isEmpty();
            assertThat(PlainScan.having(
                            plain.rows,
                            needed.stream().filter(other -> !other.equals(name)).toList()))
                    .isNotEmpty();
        }
    }

    private static void compareSample(Scan scan, PlainScan plain, long seed, ScanEngine engine, Random random) {
        ScanResult whole = scan.run();
        List<PlainScan.Row> candidates = candidates(scan, plain, whole);
        List<PlainScan.Row> drawn = IntStream.range(0, candidates.isEmpty() ? 0 : 70)
                .mapToObj(draw -> new Sampler(seed).draw(draw, BigInteger.valueOf(candidates.size())))
                .map(number -> candidates.get(number.intValue()))
                .toList();
        compareResult(whole, plain, drawn);
        compareParts(whole, plain, drawn, engine, random);
    }

    private static void compareParts(
            ScanResult whole, PlainScan plain, List<PlainScan.Row> positions, ScanEngine engine, Random random) {
        Scan scan = whole.scan();
        int[] cuts = IntStream.concat(IntStream.of(0, positions.size()), random.ints(2, 0, positions.size() + 1))
                .sorted()
                .toArray();
        List<ScanResult> parts = new ArrayList<>();
        for (int part = 0; part < 3; part++) {
            Range range = new Range(BigInteger.valueOf(cuts[part]), BigInteger.valueOf(cuts[part + 1]));
            List<PlainScan.Row> rows = positions.subList(cuts[part], cuts[part + 1]);
            Execution execution = on(engine).withThreads(1 + random.nextInt(3));
            List<DynamicsClass> listed = new ArrayList<>();
            ScanResult result = scan.run(range, execution, listed::add);
            compareResult(result, plain, rows);
            compareListed(listed, PlainScan.having(rows, names(scan)));
            List<DynamicsClass> first = new ArrayList<>();
            scan.runToFirst(range, execution, first::add);
            assertThat(first).isEqualTo(listed.stream().limit(1).toList());
            parts.add(scan.parseResult(result.toText()));
        }
        assertThat(parts.get(0).merge(parts.get(1)).merge(parts.get(2)).toText())
                .isEqualTo(whole.toText());
        assertThat(parts.get(0).merge(parts.get(1).merge(parts.get(2))).toText())
                .isEqualTo(whole.toText());
    }

    private static List<String> names(Scan scan) {
        return scan.properties().stream().map(Property::name).toList();
    }

    private static void compareListed(List<DynamicsClass> listed, List<PlainScan.Row> rows) {
        assertThat(listed.stream()
                        .map(found -> found.index() + " " + found.size() + " " + found.representative())
                        .toList())
                .isEqualTo(rows.stream()
                        .map(row -> row.index() + " " + row.members().size() + " "
                                + row.members().get(0).toModel())
                        .toList());
    }

    private static void compareResult(ScanResult result, PlainScan plain, List<PlainScan.Row> rows) {
        List<String> names = names(result.scan());
        List<PlainScan.Row> passing = PlainScan.having(rows, names);
        assertThat(result.passing()).as("%s", result.scan().properties()).isEqualTo(PlainScan.weight(passing));
        for (int number = 0; number < names.size(); number++) {
            PropertyResult property = result.properties().get(number);
            List<PlainScan.Row> counted = property.constraint() ? plain.rows : rows;
            assertThat(property.remaining())
                    .isEqualTo(PlainScan.weight(PlainScan.having(counted, names.subList(0, number + 1))));
            Weight alone = PlainScan.weight(PlainScan.having(counted, List.of(names.get(number))));
            if (property.alone().isPresent() || result.scan().countsEachAlone()) {
                assertThat(property.alone()).contains(alone);
            }
        }
        RegulatoryGraph graph = result.scan().space().network().graph();
        assertThat(result.tally()).isEqualTo(plain.tally(passing, result.scan()));
        assertThat(result.edges()).isEqualTo(PlainScan.edges(passing, graph));
        assertThat(result.parameters()).isEqualTo(parameters(plain, passing, graph));
        Thresholds known = result.scan().space().network().thresholds();
        assertThat(result.thresholds()).isEqualTo(PlainScan.thresholds(passing, known));
        assertThat(signs(result.orders())).isEqualTo(PlainScan.orders(passing, known));
    }

    private static Map<List<Regulation>, Set<Integer>> signs(List<ThresholdOrder> found) {
        Map<List<Regulation>, Set<Integer>> orders = new HashMap<>();
        for (ThresholdOrder order : found) {
            orders.put(
                    List.of(order.first(), order.second()),
                    signs(sign -> order.relation().holds(sign, 0)));
            orders.put(
                    List.of(order.second(), order.first()),
                    signs(sign -> order.relation().holds(0, sign)));
        }
        return orders;
    }

    private static Set<Integer> signs(Predicate<Integer> test) {
        return Stream.of(-1, 0, 1).filter(test).collect(Collectors.toSet());
    }

    private static List<ParameterResult> parameters(
            PlainScan plain, List<PlainScan.Row> passing, RegulatoryGraph graph) {
        List<ParameterResult> parameters = new ArrayList<>();
        for (int v = 0; v < graph.size(); v++) {
            int levels = graph.component(v).maxLevel() + 1;
            for (int context = 0;
                    !graph.component(v).input() && context < graph.contexts(v).size();
                    context++) {
                List<BigInteger> before = PlainScan.values(plain.rows, v, context, levels);
                LevelSet possible = LevelSet.of(IntStream.range(0, levels)
                        .filter(level -> before.get(level).signum() > 0)
                        .toArray());
                if (possible.size() > 1) {
                    parameters.add(
                            new ParameterResult(v, context, possible, PlainScan.values(passing, v, context, levels)));
                }
            }
        }
        parameters.sort(Comparator.comparing(parameter -> !parameter.isFixed()));
        return parameters;
    }
}
