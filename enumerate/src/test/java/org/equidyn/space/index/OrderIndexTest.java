package org.equidyn.space.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.ClassIndex;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.layers.Clamps;
import org.equidyn.space.poset.PosetCounter;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.twin.Hubs;
import org.equidyn.space.twin.Spaces;
import org.equidyn.space.work.Budget;
import org.junit.jupiter.api.Test;

class OrderIndexTest {
    private static final Execution EXECUTION = Execution.defaults();
    private static final int SEEDS = Integer.getInteger("equidyn.seeds", 150);

    @Test
    void numbersClassesAndTablesAsTheDiagramDoes() {
        int compared = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            TableSpace space = Spaces.hub(seed, 24).tables();
            Clamps clamps = Clamps.of(List.of(space.grid()));
            for (boolean classes : new boolean[] {false, true}) {
                if ((classes || !space.normalizedOnly())
                        && PosetCounter.applies(
                                space, classes ? Counted.CLASSES : Counted.TABLES, new Budget(EXECUTION))) {
                    TableIndex diagram =
                            new DiagramIndex(space, classes ? clamps : clamps.none(), new Budget(EXECUTION));
                    compare(
                            space,
                            diagram,
                            new OrderIndex(space, classes ? Counted.CLASSES : Counted.TABLES, EXECUTION),
                            seed);
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(SEEDS);
    }

    @Test
    void numbersUnsignedEffectsAsTheDiagramDoes() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Random random = new Random(seed);
            int maxLevel = 1 + seed % 2;
            List<List<Label>> axes = new ArrayList<>();
            for (int axis = random.nextInt(4 - maxLevel); axis >= 0; axis--) {
                axes.add(List.of(Label.OBSERVABLE));
            }
            axes.add(random.nextInt(axes.size() + 1), Collections.nCopies(random.nextInt(3), Label.ANY));
            Grid grid = new Grid(maxLevel, axes, -1, new int[0]);
            TableSpace space = new TableSpace(
                    grid, Collections.nCopies(grid.size(), LevelSet.range(0, maxLevel)), List.of(), false);
            assertThat(EffectIndex.applies(space)).isTrue();
            TableIndex diagram = new DiagramIndex(space, Clamps.of(List.of(grid)), new Budget(EXECUTION));
            compare(space, diagram, new EffectIndex(space, EXECUTION), seed);
        }
    }

    private static void compare(TableSpace space, TableIndex expected, TableIndex actual, int seed) {
        String name = "seed " + seed;
        Random random = new Random(seed);
        assertThat(actual.size()).as(name).isEqualTo(expected.size());
        assertThat(actual.tables()).as(name).isEqualTo(expected.tables());
        for (int round = 0; round < 6 && expected.size().signum() > 0; round++) {
            BigInteger index = (round == 0 ? BigInteger.ONE.negate() : new BigInteger(64, random)).mod(expected.size());
            TableCursor want = expected.cursor(index);
            TableCursor got = actual.cursor(index);
            assertThat(actual.indexOf(want.table())).as(name).isEqualTo(index);
            for (int step = 0; step < 2; step++) {
                assertThat(got.table()).as(name).isEqualTo(want.table());
                assertThat(got.size()).as(name).isEqualTo(want.size());
                assertThat(got.smallSize()).as(name).isEqualTo(want.smallSize());
                assertThat(got.advance()).as(name).isEqualTo(want.advance());
            }
            int[] near = want.table().clone();
            near[random.nextInt(near.length)] = random.nextInt(space.grid().maxLevel() + 1);
            assertThat(actual.indexOf(near)).as(name).isEqualTo(expected.indexOf(near));
        }
    }

    /** The index must agree with the count, rank its own samples, and list their members. */
    private static void check(Network network, int samples) {
        Space space = Space.of(network);
        ClassIndex index = space.classes();
        assertThat(space.count().classes().value()).contains(index.size());
        for (DynamicsClass drawn : index.sample(samples, 7).toList()) {
            assertThat(drawn.representative().toNetwork().contradictions()).isEmpty();
            assertThat(index.indexOf(drawn.representative())).contains(drawn.index());
            ClassIndex members = index.members(drawn.index());
            assertThat(members.size()).isEqualTo(drawn.size());
            assertThat(members.get(BigInteger.ZERO).parameters(0)).isEqualTo(drawn.parameters(0));
            DynamicsClass last = members.get(members.size().subtract(BigInteger.ONE));
            assertThat(index.indexOf(last.representative())).contains(drawn.index());
        }
    }

    @Test
    void reachesAThreeLevelHubWithSixSignedRegulators() {
        check(Hubs.signed(2, 5, Label.POSITIVE_OR_NONE), 2);
    }

    @Test
    void reachesSevenRegulatorsThatMustHaveAnEffect() {
        check(Hubs.signed(1, 6, Label.NEGATIVE), 1);
    }

    @Test
    void reachesIndependentPartsThatAreInterleaved() {
        RegulatoryGraph free = Hubs.signed(2, 9, Label.ANY).graph();
        List<Regulation> edges = free.regulations().stream()
                .map(edge ->
                        List.of("hub", "i0").contains(edge.source()) ? edge.withLabel(Label.POSITIVE_OR_NONE) : edge)
                .toList();
        check(Network.of(new RegulatoryGraph(free.components(), edges)), 2);
    }

    @Test
    void reachesUnsignedEffectsOnAWideTable() {
        check(Hubs.signed(1, 13, Label.OBSERVABLE), 2);
    }

    /** Stored samples and indices must mean the same in every release. */
    @Test
    void aSeedKeepsItsSample() {
        ClassIndex index = Space.of(Hubs.signed(2, 5, Label.POSITIVE_OR_NONE)).classes();
        DynamicsClass drawn = index.sample(1, 7).findFirst().orElseThrow();
        assertThat(drawn.index() + " " + drawn.size() + " "
                        + Arrays.toString(drawn.parameters(0)).replaceAll("\\D", ""))
                .isEqualTo("3917012185 135 0000000101020222000102120122122200020202010222220002222201222222");
    }

    @Test
    void refusesWhatCannotBeCounted() {
        assertThatThrownBy(() -> Space.of(Hubs.signed(1, 8, Label.POSITIVE)).classes())
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("hub, which has 512 contexts");
    }
}
