package org.equidyn.checker.bdd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equidyn.checker.bdd.TruthTables.POINTS;
import static org.equidyn.checker.bdd.TruthTables.VARIABLES;
import static org.equidyn.checker.bdd.TruthTables.around;
import static org.equidyn.checker.bdd.TruthTables.diagram;
import static org.equidyn.checker.bdd.TruthTables.points;
import static org.equidyn.checker.bdd.TruthTables.variables;
import static org.equidyn.checker.bdd.TruthTables.where;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.MemoryAllowance;
import org.equidyn.space.work.MemoryLoan;
import org.junit.jupiter.api.Test;

/** Each operation against truth tables. All cases share one small store, so that it collects again and again. */
class BddTest {
    private static final long BYTES = 1 << 16;

    private final BddStore store = new BddStore(loan(), BYTES, steps -> {});

    private static MemoryLoan loan() {
        return new MemoryLoan(Execution.defaults().withMemory(new MemoryAllowance(BYTES / 3 * 5 + 5)));
    }

    private void forEachSeed(Consumer<Random> check) {
        BddStore.Scope scope = store.scope();
        for (long seed = 0; seed < 400; seed++) {
            try {
                check.accept(new Random(seed * 7919));
            } catch (AssertionError e) {
                throw new AssertionError("seed " + seed, e);
            }
            scope.keepOnly();
        }
    }

    /** Equal functions must also be one node, or tests of emptiness and of change would be wrong. */
    private void assertIs(Bdd function, IntPredicate expected) {
        assertThat(points(function)).isEqualTo(where(expected));
        assertThat(function.isSame(diagram(store, where(expected)))).isTrue();
    }

    @Test
    void connectives() {
        forEachSeed(random -> {
            BitSet p = TruthTables.random(random);
            BitSet q = TruthTables.random(random);
            BitSet r = TruthTables.random(random);
            Bdd f = diagram(store, p);
            Bdd g = diagram(store, q);
            assertIs(f.not(), x -> !p.get(x));
            assertIs(f.and(g), x -> p.get(x) && q.get(x));
            assertIs(f.or(g), x -> p.get(x) || q.get(x));
            assertIs(f.minus(g), x -> p.get(x) && !q.get(x));
            assertIs(f.xor(g), x -> p.get(x) != q.get(x));
            assertIs(f.choose(g, diagram(store, r)), x -> p.get(x) ? q.get(x) : r.get(x));
            assertThat(f.meets(g)).isEqualTo(p.intersects(q));
            assertThat(f.isWithin(g)).isEqualTo(p.stream().allMatch(q::get));
            assertThat(f.support())
                    .isEqualTo(where(v -> v < VARIABLES && p.stream().anyMatch(x -> !p.get(x ^ 1 << v))));
        });
    }

    /** Nearest means that the first variable in which two points differ comes as late as possible. */
    @Test
    void aGeneralizedCofactorHasTheValueOfTheNearestPointOfItsSet() {
        forEachSeed(random -> {
            BitSet p = TruthTables.random(random);
            BitSet care = TruthTables.random(random);
            care.set(random.nextInt(POINTS));
            assertIs(
                    diagram(store, p).given(diagram(store, care)),
                    x -> p.get(care.stream()
                            .boxed()
                            .min(Comparator.comparing(y -> Integer.reverse(x ^ y) >>> 1))
                            .orElseThrow()));
        });
    }

    @Test
    void quantifiers() {
        forEachSeed(random -> {
            BitSet p = TruthTables.random(random);
            BitSet q = TruthTables.random(random);
            int mask = random.nextInt(POINTS);
            Bdd f = diagram(store, p);
            Bdd bound = store.all(variables(mask));
            assertIs(f.exists(bound), x -> around(x, mask).anyMatch(p::get));
            assertIs(f.andExists(diagram(store, q), bound), x -> around(x, mask).anyMatch(y -> p.get(y) && q.get(y)));
            BitSet picked = points(f.pick(bound));
            assertThat(picked.stream()).allMatch(p::get);
            assertThat(p.stream())
                    .allMatch(x -> around(x, mask).filter(picked::get).count() == 1);
        });
    }

    @Test
    void countsOfPoints() {
        forEachSeed(random -> {
            BitSet p = TruthTables.random(random);
            PointCounts counts = new PointCounts(diagram(store, p), VARIABLES + 70);
            assertThat(counts.total())
                    .isEqualTo(BigInteger.valueOf(p.cardinality()).shiftLeft(70));
            BigInteger[] whereTrue = counts.whereTrue();
            for (int v = 0; v < VARIABLES; v++) {
                int bit = 1 << v;
                assertThat(whereTrue[v])
                        .isEqualTo(BigInteger.valueOf(
                                        p.stream().filter(x -> (x & bit) != 0).count())
                                .shiftLeft(70));
            }
        });
    }

    @Test
    void bucketEliminationGivesTheCappedSumOfTheProduct() {
        forEachSeed(random -> {
            List<BitSet> factors = Stream.generate(() -> TruthTables.random(random))
                    .limit(1 + random.nextInt(3))
                    .toList();
            int mask = random.nextInt(POINTS);
            int cap = 1 + random.nextInt(12);
            CountDiagrams counts = new CountDiagrams(store, BigInteger.valueOf(cap));
            Bdd sum = BucketElimination.sum(
                    store,
                    counts,
                    factors.stream().map(factor -> diagram(store, factor)).toList(),
                    variables(mask));
            long[] expected = IntStream.range(0, POINTS)
                    .mapToLong(x -> around(x, mask)
                            .filter(y -> factors.stream().allMatch(factor -> factor.get(y)))
                            .limit(cap)
                            .count())
                    .toArray();
            Arrays.stream(expected)
                    .distinct()
                    .forEach(value ->
                            assertIs(counts.where(sum, BigInteger.valueOf(value)::equals), x -> expected[x] == value));
        });
    }

    @Test
    void imagesUnderAFlip() {
        FlipImages images = new FlipImages(store, VARIABLES);
        forEachSeed(random -> {
            BitSet p = TruthTables.random(random);
            BitSet guard = TruthTables.random(random);
            Flip flip = new Flip(random.nextInt(VARIABLES), diagram(store, guard));
            IntPredicate entered = x -> p.get(x ^ 1 << flip.variable()) && guard.get(x ^ 1 << flip.variable());
            assertIs(images.image(diagram(store, p), flip), entered);
            assertIs(images.move(diagram(store, p), flip), entered.or(x -> p.get(x) && !guard.get(x)));
        });
    }

    @Test
    void saturationReachesWhatABreadthFirstSearchDoesHoweverItIsSliced() {
        forEachSeed(random -> {
            int[] flipped = random.ints(1 + random.nextInt(9), 0, VARIABLES).toArray();
            List<BitSet> guards = Stream.generate(() -> TruthTables.random(random))
                    .limit(flipped.length)
                    .toList();
            int start = random.nextInt(POINTS);
            BitSet expected = where(x -> x == start);
            for (Deque<Integer> queue = new ArrayDeque<>(List.of(start)); !queue.isEmpty(); queue.pop()) {
                for (int flip = 0; flip < flipped.length; flip++) {
                    int next = queue.peek() ^ 1 << flipped[flip];
                    if (guards.get(flip).get(queue.peek()) && !expected.get(next)) {
                        expected.set(next);
                        queue.add(next);
                    }
                }
            }
            Saturation saturation = new Saturation(
                    store,
                    IntStream.range(0, flipped.length)
                            .mapToObj(flip -> new Flip(flipped[flip], diagram(store, guards.get(flip))))
                            .toList());
            Reached reached = new Reached(diagram(store, where(x -> x == start)), false);
            for (long steps = 1 + random.nextInt(200); !reached.closed(); steps *= 2) {
                reached = saturation.close(reached.set(), steps);
            }
            assertIs(reached.set(), expected::get);
        });
    }

    @Test
    void aDroppedFunctionCannotBeUsedButACellOutlivesItsScope() {
        BddStore.Scope scope = store.scope();
        Bdd dropped = store.variable(1);
        BddStore.Root cell = store.root(dropped);
        scope.keepOnly();
        assertThatThrownBy(dropped::not).isInstanceOf(IllegalStateException.class);
        assertIs(cell.get(), x -> (x & 2) != 0);
    }

    /** The equality of two words of n bits, one word after the other, has 2^n nodes. */
    @Test
    void aFullStoreThrowsStaysSoundAndGivesItsMemoryBack() {
        MemoryLoan memory = loan();
        try (BddStore small = new BddStore(memory, BYTES, steps -> {})) {
            Bdd kept = small.variable(0).or(small.variable(1));
            BddStore.Scope scope = small.scope();
            assertThatThrownBy(() -> {
                        Bdd equal = small.constant(true);
                        for (int bit = 0; bit < 20; bit++) {
                            equal = scope.result(equal.minus(small.variable(bit).xor(small.variable(20 + bit))));
                        }
                    })
                    .isInstanceOf(BddOverflowException.class);
            scope.keepOnly();
            assertThat(points(kept.minus(small.variable(2)))).isEqualTo(where(x -> (x & 3) != 0 && (x & 4) == 0));
            assertThat(memory.take(BYTES)).isFalse();
        }
        assertThat(memory.take(BYTES)).isTrue();
    }
}
