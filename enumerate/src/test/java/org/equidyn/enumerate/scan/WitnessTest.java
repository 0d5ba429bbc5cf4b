package org.equidyn.enumerate.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Model;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.twin.PlainModel;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.run.Execution;
import org.junit.jupiter.api.Test;

/** The witnesses and the lists of attractors of random models, against the slow twin. */
class WitnessTest {
    private static final int CASES = Integer.getInteger("equidyn.cases", 250);

    private record Case(Random random, Model model, UpdateScheme scheme, Execution execution) {
        PlainSystem system(Map<Integer, LevelSet> held) {
            return new PlainSystem(PlainModel.of(model), scheme, held);
        }
    }

    private static void forEachModel(Consumer<Case> check) {
        for (long seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 104_729);
            RegulatoryGraph graph = RandomNetworks.graph(random, RandomNetworks.components(random, 4, 2), 12);
            Execution execution = Execution.defaults().withThreads(1 + random.nextInt(2));
            try {
                check.accept(new Case(
                        random,
                        RandomNetworks.model(random, graph),
                        UpdateScheme.values()[random.nextInt(2)],
                        execution));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
    }

    @Test
    void aWitnessExistsForItsVerdictAndReplays() {
        Set<String> seen = new HashSet<>();
        forEachModel(given -> {
            RandomProperties generator =
                    new RandomProperties(given.random(), given.model().graph());
            for (int number = 0; number < 4; number++) {
                RandomProperties.Twin twin = generator.next("p");
                Property property = Property.parse(twin.line(), given.model().graph());
                PlainSystem system = given.system(twin.held());
                boolean holds = twin.holds().test(system);
                Optional<Witness> found = Witness.find(property, given.model(), given.scheme(), given.execution());
                assertThat(found.isPresent()).as(twin.line()).isEqualTo(Witness.exists(property, holds));
                found.ifPresent(witness -> {
                    List<Integer> path =
                            witness.path().stream().map(system::number).toList();
                    assertThat(witness.holds()).isEqualTo(holds);
                    assertThat(twin.shows().test(system, path, witness.loop().orElse(-1)))
                            .as("%s", witness)
                            .isTrue();
                    assertThat(witness.shortest() || path.size() > 6).isTrue();
                    for (int start = 0;
                            witness.loop().isPresent() && path.size() <= 6 && start < system.states.size();
                            start++) {
                        assertNoLasso(twin, system, List.of(start), path.size() - 1);
                    }
                    seen.add(property.body().kind()
                            + (witness.loop().orElse(path.size()) < path.size() - 1 ? " cycle" : ""));
                });
            }
        });
        assertThat(seen)
                .contains(
                        "series",
                        "ctl",
                        "stable",
                        "every-attractor",
                        "ltl",
                        "ltl cycle",
                        "automaton",
                        "automaton cycle");
    }

    /** No lasso of at most so many states that starts with a path is a witness. */
    private static void assertNoLasso(RandomProperties.Twin twin, PlainSystem system, List<Integer> path, int length) {
        if (path.size() <= length) {
            Set<Integer> next = system.successors(path.get(path.size() - 1));
            assertThat(IntStream.range(0, path.size()))
                    .as(twin.line())
                    .noneMatch(loop -> twin.shows().test(system, path, loop));
            next.forEach(state -> assertNoLasso(
                    twin, system, Stream.concat(path.stream(), Stream.of(state)).toList(), length));
        }
    }

    @Test
    void theAttractorsAreTheTerminalComponentsInTheirOrder() {
        AtomicInteger cyclic = new AtomicInteger();
        forEachModel(given -> {
            RegulatoryGraph graph = given.model().graph();
            boolean holding = given.random().nextInt(3) == 0;
            LevelSet range = RandomProperties.range(given.random(), graph, 0);
            PlainSystem system = given.system(holding ? Map.of(0, range) : Map.of());
            Function<Set<Integer>, int[]> inputs = states -> IntStream.range(0, graph.size())
                    .filter(v -> states.size() > 1 && graph.component(v).input())
                    .map(v -> system.states.get(Collections.min(states))[v])
                    .toArray();
            List<AttractorList.Attractor> expected = system.terminalComponents().stream()
                    .sorted(Comparator.<Set<Integer>, Boolean>comparing(states -> states.size() > 1)
                            .thenComparing(inputs, Arrays::compare)
                            .thenComparing(states -> Collections.min(states)))
                    .map(states -> new AttractorList.Attractor(
                            BigInteger.valueOf(states.size()),
                            IntStream.range(0, graph.size())
                                    .mapToObj(v -> LevelSet.of(states.stream()
                                            .mapToInt(s -> system.states.get(s)[v])
                                            .toArray()))
                                    .toList()))
                    .toList();
            int stable = system.where(system::isStable).size();
            int limit = given.random().nextBoolean() ? given.random().nextInt(3) : 1000;
            Perturbation held =
                    holding ? Perturbation.parse(graph.component(0).name() + "=" + range, graph) : Perturbation.NONE;
            assertThat(AttractorList.of(given.model(), given.scheme(), held, limit, given.execution()))
                    .isEqualTo(new AttractorList(
                            BigInteger.valueOf(stable),
                            BigInteger.valueOf(expected.size() - stable),
                            expected.stream().limit(limit).toList()));
            cyclic.addAndGet(expected.size() - stable);
        });
        assertThat(cyclic).hasValueGreaterThan(CASES / 5);
    }
}
