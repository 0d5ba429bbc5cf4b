package org.equidyn.checker.symbolic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.FrozenBdd;
import org.equidyn.checker.encoding.Indicators;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.encoding.TargetLevels;
import org.equidyn.checker.plan.SpaceTables;
import org.equidyn.checker.plan.SymbolicOptions;
import org.equidyn.checker.question.Question;
import org.equidyn.core.Component;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.MemoryAllowance;
import org.equidyn.space.thresholds.GraphFamily;
import org.equidyn.space.work.CurrentRun;
import org.equidyn.space.work.MemoryLoan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A portfolio and its scoreboard on three components, each with any function of the other two: 2^12 classes. */
class PortfolioTest {
    private static final int POINTS = 1 << 12;
    private static final RegulatoryGraph GRAPH = new RegulatoryGraph(
            IntStream.range(0, 3).mapToObj(v -> new Component("v" + v, 1)).toList(),
            IntStream.range(0, 6)
                    .mapToObj(e -> new Regulation("v" + (e / 2 + 1 + e % 2) % 3, 1, "v" + e / 2, Label.ANY))
                    .toList());

    private final GraphFamily family = new GraphFamily(Network.of(GRAPH), false);
    private final Subnetwork network = Subnetwork.whole(
            TargetLevels.of(family.network(), family, new SpaceTables(family, Execution.defaults())::possible),
            Map.of());
    private final Indicators indicators = new Indicators(network, new int[] {0, 1, 2});
    private final BddStore store = new BddStore(
            new MemoryLoan(Execution.defaults().withMemory(new MemoryAllowance(1 << 26))), 1 << 24, steps -> {});
    private final Scoreboard board =
            new Scoreboard(store, indicators, indicator -> true, network, store.constant(true));

    private static boolean holds(FrozenBdd set, int point) {
        return set.holds(indicator -> (point >> indicator & 1) != 0);
    }

    private long stableStates(int point) {
        return IntStream.range(0, 8)
                .mapToObj(state -> new int[] {state & 1, state >> 1 & 1, state >> 2})
                .filter(levels -> IntStream.range(0, 3)
                        .allMatch(v -> levels[v]
                                == (point
                                                >> indicators.first(
                                                        v, GRAPH.contexts(v).indexOf(levels))
                                        & 1)))
                .count();
    }

    private List<String> decide(int threads, long bytes) {
        List<String> phases = new ArrayList<>();
        return CurrentRun.of(Execution.defaults().withThreads(threads), run -> {
            Portfolios setting =
                    new Portfolios(GRAPH, indicators, UpdateScheme.ASYNCHRONOUS, SymbolicOptions.DEFAULT, 1, run);
            new Portfolio(
                            Question.ofNumber(true, null, network, UpdateScheme.ASYNCHRONOUS),
                            board,
                            setting,
                            bytes,
                            phases::add)
                    .run(1 << 22);
            return phases;
        });
    }

    @ParameterizedTest
    @CsvSource({"1, 1000000, false", "3, 1000000, false", "1, 25000, true", "3, 25000, true"})
    void everyClassGetsItsVerdictWholeOrInParts(int threads, long bytes, boolean inParts) {
        List<String> phases = decide(threads, bytes);
        // Of several threads, the one that the user hears of may never get a part.
        if (threads == 1) {
            assertThat(phases.stream().anyMatch(phase -> phase.contains("parts")))
                    .isEqualTo(inParts);
        }
        Map<Long, FrozenBdd> verdicts = new HashMap<>();
        board.verdicts().forEach((verdict, classes) -> verdicts.put(verdict.longValue(), new FrozenBdd(classes)));
        for (int number = 0; number < POINTS; number++) {
            int point = number;
            assertThat(verdicts.keySet().stream().filter(verdict -> holds(verdicts.get(verdict), point)))
                    .containsExactly(stableStates(point));
        }
    }

    @Test
    void aQuestionThatFitsForNoClassIsGivenUp() {
        assertThatThrownBy(() -> decide(1, 1)).isInstanceOf(Portfolio.ExhaustedException.class);
    }

    @Test
    void aClassKeepsItsFirstVerdict() {
        board.give(new FrozenBdd(store.variable(0)), BigInteger.ONE);
        board.give(new FrozenBdd(store.variable(1)), BigInteger.TWO);
        assertThat(new FrozenBdd(board.verdicts().get(BigInteger.TWO)))
                .isEqualTo(new FrozenBdd(store.variable(1).minus(store.variable(0))));
        assertThat(board.open())
                .isEqualTo(new FrozenBdd(store.variable(0).or(store.variable(1)).not()));
        board.give(new FrozenBdd(store.constant(true)), BigInteger.ONE);
        assertThat(board.part(0, new SplittableRandom(1))).isEmpty();
    }

    @Test
    void eachHalvingLeavesHalfOfTheClassesDownToOne() {
        for (int halvings = 0; halvings < 15; halvings++) {
            Scoreboard.Part part =
                    board.part(halvings, new SplittableRandom(halvings)).orElseThrow();
            assertThat(IntStream.range(0, POINTS)
                            .filter(point -> part.tables().values().stream().allMatch(tables -> holds(tables, point))))
                    .hasSize(Math.max(1, POINTS >> halvings));
            assertThat(part.single()).isEqualTo(halvings >= 12);
        }
    }
}
