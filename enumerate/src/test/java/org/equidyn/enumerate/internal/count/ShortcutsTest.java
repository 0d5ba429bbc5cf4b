package org.equidyn.enumerate.internal.count;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.equidyn.core.Label;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.internal.count.lattice.LabelledGridCounter;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.number.CountBounds;
import org.equidyn.space.poset.PosetCounter;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.twin.Spaces;
import org.equidyn.space.work.Budget;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Each shortcut and each bound on its own, against the plain diagram. */
class ShortcutsTest {
    private static final Execution EXECUTION = Execution.defaults();
    private static final int SEEDS = Integer.getInteger("equidyn.seeds", 200);
    private static final List<Case> CASES = new ArrayList<>();

    private record Case(String name, ComponentSpace hub, TableSpace space, BigInteger tables, BigInteger classes) {
        BigInteger count(boolean ofClasses) {
            return ofClasses ? classes : tables;
        }
    }

    @BeforeAll
    static void countByPlainDiagram() {
        for (int seed = 0; seed < SEEDS; seed++) {
            ComponentSpace hub = Spaces.hub(seed, seed % 2 == 0 ? 16 : 36);
            LayeredDiagram tables = LayeredDiagram.of(hub.tables(), budget());
            BigInteger classes = tables.throughClamp(budget()).paths();
            CASES.add(new Case("seed " + seed, hub, hub.tables(), tables.paths(), classes));
        }
        assertTrue(CASES.stream().filter(each -> each.tables().bitLength() > 12).count() > SEEDS / 20);
    }

    private static Budget budget() {
        return new Budget(EXECUTION);
    }

    private static void assertHolds(BigInteger truth, CountBounds size, String name) {
        if (size.exact()) {
            assertEquals(truth, size.value(), name);
        }
        double log = Math.log10(truth.doubleValue());
        assertTrue(size.low() <= log && log <= size.high(), name + ": " + truth + " is outside " + size);
    }

    @Test
    void latticeSumsCountFreeTables() {
        LabelledGridCounter grids = new LabelledGridCounter(EXECUTION);
        for (Case each :
                CASES.stream().filter(one -> ComponentCounter.isFree(one.hub())).toList()) {
            LabelledAxes axes = LabelledAxes.of(each.hub());
            CountBounds normalized = grids.tables(axes.visibleIndicators());
            CountBounds tables = axes.normalizedOnly() ? normalized : grids.tables(axes.indicators());
            assertEquals(each.tables(), tables.value(), each.name());
            if (axes.hasLoneMembers() || axes.allLabels(Direction::suffices)) {
                assertEquals(each.classes(), normalized.value(), each.name());
            } else {
                assertHolds(each.classes(), normalized.orMore(), each.name());
                assertHolds(
                        each.classes(), grids.relaxed(axes.visibleIndicators()).orLess(), each.name());
            }
        }
    }

    @Test
    void idealsCountTablesAndClassesUnderRulesAndRequirements() {
        int counted = 0;
        for (Case each : CASES) {
            for (boolean classes : new boolean[] {false, true}) {
                if (PosetCounter.applies(each.space(), classes ? Counted.CLASSES : Counted.TABLES, budget())) {
                    assertEquals(
                            each.count(classes),
                            PosetCounter.count(each.space(), classes ? Counted.CLASSES : Counted.TABLES, budget())
                                    .value(),
                            each.name());
                    counted++;
                }
            }
        }
        assertTrue(counted > SEEDS);
    }

    @Test
    void blocksAndWitnessesBoundEveryCount() {
        int witnessed = 0;
        for (Case each : CASES) {
            for (boolean classes : new boolean[] {false, true}) {
                CountBounds lower =
                        PosetCounter.lowerBound(each.space(), classes ? Counted.CLASSES : Counted.TABLES, budget());
                assertHolds(each.count(classes), lower, each.name());
                assertHolds(
                        each.count(classes),
                        PosetCounter.upperBound(each.space(), classes ? Counted.CLASSES : Counted.TABLES, budget()),
                        each.name());
                witnessed += lower.low() > 0 ? 1 : 0;
            }
        }
        assertTrue(witnessed > SEEDS);
    }

    @Test
    void reorderingAxesKeepsTheCounts() {
        for (Case each : CASES) {
            LayeredDiagram tables = LayeredDiagram.of(AxisOrder.best(each.space()), budget());
            assertEquals(each.tables(), tables.paths(), each.name());
            assertEquals(each.classes(), tables.throughClamp(budget()).paths(), each.name());
        }
    }

    @Test
    void namedContextsSplitOffFromAProduct() {
        for (Case each : CASES) {
            ComponentSpace hub = new ComponentSpace(
                    each.hub().network().relabel(label -> Label.ANY), each.hub().index(), false);
            NamedContexts named = new NamedContexts(hub);
            LayeredDiagram whole = LayeredDiagram.of(hub.tables(), budget());
            LayeredDiagram part = LayeredDiagram.of(named.space(), budget());
            assertEquals(
                    whole.paths(), part.paths().multiply(named.rest().tables().value()), each.name());
            assertEquals(
                    whole.throughClamp(budget()).paths(),
                    part.throughClamp(budget())
                            .paths()
                            .multiply(named.rest().classes().value()),
                    each.name());
        }
    }

    @Test
    void everyBudgetGivesTheCountOrBoundsOnIt() {
        int bounded = 0;
        for (Case each : CASES) {
            for (long steps : new long[] {1, 3_000, 100_000, 2_000_000, Execution.DEFAULT_BUDGET}) {
                TablesAndClasses counted = new ComponentCounter(EXECUTION.withBudget(steps))
                        .count(List.of(each.hub()), Method.AUTO)
                        .get(0);
                assertHolds(each.tables(), counted.tables(), each.name() + " at " + steps);
                assertHolds(each.classes(), counted.classes(), each.name() + " at " + steps);
                assertTrue(counted.isExact() || steps < Execution.DEFAULT_BUDGET, each.name());
                bounded += counted.isExact() ? 0 : 1;
            }
        }
        assertTrue(bounded > SEEDS);
    }
}
