package org.equidyn.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equidyn.core.twin.PlainModel;
import org.equidyn.core.twin.RandomNetworks;
import org.junit.jupiter.api.Test;

/** Holds the packed code and the diagrams against the slow twin. */
class ModelTest {
    /** The model with every component held as a diagram, however small. */
    static Model asDiagrams(Model model) {
        return new Model(
                model.graph(),
                IntStream.range(0, model.graph().size())
                        .mapToObj(model::parametersOf)
                        .<Parameters>map(table -> new DiagramParameters(table.contexts(), table.diagram()))
                        .toList());
    }

    @Property(seed = "1", tries = 400)
    void smallModelsAgreeWithTheTwin(@ForAll Random random) {
        agreesWithTheTwin(RandomNetworks.model(random, 4, 4, 24));
    }

    @Property(seed = "2", tries = 25)
    void tablesOfSeveralWordsAgreeWithTheTwin(@ForAll Random random) {
        agreesWithTheTwin(RandomNetworks.model(random, 6, 6, 500));
    }

    @Property(seed = "3", tries = 60)
    void levelsUpTo127AgreeWithTheTwin(@ForAll Random random) {
        agreesWithTheTwin(RandomNetworks.model(random, 2, 127, 200));
    }

    private static void agreesWithTheTwin(Model model) {
        PlainModel plain = PlainModel.of(model);
        Model normal = plain.normalize().toModel();
        Model canonical = plain.canonize().toModel();
        Model minimal = plain.minimize().toModel();
        List<Effect> effects = plain.edges().stream().map(plain::effect).toList();
        for (Model form : List.of(model, asDiagrams(model), model.toNetwork().toModel())) {
            assertThat(form.normalize()).isEqualTo(normal);
            assertThat(form.canonize()).isEqualTo(canonical);
            assertThat(form.minimize()).isEqualTo(minimal).hasSameHashCodeAs(minimal);
            assertThat(plain.edges().stream().map(form::effect).toList()).isEqualTo(effects);
            assertThat(form.key()).isEqualTo(minimal.key()).hasSameHashCodeAs(minimal.key());
            assertThat(form.key().fingerprint()).isEqualTo(minimal.key().fingerprint());
        }
    }

    @Property(seed = "4", tries = 200)
    void transitionSystemsAgreeWithTheTwin(@ForAll Random random, @ForAll UpdateScheme scheme) {
        Model model = RandomNetworks.model(random, 3, 3, 24);
        PlainModel plain = PlainModel.of(model);
        TransitionSystem system = new TransitionSystem(model, scheme);
        Set<String> transitions = new TreeSet<>();
        for (int from = 0; from < system.size(); from++) {
            assertThat(system.indexOf(system.state(from))).isEqualTo(from);
            for (int to : system.successors(from)) {
                transitions.add(plain.transition(system.state(from), system.state(to)));
            }
        }
        assertThat(transitions).isEqualTo(plain.transitions(scheme));
    }

    @Property(seed = "5", tries = 300)
    void keysIgnoreTheOrderOfComponents(@ForAll Random random) {
        Model model = RandomNetworks.model(random, 5, 3, 100);
        Model shuffled = shuffled(model, random);
        assertThat(shuffled.key()).isEqualTo(model.key()).hasSameHashCodeAs(model.key());
        assertThat(shuffled.key().fingerprint()).isEqualTo(model.key().fingerprint());
        assertThat(shuffled.difference(model)).isEmpty();
    }

    private static Model shuffled(Model model, Random random) {
        PlainModel plain = PlainModel.of(model);
        List<Component> order = new ArrayList<>(plain.components());
        Collections.shuffle(order, random);
        PlainModel shuffled = new PlainModel(order, plain.edges(), new int[order.size()][0]);
        for (int v = 0; v < order.size(); v++) {
            int original = plain.index(order.get(v).name());
            shuffled.tables()[v] = shuffled.contexts(v).stream()
                    .filter(context -> !plain.components().get(original).input())
                    .mapToInt(context -> plain.parameter(
                            original,
                            plain.components().stream()
                                    .mapToInt(c -> context.get(order.indexOf(c)).from())
                                    .toArray()))
                    .toArray();
        }
        return shuffled.toModel();
    }

    @Property(seed = "6", tries = 500)
    void aWitnessShowsTwoDifferentSteps(@ForAll Random random) {
        List<Component> components = RandomNetworks.components(random, 1 + random.nextInt(3), 3);
        Model first = RandomNetworks.model(random, RandomNetworks.graph(random, components, 8));
        Model second = shuffled(RandomNetworks.model(random, RandomNetworks.graph(random, components, 8)), random);
        Optional<Difference> difference = first.difference(second);
        assertThat(difference.isEmpty())
                .isEqualTo(PlainModel.of(first)
                        .transitions(UpdateScheme.ASYNCHRONOUS)
                        .equals(PlainModel.of(second).transitions(UpdateScheme.ASYNCHRONOUS)));
        difference.map(Difference.Step.class::cast).ifPresent(witness -> {
            assertThat(witness.first()).isEqualTo(stepAt(first, witness)).isNotEqualTo(witness.second());
            assertThat(witness.second()).isEqualTo(stepAt(second, witness));
        });
    }

    private static int stepAt(Model model, Difference.Step witness) {
        int[] state = model.graph().components().stream()
                .mapToInt(component -> witness.state().get(component.name()))
                .toArray();
        return PlainModel.of(model).step(model.graph().indexOf(witness.component()), state);
    }

    @Test
    void otherComponentsOrLevelsAreADifference() {
        Model one = inputs(new Component("A", 1, true));
        assertThat(one.difference(inputs(new Component("A", 2, true)))).contains(new Difference.Levels("A", 1, 2));
        assertThat(one.difference(inputs(new Component("B", 1, true)))).contains(new Difference.Missing("A", true));
        assertThat(inputs().difference(one)).contains(new Difference.Missing("A", false));
        assertThat(one.key()).isNotEqualTo(inputs(new Component("A", 2, true)).key());
    }

    private static Model inputs(Component... components) {
        return Model.of(new RegulatoryGraph(List.of(components), List.of()), new int[components.length][0]);
    }

    @Test
    void anInputIsAComponentThatKeepsItsLevel() {
        Model input = inputs(new Component("A", 2, true));
        Model holding = Model.of(
                new RegulatoryGraph(
                        List.of(new Component("A", 2)),
                        List.of(new Regulation("A", 1, "A"), new Regulation("A", 2, "A"))),
                new int[] {0, 1, 2});
        assertThat(input.key()).isEqualTo(holding.key());
        assertThat(input.key().fingerprint()).isEqualTo(holding.key().fingerprint());
        assertThat(input.difference(holding)).isEmpty();
    }
}
