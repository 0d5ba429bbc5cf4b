package org.equidyn.core.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PackedTableTest {
    private static int[] digits(int context, int[] radices) {
        int[] digits = new int[radices.length];
        for (int axis = radices.length - 1, rest = context; axis >= 0; rest /= radices[axis--]) {
            digits[axis] = rest % radices[axis];
        }
        return digits;
    }

    @Property(seed = "1", tries = 400)
    void minKeepsJustTheIntervalsThatDiffer(@ForAll Random random) {
        int[] radices = random.ints(random.nextInt(7), 2, 6).toArray();
        if (radices.length > 0 && radices.length < 4) {
            radices[random.nextInt(radices.length)] = 2 + random.nextInt(127);
        }
        checkMin(random, radices);
    }

    @Property(seed = "3", tries = 300)
    void soItDoesWhereEveryAxisHasTwoIntervals(@ForAll Random random) {
        checkMin(random, random.ints(random.nextInt(15), 2, 3).toArray());
    }

    private static void checkMin(Random random, int[] radices) {
        int maxLevel = 1 + random.nextInt(random.nextBoolean() ? 3 : 127);
        BitSet[] kept = new BitSet[radices.length];
        for (int axis = 0; axis < kept.length; axis++) {
            kept[axis] = new BitSet();
            IntStream.range(0, radices[axis])
                    .filter(i -> i == 0 || random.nextInt(3) > 0)
                    .forEach(kept[axis]::set);
        }
        // A level for each tuple of kept intervals; one line of the table rises at each kept threshold.
        Map<List<Integer>, Integer> small = new LinkedHashMap<>();
        int[] levels = new int[Arrays.stream(radices).reduce(1, (a, b) -> a * b)];
        for (int context = 0; context < levels.length; context++) {
            int[] digits = digits(context, radices);
            List<Integer> tuple = IntStream.range(0, digits.length)
                    .mapToObj(axis -> kept[axis].get(0, digits[axis] + 1).cardinality() - 1)
                    .toList();
            boolean onAnAxis = tuple.stream().filter(rank -> rank > 0).count() <= 1;
            int parity = tuple.stream().mapToInt(rank -> rank).sum() % 2;
            levels[context] = small.computeIfAbsent(tuple, t -> onAnAxis ? parity : random.nextInt(maxLevel + 1));
        }
        PackedTable table = PackedTable.of(radices, maxLevel, levels);
        assertThat(table.toArray()).isEqualTo(levels);
        assertThat(IntStream.range(0, levels.length).map(table::get).toArray()).isEqualTo(levels);

        BitSet dropped = table.minimize();
        for (int axis = 0, edge = 0; axis < kept.length; axis++) {
            for (int interval = 1; interval < radices[axis]; interval++) {
                assertThat(dropped.get(edge++)).isNotEqualTo(kept[axis].get(interval));
            }
        }
        int[] remaining = Arrays.stream(kept)
                .mapToInt(BitSet::cardinality)
                .filter(n -> n > 1)
                .toArray();
        PackedTable expected = PackedTable.of(
                remaining, maxLevel, small.values().stream().mapToInt(k -> k).toArray());
        assertThat(table).isEqualTo(expected).hasSameHashCodeAs(expected);
    }

    @Property(seed = "2", tries = 100)
    void aLoneWitnessIsFoundAnywhere(@ForAll Random random) {
        int[] radices = {3, 2, 2, 2, 2, 2, 2, 2, 2, 2, 3, 2, 5};
        int[] levels = new int[3 * 1024 * 3 * 5];
        int witness = random.nextInt(levels.length);
        levels[witness] = 2;
        PackedTable table = PackedTable.of(radices, 2, levels);
        int[] digits = digits(witness, radices);
        for (int axis = 0, edge = 0; axis < radices.length; axis++) {
            for (int above = 1; above < radices[axis]; above++) {
                assertThat(table.somewhereLess(axis, above - 1, above)).isEqualTo(digits[axis] == above);
                assertThat(!table.unobservable().get(edge++))
                        .isEqualTo(digits[axis] == above || digits[axis] == above - 1);
            }
        }
    }
}
