package org.equidyn.space.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.core.Label;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.twin.Hubs;
import org.equidyn.space.twin.Spaces;
import org.equidyn.space.work.Budget;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Coupling from the past, against the index on spaces that are small enough to list. */
class CoupledDrawsTest {
    private static final int DRAWS_PER_CLASS = 40;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void drawsAreUniformAndHaveTheirClassesFirstMemberAndSize(boolean bySize) {
        double chiSquare = 0;
        long freedom = 0;
        for (int seed = 0; seed < 300; seed++) {
            ComponentSpace component = Spaces.hub(seed, 12);
            TableSpace space = component.tables();
            TableIndex index = TableIndex.ofClasses(space, Execution.defaults());
            long cells = (bySize ? index.tables() : index.size()).longValueExact();
            long relaxed = TableIndex.ofTables(
                            new TableSpace(space.withoutDemands().grid(), space.allowed(), List.of(), false),
                            Execution.defaults())
                    .size()
                    .longValueExact();
            if (cells == 0 || cells > 100 || relaxed > 20 * cells) {
                continue;
            }
            CoupledDraws draws = new CoupledDraws(
                    component, space, bySize ? Counted.TABLES : Counted.CLASSES, seed, Execution.defaults());
            int[] counts = new int[index.size().intValueExact()];
            for (int draw = 0; draw < DRAWS_PER_CLASS * cells; draw++) {
                int[] table = draws.table(draw);
                BigInteger number = index.indexOf(table);
                if (counts[number.intValueExact()]++ == 0) {
                    assertThat(table)
                            .as("seed %d", seed)
                            .isEqualTo(index.cursor(number).table());
                    assertThat(draws.size(draw))
                            .as("seed %d", seed)
                            .isEqualTo(index.cursor(number).size());
                }
            }
            assertThat(counts).as("seed %d", seed).doesNotContain(0);
            for (int number = 0; number < counts.length; number++) {
                double expected = DRAWS_PER_CLASS
                        * (bySize
                                ? index.cursor(BigInteger.valueOf(number))
                                        .size()
                                        .doubleValue()
                                : 1);
                chiSquare += Math.pow(counts[number] - expected, 2) / expected;
            }
            freedom += counts.length - 1;
        }
        assertThat(freedom).isGreaterThan(1500);
        assertThat((chiSquare - freedom) / Math.sqrt(2.0 * freedom)).isBetween(-3.5, 3.5);
    }

    @Test
    void aDrawDependsOnlyOnItsSeedAndNumber() {
        Space space = Space.of(Hubs.signed(1, 8, Label.POSITIVE));
        List<DynamicsClass> inOrder =
                space.sample(7, Execution.defaults()).first(130).toList();
        assertThat(space.sample(7, Execution.defaults().withBudget(1000).withThreads(1))
                        .get(129))
                .isEqualTo(inOrder.get(129));
        assertThat(inOrder)
                .doesNotHaveDuplicates()
                .noneMatch(DynamicsClass::isNumbered)
                .allMatch(found ->
                        found.representative().toNetwork().contradictions().isEmpty());
    }

    @Test
    void admitsAndNormalizedAgreeWithTheDiagram() {
        for (int seed = 0; seed < 300; seed++) {
            TableSpace space = Spaces.hub(seed, 10).tables();
            LayeredDiagram diagram = LayeredDiagram.of(space, new Budget(Execution.defaults()));
            int levels = space.grid().maxLevel() + 1;
            for (int number = 0; number < Math.pow(levels, space.grid().size()); number++) {
                int digits = number;
                int[] table = IntStream.range(0, space.grid().size())
                        .map(context -> digits / (int) Math.pow(levels, context) % levels)
                        .toArray();
                assertEquals(diagram.indexOf(table).signum() >= 0, space.admits(table), "seed " + seed);
            }
        }
    }
}
