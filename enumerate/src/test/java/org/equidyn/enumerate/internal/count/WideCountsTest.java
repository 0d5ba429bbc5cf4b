package org.equidyn.enumerate.internal.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Comparison;
import org.equidyn.core.Contexts;
import org.equidyn.core.Effect;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Rule;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.count.Amount;
import org.equidyn.enumerate.count.ComponentCount;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.internal.count.witness.HiddenEffects;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.poset.PosetCounter;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.twin.Hubs;
import org.equidyn.space.twin.Spaces;
import org.equidyn.space.work.Budget;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WideCountsTest {
    private static Budget budget() {
        return new Budget(Execution.defaults());
    }

    private static ComponentCount hub(Network network, Execution execution) {
        return Space.of(network)
                .count(Method.AUTO, execution)
                .components()
                .get(network.graph().indexOf("hub"));
    }

    @Test
    @Tag("slow")
    void aBoundedRowNamesTheBudgetThatMakesEightStrictRegulatorsExact() {
        Network network = Hubs.signed(1, 7, Label.POSITIVE);
        Matcher budget = Pattern.compile("--budget (\\d+) makes it exact, in about")
                .matcher(hub(network, Execution.defaults().withBudget(100_000_000))
                        .note()
                        .orElseThrow());
        assertThat(budget.find()).isTrue();
        assertThat(hub(network, Execution.defaults().withBudget(Long.parseLong(budget.group(1))))
                        .classes()
                        .value())
                .contains(new BigInteger("56130437209370320359966"));
    }

    @Test
    void classesWithHiddenEffectsAreThoseOfTheDiagram() {
        int compared = 0;
        for (int seed = 0; seed < 4000; seed++) {
            TableSpace loose = Spaces.hub(seed, 48).tables();
            Random random = new Random(seed);
            List<List<Label>> labels = loose.grid().labels().stream()
                    .map(axis -> axis.stream()
                            .map(label -> random.nextInt(4) > 0 ? label.without(Effect.NONE) : label)
                            .toList())
                    .toList();
            TableSpace space =
                    new TableSpace(loose.grid().withLabels(labels), loose.allowed(), loose.requirements(), false);
            if (space.grid().ownAxis() >= 0 && space.grid().size() <= 12 && HiddenEffects.applies(space, budget())) {
                compared++;
                BigInteger relaxed = LayeredDiagram.of(space.withoutDemands(), budget())
                        .throughClamp(budget())
                        .paths();
                assertThat(relaxed.subtract(HiddenEffects.classesWithout(space, budget())))
                        .as("seed %d", seed)
                        .isEqualTo(LayeredDiagram.of(space, budget())
                                .throughClamp(budget())
                                .paths());
            }
        }
        assertThat(compared).isGreaterThan(500);
    }

    /** The input x_i has threshold 1, and so has the hub on itself. */
    private static Network strictLoop(int inputs) {
        RegulatoryGraph graph = Hubs.signed(2, inputs, Label.POSITIVE).graph();
        List<Regulation> edges = new ArrayList<>(graph.regulations());
        edges.removeIf(edge -> edge.source().equals("hub"));
        edges.add(new Regulation("hub", 1, "hub", Label.POSITIVE));
        return Network.of(new RegulatoryGraph(graph.components(), edges));
    }

    @Test
    void theClassesOfSixStrictRegulatorsAreExact() {
        TableSpace five =
                new ComponentSpace(strictLoop(4), strictLoop(4).graph().indexOf("hub"), false).tables();
        assertThat(PosetCounter.count(five.withoutDemands(), Counted.CLASSES, budget())
                        .value()
                        .subtract(HiddenEffects.classesWithout(five, budget())))
                .isEqualTo(LayeredDiagram.of(AxisOrder.best(five), budget())
                        .throughClamp(budget())
                        .paths());

        assertThat(hub(strictLoop(5), Execution.defaults()).classes().value()).contains(new BigInteger("19048490019"));
    }

    @Test
    void aRequirementThatListsMostTablesIsExactAndCanBeWalked() {
        Network open = strictLoop(2).relabel(label -> label.with(Effect.NONE));
        int hub = open.graph().indexOf("hub");
        Contexts contexts = open.graph().contexts(hub);
        Random random = new Random(0);
        List<Model> listed = Space.of(open)
                .parametrizations()
                .filter(model -> random.nextInt(7) > 0)
                .toList();
        Formula.Builder<Comparison> any = new Formula.Builder<Comparison>().constant(false);
        for (Model model : listed) {
            any.constant(true);
            for (int context = 0; context < contexts.size(); context++) {
                int[] state = contexts.lowestState(context);
                Map<String, Integer> levels = IntStream.range(0, state.length)
                        .boxed()
                        .collect(Collectors.toMap(v -> open.graph().component(v).name(), v -> state[v]));
                any.atom(new Comparison(
                                new Comparison.Parameter(levels),
                                Comparison.Operator.EQUAL,
                                new Comparison.Level(model.parameter(hub, state))))
                        .and();
            }
            any.or();
        }
        Space space = Space.of(
                Network.builder(open.graph()).require("hub", any.build()).build());
        for (Method method : List.of(Method.AUTO, Method.WALK)) {
            Count count = space.count(method, Execution.defaults());
            assertThat(count.parametrizations().value()).contains(BigInteger.valueOf(listed.size()));
            assertThat(count.classes().value())
                    .contains(BigInteger.valueOf(
                            listed.stream().map(Model::key).distinct().count()));
        }
    }

    @Test
    void theBoundFromTheNamedAxesHolds() {
        int positive = 0;
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            RegulatoryGraph graph = Spaces.hubGraph(random, 32);
            int hub = graph.indexOf("hub");
            List<Regulation> edges = graph.contexts(hub).regulations();
            if (!edges.isEmpty()) {
                Regulation named = edges.get(random.nextInt(edges.size()));
                Rule rule = new Rule(
                        LevelSet.of(random.nextInt(2)),
                        Formula.of(LevelTest.atLeast(named.source(), named.threshold()))
                                .not());
                ComponentSpace component = new ComponentSpace(
                        Network.builder(graph).rules("hub", List.of(rule)).build(), hub, random.nextInt(5) == 0);
                double low =
                        NamedAxes.lowerBound(component, Execution.defaults()).low();
                positive += low >= 0 ? 1 : 0;
                assertThat(low)
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(Amount.of(LayeredDiagram.of(component.tables(), budget())
                                        .paths())
                                .log10Low());
            }
        }
        assertThat(positive).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 25})
    void labelsWithARuleHaveALowerBoundAtAnyWidth(int regulators) {
        RegulatoryGraph graph = Hubs.signed(1, regulators - 1, Label.POSITIVE).graph();
        String first = graph.regulations().get(0).source();
        Network network = Network.builder(graph)
                .rules(
                        "hub",
                        List.of(new Rule(
                                LevelSet.of(0),
                                Formula.of(LevelTest.atLeast(first, 1)).not())))
                .build();
        assertThat(hub(network, Execution.defaults().withBudget(1_000_000))
                        .classes()
                        .log10Low())
                .isGreaterThan(10);
    }
}
