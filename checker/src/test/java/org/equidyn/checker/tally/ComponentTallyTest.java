package org.equidyn.checker.tally;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.ActingEdges;
import org.equidyn.space.index.TableCursor;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.twin.Spaces;
import org.equidyn.space.work.Budget;
import org.junit.jupiter.api.Test;

class ComponentTallyTest {
    private static final Execution ONE = Execution.defaults().withThreads(1);

    /** The slow twin: every table of every class, one by one. */
    private static List<BigInteger> plain(TableSpace space, TableIndex classes, List<BigInteger> weights) {
        int levels = space.grid().maxLevel() + 1;
        ActingEdges effects = new ActingEdges(space.grid());
        int values = space.grid().size() * levels;
        BigInteger[] figures = new BigInteger[values + effects.edges()];
        Arrays.fill(figures, BigInteger.ZERO);
        Set<Integer> seen = new HashSet<>();
        TableCursor member = TableIndex.ofTables(space, ONE).cursor(BigInteger.ZERO);
        do {
            int[] table = member.table();
            int number = classes.indexOf(table).intValueExact();
            for (int context = 0; context < table.length; context++) {
                figures[context * levels + table[context]] =
                        figures[context * levels + table[context]].add(weights.get(number));
            }
            if (seen.add(number) && weights.get(number).signum() > 0) {
                IntStream.range(0, effects.edges())
                        .filter(edge -> effects.has(edge, table))
                        .forEach(edge -> figures[values + edge] = figures[values + edge].add(BigInteger.ONE));
            }
        } while (member.advance());
        return List.of(figures);
    }

    /** Some classes are left out, and the weights are small, or overflow a word together, or each on its own. */
    @Test
    void classesInARowAreTalliedAsTheirMembersAre() {
        int checked = 0;
        for (long seed = 0; checked < 150; seed++) {
            TableSpace space = Spaces.hub(seed, 16).tables();
            TableIndex classes = TableIndex.ofClasses(space, ONE);
            if (classes.size().signum() == 0 || classes.tables().bitLength() > 13) {
                continue;
            }
            Random random = new Random(seed);
            ComponentTally tally =
                    new ComponentTally(space, space.isBox() ? null : LayeredDiagram.of(space, new Budget(ONE)));
            List<BigInteger> weights = new ArrayList<>();
            TableCursor cursor = classes.cursor(BigInteger.ZERO);
            int changedFrom = 0;
            do {
                BigInteger weight =
                        new BigInteger(new int[] {0, 3, 59, 61, 62, 90}[random.nextInt(2 + checked % 5)], random);
                weights.add(weight);
                changedFrom = Math.min(changedFrom, cursor.changedFrom());
                if (weight.multiply(cursor.size()).bitLength() >= Long.SIZE) {
                    tally.add(cursor.table(), cursor.size(), 1, weight);
                    changedFrom = cursor.table().length;
                } else if (weight.signum() > 0) {
                    tally.addNext(cursor.table(), changedFrom, cursor.smallSize(), 1, weight.longValue());
                    changedFrom = cursor.table().length;
                }
            } while (cursor.advance());
            List<BigInteger> figures = new ArrayList<>();
            tally.appendTo(figures, BigInteger.ONE, BigInteger.ONE);
            assertThat(figures).as("seed %d", seed).isEqualTo(plain(space, classes, weights));
            checked++;
        }
    }
}
