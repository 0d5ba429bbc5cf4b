package org.equidyn.enumerate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Spliterator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equidyn.core.Comparison;
import org.equidyn.core.Component;
import org.equidyn.core.Effect;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.twin.PlainModel;
import org.equidyn.core.twin.PlainSpace;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.twin.Hubs;
import org.junit.jupiter.api.Test;

/** Holds listing, random access and sampling against trying every table. */
class ClassIndexTest {
    private static final Execution ONE = Execution.defaults().withThreads(1);

    static Space space(Network network, boolean normalizedOnly) {
        return normalizedOnly ? Space.of(network).normalizedOnly() : Space.of(network);
    }

    static List<List<PlainSpace.PlainClass>> byComponent(Space space) {
        return IntStream.range(0, space.network().graph().size())
                .mapToObj(v -> PlainSpace.classes(space.network(), v, space.isNormalizedOnly()))
                .toList();
    }

    private static String row(long size, Stream<int[]> tables) {
        return size + " " + tables.map(Arrays::toString).toList();
    }

    private static String row(DynamicsClass found) {
        int components = found.representative().graph().size();
        return row(found.size().longValueExact(), IntStream.range(0, components).mapToObj(found::parameters));
    }

    private static List<String> rows(ClassCursor cursor) {
        List<String> rows = new ArrayList<>();
        while (cursor.next()) {
            assertThat(cursor.index()).isEqualTo(rows.size());
            assertThat(cursor.size()).isEqualTo(cursor.sizeAsLong());
            rows.add(row(cursor.get()));
        }
        return rows;
    }

    @Property(seed = "1", tries = 600)
    void classesAgreeWithTheTwin(@ForAll Random random) {
        Network network = random.nextBoolean()
                ? RandomNetworks.network(random, 3, 3, 6, 16)
                : firstOpen(RandomNetworks.network(random, 3, 4, 16, 3000), random);
        Space space = space(network, random.nextInt(4) == 0);
        List<List<PlainSpace.PlainClass>> expected = PlainModel.product(byComponent(space));
        List<String> rows = expected.stream()
                .map(parts -> row(
                        parts.stream().mapToLong(part -> part.members().size()).reduce(1, (a, b) -> a * b),
                        parts.stream().map(part -> part.members().get(0))))
                .toList();
        ClassIndex index = space.classes();
        assertThat(index.stream().parallel().map(ClassIndexTest::row).toList()).isEqualTo(rows);
        assertThat(rows(space.listClasses(ONE))).isEqualTo(rows);
        for (int draw = 0; draw < 4 && !rows.isEmpty(); draw++) {
            int number = random.nextInt(rows.size());
            BigInteger big = BigInteger.valueOf(number);
            assertThat(row(index.get(big))).isEqualTo(rows.get(number));
            List<Model> members =
                    PlainModel.product(expected.get(number).stream()
                                    .map(PlainSpace.PlainClass::members)
                                    .toList())
                            .stream()
                            .map(tables -> Model.of(network.graph(), tables.toArray(new int[0][])))
                            .toList();
            assertThat(index.members(big).stream()
                            .map(DynamicsClass::representative)
                            .toList())
                    .isEqualTo(members);
            assertThat(index.indexOf(members.get(members.size() - 1).minimize()))
                    .contains(big);
        }
    }

    /** The network with all components but one fixed at random. */
    static Network firstOpen(Network network, Random random) {
        RegulatoryGraph graph = network.graph();
        Network.Builder builder = Network.builder(graph);
        boolean first = true;
        for (int v = 0; v < graph.size(); v++) {
            String name = graph.component(v).name();
            if (!graph.component(v).input()) {
                List<LevelSet> levels = network.allowed(v).toList();
                builder.table(
                        name,
                        first
                                ? levels
                                : levels.stream()
                                        .map(set -> LevelSet.of(random.nextBoolean() ? set.min() : set.max()))
                                        .toList());
                (first ? network.requirements(v) : List.<Formula<Comparison>>of())
                        .forEach(r -> builder.require(name, r));
                first = false;
            }
        }
        return builder.build();
    }

    @Property(seed = "2", tries = 300)
    void aModelHasAnIndexExactlyWhenSomeParametrizationHasItsKey(@ForAll Random random) {
        List<Component> components = RandomNetworks.components(random, 2, 2);
        Space space = Space.of(RandomNetworks.network(random, RandomNetworks.graph(random, components, 3), 27));
        Model model = RandomNetworks.model(random, RandomNetworks.graph(random, components, 3));
        assertThat(space.classes().indexOf(model).isPresent())
                .isEqualTo(
                        space.parametrizations().anyMatch(other -> other.key().equals(model.key())));
    }

    @Test
    void theSpliteratorIsSizedAndSplitsEvenly() {
        Spliterator<DynamicsClass> rest =
                Space.of(Hubs.signed(2, 2, Label.ANY)).classes().stream().spliterator();
        assertThat(rest.getExactSizeIfKnown()).isEqualTo(1296);
        rest.tryAdvance(first -> assertThat(first.index()).isZero());
        Spliterator<DynamicsClass> half = rest.trySplit();
        assertThat(List.of(half.getExactSizeIfKnown(), rest.getExactSizeIfKnown()))
                .containsExactly(647L, 648L);
        assertThat(rest.tryAdvance(first -> assertThat(first.index()).isEqualTo(648)))
                .isTrue();
    }

    @Test
    void indicesAndSizesGoFarBeyondAWord() {
        for (Label label : List.of(Label.ANY, Label.POSITIVE_OR_NONE)) {
            // Only the loop is labelled; it is the last axis, so the diagram stays narrow.
            Network hub = Hubs.withLoopLast(7, label);
            ClassIndex index = Space.of(hub).classes();
            assertThat(index.size().bitLength()).isGreaterThan(200);
            assertThat(index.get(BigInteger.ZERO).size()).isEqualTo(BigInteger.TWO.pow(128));
            index.sample(5, 1).forEach(found -> {
                assertThat(index.indexOf(found.representative())).contains(found.index());
                assertThat(index.members(found.index()).size()).isEqualTo(found.size());
            });
        }
    }

    @Test
    void theFirstClassesOfAnUncountableSpaceAreListed() {
        Execution low = ONE.withBudget(100_000_000);
        Space space = Space.of(Hubs.signed(1, 8, Label.POSITIVE));
        ClassCursor cursor = space.listClasses(low);
        int[] previous = {};
        for (int count = 0; count < 100; count++) {
            assertThat(cursor.next()).isTrue();
            Model model = cursor.get().representative();
            assertThat(model.graph().regulations()).allMatch(edge -> model.effect(edge) == Effect.POSITIVE);
            assertThat(Arrays.compare(previous, model.parameters(0))).isNegative();
            previous = model.parameters(0);
        }
    }

    @Test
    void samplesAreUniformOverClassesOrOverParametrizations() {
        ClassIndex index = Space.of(Hubs.signed(3, 1, Label.POSITIVE_OR_NONE)).classes();
        int draws = 20_000;
        Map<BigInteger, Long> byClass = histogram(index.sample(draws, 7));
        Map<BigInteger, Long> bySize = histogram(index.sampleBySize(draws, 7));
        double classes = index.size().doubleValue();
        double tables = index.parametrizations().doubleValue();
        double critical = classes + 4 * Math.sqrt(2 * classes);
        assertThat(chiSquare(index, byClass, found -> draws / classes)).isLessThan(critical);
        assertThat(chiSquare(index, bySize, found -> draws * found.size().doubleValue() / tables))
                .isLessThan(critical);
        assertThat(chiSquare(index, bySize, found -> draws / classes)).isGreaterThan(critical);
    }

    private static Map<BigInteger, Long> histogram(Stream<DynamicsClass> sample) {
        return sample.collect(Collectors.groupingBy(DynamicsClass::index, Collectors.counting()));
    }

    private static double chiSquare(
            ClassIndex index, Map<BigInteger, Long> seen, Function<DynamicsClass, Double> mean) {
        return index.stream()
                .mapToDouble(c -> Math.pow(seen.getOrDefault(c.index(), 0L) - mean.apply(c), 2) / mean.apply(c))
                .sum();
    }
}
