package org.equidyn.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.junit.jupiter.api.Test;

class NetworkTest {
    private static final RegulatoryGraph GRAPH = new RegulatoryGraph(
            List.of(new Component("A", 2), new Component("B", 1, true), new Component("T", 2)),
            List.of(new Regulation("B", 1, "T", Label.NEGATIVE), new Regulation("A", 1, "T")));

    private static Formula<LevelTest> at(String name, int... levels) {
        return Formula.of(new LevelTest(name, LevelSet.of(levels)));
    }

    private static Network withRules(Rule... rules) {
        return Network.builder(GRAPH).rules("T", List.of(rules)).build();
    }

    @Test
    void theFirstRuleThatMatchesHolds() {
        Network network = withRules(
                new Rule(LevelSet.of(0), at("B", 1)),
                new Rule(LevelSet.of(1, 2), at("A", 1).or(at("A", 2))));
        assertThat(network.allowed(2).toList())
                .containsExactly(LevelSet.range(0, 2), LevelSet.of(0), LevelSet.of(1, 2), LevelSet.of(0));
        assertThatThrownBy(network::toModel).hasMessageContaining("open in A, T");
        assertThat(network.free(List.of("T", "B")).allowed(2).isFree()).isTrue();
    }

    @Test
    void aConditionThatSplitsAContextNamesTheMissingEdge() {
        assertThatThrownBy(() -> withRules(new Rule(LevelSet.of(0), at("A", 2), 7)))
                .hasMessage("line 7: a rule of T needs the edge A -> T @2, which is missing");
        assertThatThrownBy(() -> withRules(new Rule(LevelSet.of(3), at("B", 1), 8)))
                .hasMessage("line 8: T: level 3 is outside 0..2");
    }

    @Test
    void aFixedTableCanContradictItsSigns() {
        Network network = withRules(new Rule(LevelSet.of(2), at("B", 1)), new Rule(LevelSet.of(0), at("B", 0)));
        assertThat(network.contradictions())
                .isEqualTo(Map.of(GRAPH.regulations().get(0), Effect.POSITIVE));
        assertThat(network.relabel(label -> Label.ANY).contradictions()).isEmpty();
    }

    @Test
    void badGraphsAreRefused() {
        Map<Regulation, String> causes = Map.of(
                new Regulation("A", 3, "T"), "threshold 3 is outside 1..2",
                new Regulation("B", 1, "T"), "declared twice",
                new Regulation("A", 1, "B"), "an input has no regulator",
                new Regulation("C", 1, "T"), "unknown component C");
        causes.forEach((edge, cause) -> assertThatThrownBy(() -> new RegulatoryGraph(
                        GRAPH.components(), List.of(GRAPH.regulations().get(0), edge)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause));
    }

    /** T is 2 where some pair x, y is on and 0 elsewhere. The last regulator is declared but unused. */
    private static Model pairs(int count, boolean reversed, int value) {
        List<Component> components = new ArrayList<>(List.of(new Component("T", 2), new Component("idle", 1, true)));
        Formula.Builder<LevelTest> some = new Formula.Builder<LevelTest>().constant(false);
        for (int index = 0; index < count; index++) {
            int pair = reversed ? count - 1 - index : index;
            components.add(0, new Component("x" + pair, 1, true));
            components.add(new Component("y" + pair, 1, true));
            some.append(at("x" + pair, 1)).append(at("y" + pair, 1)).and().or();
        }
        Formula<LevelTest> on = some.build();
        List<Regulation> edges =
                components.stream().map(c -> new Regulation(c.name(), 1, "T")).toList();
        List<Rule> rules = List.of(
                new Rule(LevelSet.of(value), on.and(at("T", 0))),
                new Rule(LevelSet.of(2), on),
                new Rule(LevelSet.of(0), Formula.constant(true)));
        return Network.builder(new RegulatoryGraph(components, edges))
                .rules("T", rules)
                .build()
                .toModel();
    }

    @Test
    void eightyRegulatorsAreMinimizedAndComparedInAnyOrder() {
        Model model = pairs(40, false, 1);
        assertThat(model.minimize().graph().regulations())
                .hasSize(80)
                .noneMatch(edge -> Set.of("T", "idle").contains(edge.source()));
        assertThat(model.key())
                .isEqualTo(pairs(40, true, 2).key())
                .isNotEqualTo(pairs(40, true, 0).key());
        assertThat(model.key().fingerprint()).isEqualTo(pairs(40, true, 2).key().fingerprint());
        assertThat(model.difference(pairs(40, true, 0))).containsInstanceOf(Difference.Step.class);
        assertThatThrownBy(() -> model.parameters(model.graph().indexOf("T")))
                .isInstanceOf(LimitExceededException.class);
    }

    @Test
    void deepFormulasNeedNoStack() {
        Formula.Builder<LevelTest> deep = new Formula.Builder<>();
        IntStream.range(0, 100_000).forEach(i -> deep.append(at("B", 1)));
        IntStream.range(1, 100_000).forEach(i -> deep.and());
        Formula<LevelTest> formula = deep.build();
        assertThat(formula.conjuncts()).hasSize(100_000).containsOnly(at("B", 1));
        assertThat(withRules(new Rule(LevelSet.of(1), formula)).allowed(2).in(new int[] {0, 1, 0}))
                .isEqualTo(LevelSet.of(1));
    }

    @Test
    void conjunctsSplitOnlyTheOutermostAnds() {
        Formula<LevelTest> either = at("A", 0).and(at("B", 0)).or(at("T", 1));
        Formula<LevelTest> negated = at("A", 1).and(at("B", 1)).not();
        assertThat(either.and(negated).and(at("T", 2).and(either)).conjuncts())
                .containsExactly(either, negated, at("T", 2), either);
    }

    @Property(seed = "1")
    void levelSetsAgreeWithBitSets(@ForAll Random random) {
        int first = random.nextInt(140) - 6;
        int last = random.nextInt(140) - 6;
        int[] expected = IntStream.rangeClosed(0, 127)
                .filter(n -> n >= first && n <= last)
                .toArray();
        LevelSet set = LevelSet.range(first, last);
        assertThat(set.toArray()).isEqualTo(expected);
        assertThat(set).isEqualTo(LevelSet.of(expected));
        assertThat(set.max()).isEqualTo(Arrays.stream(expected).max().orElse(-1));
    }
}
