package org.equidyn.infer.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equidyn.core.Component;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.ClassSet;
import org.equidyn.enumerate.scan.Perturbation;
import org.equidyn.enumerate.scan.PlainScan;
import org.equidyn.enumerate.scan.PlainSystem;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.RandomProperties;
import org.equidyn.enumerate.scan.Start;
import org.equidyn.enumerate.scan.Weight;
import org.equidyn.infer.Inference;
import org.junit.jupiter.api.Test;

/** Predictions and controls equal a plain look at the transition system of every class. */
class PredictionTwinTest {
    private static final int CASES = Integer.getInteger("equidyn.cases", 60);

    private record Case(
            Random random,
            Space space,
            List<Property> evidence,
            List<PlainScan.Row> passing,
            Assay assay,
            Map<Integer, Integer> start) {
        RegulatoryGraph graph() {
            return space.network().graph();
        }

        ClassSet classes() {
            return ClassSet.of(space, Execution.defaults()).where(evidence, assay.scheme(), Execution.defaults());
        }

        /** The states in which a class can end under a perturbation. */
        List<int[]> ends(PlainScan.Row row, Perturbation own, boolean onlyStable) {
            Map<Integer, LevelSet> held = new HashMap<>();
            assay.held().ranges().forEach((name, range) -> held.put(graph().indexOf(name), range));
            own.ranges().forEach((name, range) -> held.put(graph().indexOf(name), range));
            PlainSystem system = new PlainSystem(row.members().get(0), assay.scheme(), held);
            Set<Integer> reached =
                    system.where(state -> start.entrySet().stream().allMatch(given -> {
                        LevelSet range = held.getOrDefault(given.getKey(), LevelSet.of(given.getValue()));
                        return system.states.get(state)[given.getKey()]
                                == Math.max(range.min(), Math.min(range.max(), given.getValue()));
                    }));
            return system.after(reached).stream()
                    .filter(state -> onlyStable ? system.isStable(state) : system.isInAttractor(state))
                    .map(system.states::get)
                    .toList();
        }

        List<Outcome> outcomes(PlainScan.Row row, Perturbation own) {
            List<int[]> ends = ends(row, own, assay.isOnStableStates());
            return assay.conditions().stream()
                    .map(condition -> {
                        long meeting = ends.stream()
                                .filter(state -> condition.holds(
                                        test -> test.levels().contains(state[graph().indexOf(test.component())])))
                                .count();
                        return ends.isEmpty()
                                ? Outcome.NONE
                                : meeting == 0
                                        ? Outcome.NEVER
                                        : meeting == ends.size() ? Outcome.ALWAYS : Outcome.SOMETIMES;
                    })
                    .toList();
        }

        Optional<Mean> score(PlainScan.Row row, Perturbation own) {
            List<int[]> ends = ends(row, own, true);
            long total = ends.stream()
                    .flatMapToInt(state -> assay.weights().entrySet().stream()
                            .mapToInt(term -> term.getValue() * state[graph().indexOf(term.getKey())]))
                    .sum();
            return ends.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Mean(BigInteger.valueOf(total), BigInteger.valueOf(ends.size())));
        }

        Screen screen() {
            return Screen.WILD_TYPE
                    .with(Stream.generate(() -> hold(random, graph())).limit(3).toList())
                    .withPairs();
        }
    }

    private static Perturbation hold(Random random, RegulatoryGraph graph) {
        Component component = graph.component(random.nextInt(graph.size()));
        int low = random.nextInt(component.maxLevel() + 1);
        String range = random.nextInt(3) == 0 ? ".." + (low + random.nextInt(component.maxLevel() - low + 1)) : "";
        return Perturbation.parse(component.name() + "=" + low + range, graph);
    }

    private static void forEachCase(Consumer<Case> check) {
        for (long seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed * 7919);
            Space space = space(random);
            RegulatoryGraph graph = space.network().graph();
            UpdateScheme scheme = UpdateScheme.values()[random.nextInt(2)];
            List<RandomProperties.Twin> twins =
                    random.nextBoolean() ? List.of() : List.of(new RandomProperties(random, graph).next("p"));
            List<Property> evidence = twins.stream()
                    .map(twin -> Property.parse(twin.line(), graph))
                    .toList();
            Map<Integer, Integer> start = new TreeMap<>();
            for (int v = random.nextBoolean() ? 0 : graph.size(); v < graph.size(); v++) {
                if (random.nextInt(4) > 0) {
                    start.put(v, random.nextInt(graph.component(v).maxLevel() + 1));
                }
            }
            List<PlainScan.Row> passing = PlainScan.having(
                    new PlainScan(space, scheme, twins).rows,
                    evidence.stream().map(Property::name).toList());
            try {
                check.accept(new Case(
                        random,
                        space,
                        evidence,
                        passing,
                        assay(random, graph, start).update(scheme),
                        start));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
    }

    private static Assay assay(Random random, RegulatoryGraph graph, Map<Integer, Integer> start) {
        Supplier<String> atom = () -> {
            Component component = graph.component(random.nextInt(graph.size()));
            return component.name() + "=" + random.nextInt(component.maxLevel() + 1);
        };
        Assay assay = Assay.of(graph)
                .readout(atom.get()
                        + List.of("", " & " + atom.get(), " | " + atom.get()).get(random.nextInt(3)));
        assay = random.nextBoolean() ? assay.readout(atom.get()) : assay;
        assay = random.nextInt(3) == 0 ? assay.onStableStates() : assay;
        assay = random.nextInt(4) == 0 ? assay.holding(hold(random, graph)) : assay;
        String levels = start.entrySet().stream()
                .map(given -> graph.component(given.getKey()).name() + "=" + given.getValue())
                .collect(Collectors.joining(","));
        return (start.isEmpty() ? assay : assay.from(Start.parse(levels, graph)))
                .score("3*" + graph.component(0).name() + " - "
                        + graph.component(graph.size() - 1).name());
    }

    private static Space space(Random random) {
        while (true) {
            Network network = random.nextInt(5) == 0
                    ? RandomNetworks.withUnknownThresholds(random, 3, 4)
                    : RandomNetworks.network(random, 5, 1 + random.nextInt(2), 6, 1 + random.nextInt(8));
            double size = Space.of(network)
                    .count()
                    .parametrizations()
                    .value()
                    .orElseThrow()
                    .doubleValue();
            long states = network.graph().components().stream()
                    .mapToLong(one -> one.maxLevel() + 1)
                    .reduce(1, (a, b) -> a * b);
            if (network.graph().size() > 2 && size > 0 && size * states <= 2500) {
                return Space.of(network);
            }
        }
    }

    private static <K> Map<K, Weight> weights(List<PlainScan.Row> rows, Function<PlainScan.Row, Optional<K>> key) {
        Map<K, Weight> weights = new HashMap<>();
        rows.forEach(row -> key.apply(row).ifPresent(found -> weights.merge(found, row.weight(), Weight::plus)));
        return weights;
    }

    @Test
    void everyOutcomeAndScoreIsCounted() {
        Set<Outcome> seen = EnumSet.noneOf(Outcome.class);
        int[] synergies = {0};
        forEachCase(given -> {
            Screen screen = given.screen();
            Prediction prediction = Prediction.of(given.classes(), given.assay, screen, Execution.defaults());
            assertThat(prediction.isEmpty()).isEqualTo(given.passing.isEmpty());
            for (int place = 0; place < screen.size(); place++) {
                Experiment experiment = prediction.experiments().get(place);
                Perturbation own = experiment.perturbation();
                Map<List<Outcome>, Weight> joint = weights(given.passing, row -> Optional.of(given.outcomes(row, own)));
                assertThat(experiment.joint()).as("%s", own).isEqualTo(joint);
                assertThat(experiment.bits())
                        .isCloseTo(
                                joint.values().stream()
                                        .mapToDouble(weight -> weight.classes().doubleValue() / given.passing.size())
                                        .map(share -> -share * Math.log(share) / Math.log(2))
                                        .sum(),
                                within(1e-9));
                assertThat(experiment.readings().get(0).amounts())
                        .containsAllEntriesOf(weights(
                                given.passing,
                                row -> Optional.of(given.outcomes(row, own).get(0))));
                assertThat(experiment.scores()).isEqualTo(weights(given.passing, row -> given.score(row, own)));
                List<Perturbation> singles = screen.entries().get(place).parts().stream()
                        .map(part -> screen.entries().get(part).perturbation())
                        .toList();
                Weight below = weights(
                                given.passing,
                                row -> given.score(row, own)
                                        .map(pair -> singles.stream()
                                                .allMatch(single -> given.score(row, single)
                                                        .filter(score -> pair.compareTo(score) < 0)
                                                        .isPresent())))
                        .getOrDefault(true, Weight.ZERO);
                assertThat(experiment.belowBoth()).isEqualTo(Optional.of(below).filter(weight -> !singles.isEmpty()));
                joint.keySet().forEach(seen::addAll);
                synergies[0] += singles.isEmpty() || below.isZero() ? 0 : 1;
            }
        });
        assertThat(seen).containsExactly(Outcome.values());
        assertThat(synergies[0]).isPositive();
    }

    @Test
    void theSolverKnowsWhatIsPossibleAmongStableStates() {
        forEachCase(given -> {
            Screen screen = given.screen();
            Prediction exact = Prediction.of(given.classes(), given.assay, screen, Execution.defaults());
            Prediction solved = Prediction.bySolver(
                    Inference.of(given.space).require(given.evidence), given.assay, screen, Execution.defaults());
            assertThat(solved.isEmpty()).isEqualTo(exact.isEmpty());
            List<Optional<Boolean>> truths = possibilities(exact);
            List<Optional<Boolean>> answers = possibilities(solved);
            for (int place = 0; place < truths.size(); place++) {
                if (given.assay.isOnStableStates() || answers.get(place).isPresent()) {
                    assertThat(answers.get(place)).isEqualTo(truths.get(place));
                }
            }
        });
    }

    private static List<Optional<Boolean>> possibilities(Prediction prediction) {
        return prediction.experiments().stream()
                .flatMap(experiment -> experiment.readings().stream())
                .flatMap(reading -> Stream.of(reading.canMeet(), reading.canMiss()))
                .toList();
    }

    @Test
    void aSampleOfEveryClassOnceHasTheirCounts() {
        forEachCase(given -> {
            List<DynamicsClass> draws = given.classes().stream().limit(8).toList();
            Prediction prediction = Prediction.ofSample(draws, given.assay, Screen.WILD_TYPE, Execution.defaults());
            Map<List<Outcome>, Long> expected = given.passing.stream()
                    .limit(8)
                    .collect(Collectors.groupingBy(
                            row -> given.outcomes(row, Perturbation.NONE), Collectors.counting()));
            Experiment wildType = prediction.experiments().get(0);
            assertThat(wildType.joint()).hasSameSizeAs(expected);
            expected.forEach((outcomes, count) -> assertThat(
                            wildType.joint().get(outcomes).classes().longValue())
                    .isEqualTo(count));
            assertThat(possibilities(prediction)).doesNotContain(Optional.of(false));
        });
    }

    @Test
    void controlsAreTheLeastThatForceTheTarget() {
        int[] pairs = {0};
        forEachCase(given -> {
            List<Map<String, Integer>> all = new ArrayList<>(List.of(Map.of()));
            for (Component component : given.graph().components()) {
                for (Map<String, Integer> holds : List.copyOf(all)) {
                    for (int level = 0; holds.size() < 2 && level <= component.maxLevel(); level++) {
                        Map<String, Integer> more = new HashMap<>(holds);
                        more.put(component.name(), level);
                        all.add(more);
                    }
                }
            }
            all.removeIf(holds -> given.passing.isEmpty()
                    || !given.passing.stream()
                            .allMatch(row -> given.outcomes(row, Perturbation.of(holds, given.graph())).stream()
                                    .allMatch(Outcome.ALWAYS::equals)));
            List<Map<String, Integer>> least = all.stream()
                    .filter(holds -> all.stream()
                            .noneMatch(part -> part.size() < holds.size()
                                    && holds.entrySet().containsAll(part.entrySet())))
                    .toList();
            List<String> names =
                    given.graph().components().stream().map(Component::name).toList();
            assertThat(Control.of(given.classes(), given.assay, 2, names, Execution.defaults()).stream()
                            .map(Perturbation::held))
                    .containsExactlyInAnyOrderElementsOf(least);
            pairs[0] += (int) least.stream().filter(holds -> holds.size() == 2).count();
        });
        assertThat(pairs[0]).isGreaterThan(CASES / 4);
    }
}
