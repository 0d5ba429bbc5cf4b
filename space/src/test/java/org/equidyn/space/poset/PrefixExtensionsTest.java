package org.equidyn.space.poset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Budget;
import org.junit.jupiter.api.Test;

class PrefixExtensionsTest {
    @Test
    void weightsAgreeWithTheRecursionOnEveryPrefix() {
        int squares = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Budget budget = new Budget(Execution.defaults());
            IdealCounter counter = new IndependentParts(
                            PosetSum.relaxed(signed(random), budget),
                            Counted.TABLES,
                            Integer.MAX_VALUE,
                            new IdealCounterCache(budget))
                    .counters.get(0);
            PrefixExtensions quarters = PrefixExtensions.of(counter.poset, budget);
            if (quarters != null) {
                squares++;
                follow(quarters, counter, random);
            }
        }
        assertThat(squares).isBetween(60, 199);
    }

    /** At most 64 indicators, so that a set is one word. */
    private static TableSpace signed(Random random) {
        List<List<Label>> axes = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            List<Label> labels = new ArrayList<>();
            for (int count = random.nextInt(4) == 0 ? 2 : 1; count > 0; count--) {
                labels.add(random.nextBoolean() ? Label.POSITIVE_OR_NONE : Label.NEGATIVE_OR_NONE);
            }
            axes.add(labels);
        }
        Grid grid = new Grid(1 + random.nextInt(2), axes, -1, new int[0]);
        return new TableSpace(
                grid, Collections.nCopies(grid.size(), LevelSet.range(0, grid.maxLevel())), List.of(), false);
    }

    private static void follow(PrefixExtensions quarters, IdealCounter counter, Random random) {
        long open = counter.poset.all()[0];
        long holding = 0;
        for (int element = 0; quarters.covers(element); element++) {
            if (((open >>> element) & 1) != 0) {
                assertThat(quarters.count(holding, holding | open)).isEqualTo(counter.count(new long[] {open}));
                boolean holds = random.nextBoolean();
                holding |= holds ? counter.poset.implied[element] : 0;
                open &= ~(holds ? counter.poset.implied : counter.poset.implying)[element];
            }
        }
        assertThat(quarters.count(holding, holding | open)).isEqualTo(counter.count(new long[] {open}));
    }
}
