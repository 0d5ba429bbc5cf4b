package org.equidyn.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.twin.PlainModel;
import org.junit.jupiter.api.Test;

/** The paper's lemmas and theorems, on every table of every graph of regulators of a component v. */
class TheoremsTest {
    private static final UpdateScheme ASYNC = UpdateScheme.ASYNCHRONOUS;

    /** Every model in which v and an input u have these levels. */
    private static List<Model> everyModel(int maxV, int maxU) {
        List<Component> components = List.of(new Component("v", maxV), new Component("u", maxU, true));
        List<Regulation> possible = components.stream()
                .flatMap(c -> IntStream.rangeClosed(1, c.maxLevel()).mapToObj(n -> new Regulation(c.name(), n, "v")))
                .toList();
        List<Model> models = new ArrayList<>();
        for (long subset = 0; subset < 1L << possible.size(); subset++) {
            RegulatoryGraph graph = new RegulatoryGraph(
                    components,
                    BitSet.valueOf(new long[] {subset}).stream()
                            .mapToObj(possible::get)
                            .toList());
            List<Integer> levels = IntStream.rangeClosed(0, maxV).boxed().toList();
            for (List<Integer> table :
                    PlainModel.product(Collections.nCopies(graph.contexts(0).size(), levels))) {
                models.add(
                        Model.of(graph, table.stream().mapToInt(level -> level).toArray(), new int[0]));
            }
        }
        return models;
    }

    private static Stream<List<Model>> families() {
        return Stream.of(
                everyModel(1, 2),
                everyModel(2, 1),
                everyModel(3, 1).stream()
                        .filter(model -> model.graph().contexts(0).size() <= 6)
                        .toList());
    }

    private static Set<String> dynamics(Model model) {
        return PlainModel.of(model).transitions(ASYNC);
    }

    private static void samePartition(List<Model> models, Function<Model, Object> key) {
        Map<Object, Set<String>> byKey = new HashMap<>();
        for (Model model : models) {
            Set<String> dynamics = dynamics(model);
            assertThat(byKey.computeIfAbsent(key.apply(model), k -> dynamics)).isEqualTo(dynamics);
        }
        assertThat(new HashSet<>(byKey.values())).hasSameSizeAs(byKey.keySet());
    }

    @Test
    void keysAreEqualExactlyWhenTransitionSystemsAre() {
        families().forEach(models -> samePartition(models, Model::key));
        families().forEach(models -> samePartition(models, model -> model.key().fingerprint()));
    }

    @Test
    void canonicalCompleteModelsAreEqualExactlyWhenTransitionSystemsAre() {
        families()
                .forEach(models ->
                        samePartition(models, model -> model.complete().canonize()));
    }

    @Test
    void theUpdateSchemeDoesNotMatter() {
        samePartition(everyModel(2, 1), model -> PlainModel.of(model).transitions(UpdateScheme.SYNCHRONOUS));
    }

    @Test
    void canonicalTablesOfTheCompleteGraphAreInBijectionWithTransitionSystems() {
        List<Model> models = everyModel(2, 1);
        List<Set<String>> canonical = models.stream()
                .filter(model -> model.equals(model.complete()) && model.equals(model.canonize()))
                .map(TheoremsTest::dynamics)
                .toList();
        assertThat(canonical).doesNotHaveDuplicates();
        assertThat(Set.copyOf(canonical))
                .isEqualTo(models.stream().map(TheoremsTest::dynamics).collect(Collectors.toSet()));
    }

    @Test
    void everyTransformationIsConservativeAndReachesAFixedPoint() {
        List<UnaryOperator<Model>> all = List.of(Model::canonize, Model::complete, Model::normalize, Model::minimize);
        for (Model model : everyModel(2, 1)) {
            for (UnaryOperator<Model> transformation : all) {
                Model once = transformation.apply(model);
                assertThat(dynamics(once)).isEqualTo(dynamics(model));
                assertThat(transformation.apply(once)).isEqualTo(once);
            }
        }
    }

    @Test
    void normIsTheMonotoneTargetValueOfEveryStateOfAContext() {
        families().flatMap(List::stream).forEach(model -> {
            PlainModel plain = PlainModel.of(model);
            Model normal = model.normalize();
            for (int[] state : plain.states()) {
                assertThat(normal.parameter(0, state))
                        .isEqualTo(plain.monotoneTargetValue(0, state))
                        .isEqualTo(model.monotoneTargetValue(0, state));
            }
        });
    }

    @Test
    void anEdgeIsObservableInTheTransitionSystemExactlyWhenItIsAfterNorm() {
        families().flatMap(List::stream).forEach(model -> {
            for (Regulation edge : model.graph().regulations()) {
                boolean observable = PlainModel.of(model).isObservableInTransitionSystem(edge);
                assertThat(model.isObservableInDynamics(edge)).isEqualTo(observable);
                assertThat(model.isObservable(edge) || !observable).isTrue();
            }
        });
    }

    @Test
    void noEquivalentModelHasFewerEdgesThanTheMinimalOne() {
        families().forEach(models -> {
            Map<Set<String>, Integer> fewest = new HashMap<>();
            models.forEach(
                    m -> fewest.merge(dynamics(m), m.graph().regulations().size(), Math::min));
            models.forEach(m -> assertThat(m.minimize().graph().regulations()).hasSize(fewest.get(dynamics(m))));
        });
    }

    @Test
    void compUndoesMin() {
        for (Model model : everyModel(2, 1)) {
            for (Regulation edge : model.graph().regulations()) {
                if (model.isObservable(edge)) {
                    assertThatThrownBy(() -> model.withoutEdge(edge)).isInstanceOf(BadInputException.class);
                } else {
                    assertThat(model.withoutEdge(edge).withEdge(edge)).isEqualTo(model);
                }
            }
        }
    }
}
