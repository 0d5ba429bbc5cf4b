package org.equidyn.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.Effect;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.twin.PlainModel;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.scan.PlainScan;
import org.equidyn.enumerate.scan.PlainSystem;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.RandomProperties;
import org.equidyn.enumerate.scan.Witness;
import org.equidyn.infer.Inference.Extra;
import org.junit.jupiter.api.Test;

/** An inference equals a plain check of every parametrization, with and without the methods that only narrow spaces allow. */
class InferenceTwinTest {
    private static final int CASES = Integer.getInteger("equidyn.cases", 60);
    private static final int MAX_WORK = 12_000;

    private record Case(Space space, UpdateScheme scheme, List<RandomProperties.Twin> twins, PlainScan plain) {
        Case(Space space, UpdateScheme scheme, List<RandomProperties.Twin> twins) {
            this(space, scheme, twins, new PlainScan(space, scheme, twins));
        }

        RegulatoryGraph graph() {
            return space.network().graph();
        }

        List<PlainScan.Row> passing() {
            return PlainScan.having(
                    plain.rows, properties().stream().map(Property::name).toList());
        }

        List<Property> properties() {
            return twins.stream()
                    .map(twin -> Property.parse(twin.line(), graph()))
                    .toList();
        }

        Inference inference() {
            return Inference.of(space).update(scheme).require(properties());
        }
    }

    @Test
    void anyProperties() {
        compareCases(
                random -> RandomNetworks.network(random, 4, 1 + random.nextInt(3), 6, 100),
                InferenceTwinTest::anyProperties);
    }

    @Test
    void unknownThresholds() {
        compareCases(random -> RandomNetworks.withUnknownThresholds(random, 3, 4), InferenceTwinTest::anyProperties);
    }

    @Test
    void observationsWithTheirForcedLevels() {
        compareCases(
                random -> RandomNetworks.network(random, 4, 1 + random.nextInt(2), 8, 100),
                (random, graph) -> observations(random, graph).stream()
                        .map(PlainSeries::twin)
                        .toList());
    }

    /** Here an effect that a label demands may lie where Can hides it, so that table and dynamics differ. */
    @Test
    void selfRegulationWithDemandedEffects() {
        int[] hidden = {0};
        for (long seed = 0; seed < 4 * CASES; seed++) {
            Random random = new Random(seed * 7919);
            Space space = space(random, InferenceTwinTest::selfRegulated);
            List<RandomProperties.Twin> twins = observations(
                            random, space.network().graph())
                    .stream()
                    .limit(random.nextInt(3))
                    .map(PlainSeries::twin)
                    .toList();
            Case given = new Case(space, UpdateScheme.ASYNCHRONOUS, twins);
            compare(given, random, seed);
            PlainScan.edges(given.passing(), given.graph())
                    .forEach((edge, classes) -> hidden[0] += !edge.label().allows(Effect.NONE)
                                    && classes.intValue() < given.passing().size()
                            ? 1
                            : 0);
        }
        assertThat(hidden[0])
                .as("demanded effects that are not in all dynamics")
                .isGreaterThan(CASES / 4);
    }

    private static Network selfRegulated(Random random) {
        List<Component> components = List.of(
                new Component("g0", 2 + random.nextInt(2)),
                new Component("g1", 1 + random.nextInt(2), true),
                new Component("g2", 1, true));
        RegulatoryGraph graph = RandomNetworks.graph(random, components, 12);
        if (graph.contexts(0).ownAxis() < 0) {
            return selfRegulated(random);
        }
        Network network = random.nextBoolean() ? Network.of(graph) : RandomNetworks.network(random, graph, 3000);
        return network.relabel(label -> random.nextBoolean() ? label.without(Effect.NONE) : label);
    }

    private static List<RandomProperties.Twin> anyProperties(Random random, RegulatoryGraph graph) {
        RandomProperties generator = new RandomProperties(random, graph);
        return IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(number -> generator.next("p" + number))
                .toList();
    }

    private static List<PlainSeries> observations(Random random, RegulatoryGraph graph) {
        return IntStream.range(0, 1 + random.nextInt(4))
                .mapToObj(number -> PlainSeries.random("p" + number, random, graph))
                .toList();
    }

    private static Space space(Random random, Function<Random, Network> networks) {
        while (true) {
            Network network = networks.apply(random);
            Space space = random.nextInt(8) == 0 ? Space.of(network).normalizedOnly() : Space.of(network);
            double size = space.count()
                    .parametrizations()
                    .value()
                    .map(BigInteger::doubleValue)
                    .orElse(1e9);
            long states = network.graph().components().stream()
                    .mapToLong(one -> one.maxLevel() + 1)
                    .reduce(1, (a, b) -> a * b);
            double tables = IntStream.range(0, network.graph().size())
                    .mapToDouble(v -> network.allowed(v).toList().stream()
                            .mapToDouble(LevelSet::size)
                            .reduce(1, (a, b) -> a * b))
                    .sum();
            if (size * states <= MAX_WORK && tables <= MAX_WORK && (size > 30 || random.nextInt(20) == 0)) {
                return space;
            }
        }
    }

    private static void compareCases(
            Function<Random, Network> networks,
            BiFunction<Random, RegulatoryGraph, List<RandomProperties.Twin>> properties) {
        int some = 0;
        int none = 0;
        for (long seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919);
            Space space = space(random, networks);
            Case given = new Case(
                    space,
                    UpdateScheme.values()[random.nextInt(2)],
                    properties.apply(random, space.network().graph()));
            compare(given, random, seed);
            some += !given.passing().isEmpty() && given.passing().size() < given.plain.rows.size() ? 1 : 0;
            none += given.passing().isEmpty() ? 1 : 0;
        }
        assertThat(some).as("cases in which some classes pass and some fail").isGreaterThan(CASES / 8);
        assertThat(none).as("cases in which none passes").isGreaterThan(CASES / 8);
    }

    private static void compare(Case given, Random random, long seed) {
        for (Inference inference : List.of(given.inference(), given.inference().asIfWide())) {
            Inference asked = inference
                    .seed(random.nextInt(3))
                    .limit(1 + random.nextInt(6))
                    .within(Duration.ofMinutes(10));
            try {

                compare(given, asked.run());
                if (!given.passing().isEmpty()) {
                    compare(given, asked.ask(Extra.values()).run());
                }

            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(
                        "seed " + seed + ", narrow " + asked.hasNarrowMethods() + ": " + asked.properties(), e);
            }
        }
    }

    private static void compare(Case given, InferenceResult result) {
        List<PlainScan.Row> passing = given.passing();
        assertThat(result.ending()).isEqualTo(InferenceResult.Ending.DONE);
        assertThat(result.consistent()).contains(!passing.isEmpty());
        if (passing.isEmpty()) {
            compareContradiction(
                    given, result.contradiction().stream().map(Property::name).toList());
            return;
        }
        result.models().forEach(found -> compareModel(given, found));
        Function<Model, Object> identity = Model::key;
        List<Model> wanted =
                passing.stream().map(row -> row.members().get(0).toModel()).toList();
        if (result.inference().asks(Extra.EDGES)) {
            compareEdges(given, result);
            compareLevels(given, result);
            int fewest = passing.stream()
                    .mapToInt(row ->
                            row.members().get(0).normalize().minimize().edges().size())
                    .min()
                    .orElseThrow();
            assertThat(result.fewestEdges()).contains(new InferenceResult.FewestEdges(fewest, fewest));
            identity = model -> Set.copyOf(model.minimize().graph().regulations());
            wanted = wanted.stream()
                    .filter(model -> model.minimize().graph().regulations().size() == fewest)
                    .toList();
        }
        List<Object> all = wanted.stream().map(identity).distinct().toList();
        int limit = result.inference().limit();
        assertThat(result.models().stream()
                        .map(InferredModel::model)
                        .map(identity)
                        .toList())
                .doesNotHaveDuplicates()
                .hasSize(Math.min(limit, all.size()))
                .isSubsetOf(all);
        assertThat(result.hasAllModels()).isEqualTo(all.size() < limit);
    }

    private static void compareContradiction(Case given, List<String> names) {
        assertThat(PlainScan.having(given.plain.rows, names)).isEmpty();
        for (String name : names) {
            List<String> rest =
                    names.stream().filter(other -> !other.equals(name)).toList();
            assertThat(PlainScan.having(given.plain.rows, rest))
                    .as("without " + name)
                    .isNotEmpty();
        }
    }

    private static void compareModel(Case given, InferredModel found) {
        assertThat(given.passing().stream()
                        .flatMap(row -> row.members().stream())
                        .map(PlainModel::toModel))
                .contains(found.model());
        assertThat(found.witnesses().stream().map(Witness::property))
                .containsAll(given.properties().stream()
                        .filter(property -> Witness.exists(property, true))
                        .toList());
        for (Witness witness : found.witnesses()) {
            RandomProperties.Twin twin = given.twins.get(given.properties().indexOf(witness.property()));
            PlainSystem system = new PlainSystem(PlainModel.of(found.model()), given.scheme, twin.held());
            List<Integer> path = witness.path().stream().map(system::number).toList();
            assertThat(
                            (witness.shortest() && twin.line().matches("[^:]*: (series|stable) .*"))
                                            || witness.loop().isPresent()
                                    ? twin.shows()
                                            .test(system, path, witness.loop().orElse(-1))
                                    : PlainSystem.isPath(path, -1, system::successors))
                    .as("%s", witness)
                    .isTrue();
        }
    }

    private static void compareEdges(Case given, InferenceResult result) {
        Map<Regulation, EdgeStatus> expected = new HashMap<>();
        int passing = given.passing().size();
        PlainScan.edges(given.passing(), given.graph())
                .forEach((edge, classes) -> expected.put(
                        edge,
                        classes.intValue() == passing
                                ? EdgeStatus.REQUIRED
                                : classes.signum() == 0 ? EdgeStatus.EXCLUDED : EdgeStatus.OPTIONAL));
        assertThat(result.edges()).isEqualTo(expected);
    }

    private static void compareLevels(Case given, InferenceResult result) {
        for (RandomProperties.Twin twin : given.twins) {
            if (twin.holds() instanceof PlainSeries series) {
                List<PlainSystem> systems = given.passing().stream()
                        .map(row -> new PlainSystem(row.members().get(0), given.scheme, twin.held()))
                        .toList();
                List<List<Integer>> found = result.forcedLevels().stream()
                        .filter(level -> level.property().name().equals(series.name()))
                        .map(level -> List.of(level.step(), given.graph().indexOf(level.component()), level.level()))
                        .toList();
                assertThat(series.forced(systems)).containsAll(found);
                // Only the levels of a series depend on the clock.
                if (result.hasAllForcedLevels() || series.steps().size() == 1) {
                    assertThat(found).hasSameSizeAs(series.forced(systems));
                }
            }
        }
    }
}
