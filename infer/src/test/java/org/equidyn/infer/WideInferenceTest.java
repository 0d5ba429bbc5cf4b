package org.equidyn.infer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Rule;
import org.equidyn.core.text.Conditions;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.MemoryAllowance;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.infer.Inference.Extra;
import org.junit.jupiter.api.Test;

/** A hub of 76 activators, whose answers follow by reasoning. */
class WideInferenceTest {
    private static final int WIDTH = 76;

    private static RegulatoryGraph hub(Label label) {
        List<Component> components = new ArrayList<>(List.of(new Component("hub", 1)));
        IntStream.range(0, WIDTH).forEach(v -> components.add(new Component("r" + v, 1, true)));
        return new RegulatoryGraph(
                components,
                IntStream.range(0, WIDTH)
                        .mapToObj(v -> new Regulation("r" + v, 1, "hub", label))
                        .toList());
    }

    private static Property stable(RegulatoryGraph graph, int level, IntPredicate on) {
        return Property.stable(
                IntStream.range(0, WIDTH)
                        .mapToObj(v -> (on.test(v) ? "r" : "!r") + v)
                        .collect(Collectors.joining(" & ", "hub=" + level + " & ", "")),
                graph);
    }

    private static List<String> with(EdgeStatus status, InferenceResult result) {
        return result.edges().keySet().stream()
                .filter(edge -> result.edges().get(edge) == status)
                .map(Regulation::source)
                .toList();
    }

    @Test
    void rowsThatDifferInOneRegulatorRequireIt() {
        RegulatoryGraph graph = hub(Label.POSITIVE_OR_NONE);
        InferenceResult result = Inference.of(Space.of(Network.of(graph)))
                .require(List.of(
                        stable(graph, 0, v -> v < 30), stable(graph, 1, v -> v < 31), stable(graph, 1, v -> v > 60)))
                .ask(Extra.EDGES, Extra.FEWEST_EDGES)
                .run();
        assertThat(with(EdgeStatus.REQUIRED, result)).containsExactly("r30");
        assertThat(with(EdgeStatus.OPTIONAL, result)).hasSize(WIDTH - 1);
        assertThat(result.fewestEdges()).contains(new InferenceResult.FewestEdges(2, 2));
    }

    @Test
    void everyDemandedEdgeActsInTheModel() {
        RegulatoryGraph graph = hub(Label.POSITIVE);
        InferenceResult result = Inference.of(Space.of(Network.of(graph)))
                .require(List.of(stable(graph, 0, v -> v % 2 == 0), stable(graph, 1, v -> v % 3 == 0)))
                .run();
        assertThat(result.models().get(0).model().minimize().graph().regulations())
                .hasSize(WIDTH);
    }

    /** The rule speaks of 2^74 contexts, and the row of other contexts; only the signs join them. */
    @Test
    void aRuleReachesThroughTheSigns() {
        RegulatoryGraph graph = hub(Label.POSITIVE_OR_NONE);
        Network network = Network.builder(graph)
                .rules("hub", List.of(new Rule(LevelSet.of(1), Conditions.parse("r0 & !r1", graph))))
                .build();
        Inference inference = Inference.of(Space.of(network));
        assertThat(inference
                        .require(Property.stable("r0 & r1 & !hub", graph))
                        .run()
                        .consistent())
                .contains(false);
        InferenceResult result = inference
                .require(Property.stable("!hub", graph))
                .ask(Extra.EDGES, Extra.FORCED_LEVELS)
                .run();
        assertThat(with(EdgeStatus.REQUIRED, result)).containsExactly("r0");
        assertThat(result.forcedLevels())
                .singleElement()
                .extracting(level -> level.component() + "=" + level.level())
                .isEqualTo("r0=0");
    }

    @Test
    void aSeriesAgainstTheSignsIsRefutedWithoutABound() {
        RegulatoryGraph graph = hub(Label.POSITIVE_OR_NONE);
        Property low = stable(graph, 0, v -> true).named("low");
        for (Property rise : List.of(Property.series("!hub ; hub", graph), Property.ltl("!hub & F hub", graph))) {
            InferenceResult result = Inference.of(Space.of(Network.of(graph)))
                    .require(List.of(stable(graph, 0, v -> v < 5), low, rise))
                    .run();
            assertThat(result.contradiction()).contains(rise).hasSize(2).contains(low);
        }
    }

    @Test
    void stoppingGivesAnAnswerAndCancellingAnException() {
        Inference inference = Inference.of(Space.of(Network.of(hub(Label.POSITIVE))));
        InferenceResult stopped = inference.stopWhen(() -> true).run();
        assertThat(stopped.ending()).isEqualTo(InferenceResult.Ending.STOPPED);
        assertThat(stopped.consistent()).isEmpty();
        InferenceResult full = inference.run(Execution.defaults().withMemory(new MemoryAllowance(100_000)));
        assertThat(full.ending()).isEqualTo(InferenceResult.Ending.OUT_OF_MEMORY);
        assertThat(full.consistent()).isEmpty();
        assertThatThrownBy(() -> inference.run(Execution.defaults().withCancellation(() -> true)))
                .isInstanceOf(CancellationException.class);
    }

    /** Wherever a search is cut off, what it says must be true. */
    @Test
    void everyPartialAnswerIsTrue() {
        RegulatoryGraph graph = hub(Label.POSITIVE_OR_NONE);
        Inference inference = Inference.of(Space.of(Network.of(graph)))
                .require(List.of(
                        stable(graph, 0, v -> v < 30), stable(graph, 1, v -> v < 31), stable(graph, 1, v -> v > 60)))
                .ask(Extra.values());
        InferenceResult whole = inference.run();
        int partial = 0;
        for (int polls = 0; polls < 40; polls++) {
            AtomicInteger left = new AtomicInteger(polls);
            InferenceResult result =
                    inference.stopWhen(() -> left.decrementAndGet() < 0).run();
            assertThat(result.consistent()).isIn(Optional.empty(), Optional.of(true));
            result.edges()
                    .forEach((edge, status) -> assertThat(status)
                            .isIn(EdgeStatus.UNKNOWN, whole.edges().get(edge)));
            result.fewestEdges().ifPresent(fewest -> assertThat(2).isBetween(fewest.lower(), fewest.edges()));
            partial += result.edges().containsValue(EdgeStatus.UNKNOWN) ? 1 : 0;
        }
        assertThat(partial).isPositive();
    }

    /** The clauses of these rows would not fit, so only a search that stops while it makes them ends as stopped. */
    @Test
    void aSearchStopsWhileItMakesItsClauses() {
        RegulatoryGraph graph = hub(Label.POSITIVE_OR_NONE);
        InferenceResult result = Inference.of(Space.of(Network.of(graph)))
                .require(Collections.nCopies(1000, Property.stable("hub", graph)))
                .stopWhen(() -> true)
                .run(Execution.defaults().withMemory(new MemoryAllowance(8 << 20)));
        assertThat(result.ending()).isEqualTo(InferenceResult.Ending.STOPPED);
    }

    /** Wherever the memory ends, a list of forced levels that is called whole must be so. */
    @Test
    void forcedLevelsAreNotCalledCompleteWhenTheMemoryEnds() {
        RegulatoryGraph graph = new RegulatoryGraph(List.of(new Component("A", 3)), List.of());
        Network network =
                Network.builder(graph).table("A", List.of(LevelSet.of(2))).build();
        Inference inference = Inference.of(Space.of(network))
                .require(Property.series("A = 1 ; A != 1", graph))
                .ask(Extra.FORCED_LEVELS)
                .asIfWide();
        assertThat(inference.run().forcedLevels()).hasSize(1);
        for (int bytes = 1000; bytes < 30_000; bytes += 100) {
            InferenceResult result = inference.run(Execution.defaults().withMemory(new MemoryAllowance(bytes)));
            assertThat(!result.hasAllForcedLevels() || result.forcedLevels().size() == 1)
                    .as("%d bytes", bytes)
                    .isTrue();
        }
    }

    /** One question for each edge would poll more often than this. */
    @Test
    void demandedEdgesAreRequiredWithoutASearch() {
        Inference inference = Inference.of(Space.of(Network.of(hub(Label.POSITIVE))));
        AtomicInteger polls = new AtomicInteger();
        inference.stopWhen(() -> polls.incrementAndGet() < 0).run();
        polls.addAndGet(polls.get() + WIDTH / 2);
        InferenceResult result = inference
                .ask(Extra.EDGES, Extra.FEWEST_EDGES)
                .stopWhen(() -> polls.decrementAndGet() < 0)
                .run();
        assertThat(with(EdgeStatus.REQUIRED, result)).hasSize(WIDTH);
        assertThat(result.fewestEdges()).contains(new InferenceResult.FewestEdges(WIDTH, WIDTH));
    }

    @Test
    void aSearchThatIsDoneHasItsWitnesses() {
        RegulatoryGraph graph = new RegulatoryGraph(
                IntStream.range(0, 24).mapToObj(v -> new Component("g" + v, 1)).toList(), List.of());
        Inference inference = Inference.of(Space.of(Network.of(graph))).require(Property.ltl("G F !g0", graph));
        boolean done = false;
        for (int polls = 0; !done; polls++) {
            AtomicInteger left = new AtomicInteger(polls);
            InferenceResult result =
                    inference.stopWhen(() -> left.decrementAndGet() < 0).run();
            done = result.ending() == InferenceResult.Ending.DONE;
            assertThat(!done || result.models().get(0).witnesses().size() == 1)
                    .as("%d polls", polls)
                    .isTrue();
        }
    }
}
