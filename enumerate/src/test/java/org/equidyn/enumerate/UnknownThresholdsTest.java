package org.equidyn.enumerate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.Component;
import org.equidyn.core.Model;
import org.equidyn.core.ModelKey;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.twin.PlainFamily;
import org.equidyn.core.twin.PlainModel;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.count.ComponentCount;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.junit.jupiter.api.Test;

/** Counts, listings and walks across graphs equal those of a twin that builds every graph. */
class UnknownThresholdsTest {
    private static final int CASES = Integer.getInteger("equidyn.cases", 150);
    private static final Execution EXECUTION = Execution.defaults();

    private static Space space(Random random, int maxContexts, long least, long most) {
        while (true) {
            Space all = Space.of(RandomNetworks.withUnknownThresholds(random, 4, maxContexts));
            Space space = random.nextInt(8) == 0 ? all.normalizedOnly() : all;
            double size = Math.pow(10, space.count().parametrizations().log10High());
            if (size <= most && (size >= least || random.nextInt(100) == 0)) {
                return space;
            }
        }
    }

    private static Stream<BigInteger> totals(Count count) {
        return Stream.of(count.parametrizations(), count.classes())
                .map(amount -> amount.value().orElseThrow());
    }

    @Test
    void classesAreThoseOfWholeTransitionSystems() {
        for (long seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919);
            Space space = space(random, 4, 20, 2500);
            try {
                compare(space, random);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
    }

    private static void compare(Space space, Random random) {
        PlainFamily plain = new PlainFamily(space.network(), space.isNormalizedOnly());
        List<List<Model>> expected = plain.classes().stream()
                .map(members -> members.stream().map(PlainModel::toModel).toList())
                .toList();
        List<Model> all = expected.stream().flatMap(List::stream).toList();
        assertThat(space.network().thresholds().graphs()).isEqualTo(plain.graphs());
        for (Method method : List.of(Method.AUTO, Method.DIAGRAM, Method.WALK, Method.WALK_NETWORK)) {
            assertThat(totals(space.count(method, EXECUTION)))
                    .as("%s", method)
                    .containsExactly(BigInteger.valueOf(all.size()), BigInteger.valueOf(expected.size()));
        }
        ClassIndex classes = space.classes();
        assertThat(classes.parametrizations()).isEqualTo(all.size());
        assertThat(classes.stream()
                        .map(found ->
                                List.of(found.representative(), found.size().intValue()))
                        .toList())
                .isEqualTo(expected.stream()
                        .map(members -> List.of(members.get(0), members.size()))
                        .toList());
        assertThat(space.parametrizations().toList())
                .hasSameSizeAs(all)
                .matches(listed -> Set.copyOf(listed).equals(Set.copyOf(all)));
        for (int number : random.ints(expected.isEmpty() ? 0 : 6, 0, Math.max(1, expected.size()))
                .toArray()) {
            BigInteger index = BigInteger.valueOf(number);
            List<Model> members = expected.get(number);
            ClassIndex within = classes.members(index);
            assertThat(within.stream().map(DynamicsClass::representative)).containsExactlyInAnyOrderElementsOf(members);
            assertThat(within.get(BigInteger.ZERO).representative()).isEqualTo(members.get(0));
            Model member = members.get(random.nextInt(members.size()));
            assertThat(Stream.of(member, member.minimize(), member.complete()).map(classes::indexOf))
                    .containsOnly(Optional.of(index));
        }
        Set<ModelKey> keys =
                expected.stream().map(members -> members.get(0).key()).collect(Collectors.toSet());
        for (int draw = 0; draw < 10; draw++) {
            Model other = RandomNetworks.model(
                    random,
                    draw % 2 == 0
                            ? space.network().graph()
                            : RandomNetworks.graph(
                                    random, space.network().graph().components(), 4));
            assertThat(classes.indexOf(other).isPresent()).isEqualTo(keys.contains(other.key()));
        }
    }

    /** Spaces too large for the twin: the sum over patterns, the index and the walk share no formula. */
    @Test
    void shardsOfTheWalkAddUpToTheCount() {
        for (long seed = 0; seed < CASES / 5; seed++) {
            Random random = new Random(seed);
            Space space = space(random, 8, 20_000, 1_000_000);
            Execution ample = EXECUTION.withBudget(10 * Execution.DEFAULT_BUDGET);
            NetworkWalk walk = space.walk(ample);
            int parts = 1 + random.nextInt(7);
            List<NetworkWalk.Result> results = IntStream.range(0, parts)
                    .mapToObj(part -> walk.run(Range.first(walk.size()).part(part, parts), ample))
                    .toList();
            NetworkWalk.Result sum = new NetworkWalk.Result(
                    results.stream().map(NetworkWalk.Result::parametrizations).reduce(BigInteger.ZERO, BigInteger::add),
                    results.stream().map(NetworkWalk.Result::classes).reduce(BigInteger.ZERO, BigInteger::add));
            ClassIndex classes = space.classes();
            for (Count count : List.of(space.count(), walk.count(sum, ample))) {
                assertThat(totals(count))
                        .as("seed %d", seed)
                        .containsExactly(sum.parametrizations(), sum.classes())
                        .containsExactly(classes.parametrizations(), classes.size());
            }
            assertThat(walk.count(sum, ample).components().stream().map(ComponentCount::classes))
                    .containsExactlyElementsOf(space.count().components().stream()
                            .map(ComponentCount::classes)
                            .toList());
        }
    }

    @Test
    void boundsPastTheBudgetHoldTheExactCount() {
        int bounded = 0;
        for (long seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed);
            Space space = Space.of(RandomNetworks.withUnknownThresholds(random, 5, 8));
            Count exact = space.count();
            Count rough = space.count(Method.AUTO, EXECUTION.withBudget(1L << 8 + random.nextInt(16)));
            if (exact.isExact() && !rough.isExact()) {
                bounded++;
                assertThat(exact.classes().log10Low())
                        .as("seed %d", seed)
                        .isBetween(rough.classes().log10Low(), rough.classes().log10High());
                exact.factor()
                        .ifPresent(factor -> assertThat(factor.log10Low())
                                .isBetween(
                                        rough.factor().orElseThrow().log10Low() - 1e-9,
                                        rough.factor().orElseThrow().log10High() + 1e-9));
            }
        }
        assertThat(bounded).isGreaterThan(CASES / 10);
    }

    @Test
    void aSampleBySizeDrawsEachClassInProportionToItsMembersOnAllGraphs() {
        RegulatoryGraph graph =
                new RegulatoryGraph(List.of(new Component("v", 3)), List.of(new Regulation("v", 1, "v")));
        ClassIndex classes = Space.of(Network.of(graph).withAnyThresholds()).classes();
        int draws = 48 * 200;
        Map<DynamicsClass, Long> drawn =
                classes.sampleBySize(draws, 1).collect(Collectors.groupingBy(found -> found, Collectors.counting()));
        assertThat(classes.parametrizations()).isEqualTo(48);
        assertThat(drawn).hasSize(classes.size().intValue());
        drawn.forEach((found, times) ->
                assertThat((double) times / found.size().intValue()).isBetween(140.0, 260.0));
    }
}
