package org.equidyn.enumerate.internal.count.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.poset.PosetCounter;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Budget;
import org.junit.jupiter.api.Test;

/** Both sums, each forced on, against the recursion on ideals, which shares nothing with them. */
class LatticeSumsTest {
    private static final Execution EXECUTION = Execution.defaults();

    private static BigInteger byRecursion(List<String> fences, String... more) {
        List<String> all = new ArrayList<>(fences);
        all.addAll(List.of(more));
        List<List<Label>> axes = all.stream()
                .map(fence -> fence.chars()
                        .mapToObj(step -> step == AxisPoset.UP ? Label.POSITIVE_OR_NONE : Label.NEGATIVE_OR_NONE)
                        .toList())
                .toList();
        Grid grid = new Grid(1, axes, -1, new int[0]);
        TableSpace space = new TableSpace(grid, Collections.nCopies(grid.size(), LevelSet.of(0, 1)), List.of(), false);
        return PosetCounter.count(space, Counted.TABLES, new Budget(EXECUTION)).value();
    }

    @Test
    void sumsAgreeOnFencesThatAreNotTheirOwnMirror() {
        List<List<String>> cores = List.of(
                List.of(),
                List.of("ud"),
                List.of("u", "u", "u"),
                List.of("du", "du"),
                List.of("u", "u", "ud"),
                List.of("u", "udd"));
        for (List<String> core : cores) {
            IdealLattice lattice = new IdealLattice(core, byRecursion(core).intValueExact());
            for (String fence : List.of("u", "uu", "ud", "du")) {
                assertThat(LatticeSums.around(lattice, fence, EXECUTION)).isEqualTo(byRecursion(core, "u", fence));
            }
            for (String fence : List.of("u", "ud", "du", "uudu")) {
                assertThat(LatticeSums.along(lattice, fence, EXECUTION)).isEqualTo(byRecursion(core, fence));
            }
        }
    }

    @Test
    void longChainsGiveMacMahonsPlanePartitions() {
        BigInteger above = BigInteger.ONE;
        BigInteger below = BigInteger.ONE;
        for (int row = 1; row <= 8; row++) {
            for (int column = 1; column <= 8; column++) {
                above = above.multiply(BigInteger.valueOf(row + column + 126L));
                below = below.multiply(BigInteger.valueOf(row + column - 1L));
            }
        }
        List<String> box = List.of("u".repeat(7), "u".repeat(7), "u".repeat(126));
        assertThat(new PosetProducts(EXECUTION).ideals(box).value()).isEqualTo(above.divide(below));
    }

    @Test
    void countsPastAWordAgree() {
        String zigzag = "ud".repeat(40);
        assertThat(new PosetProducts(EXECUTION).ideals(List.of("u", zigzag)).value())
                .isEqualTo(byRecursion(List.of("u", zigzag)))
                .isGreaterThan(BigInteger.ONE.shiftLeft(64));
    }
}
