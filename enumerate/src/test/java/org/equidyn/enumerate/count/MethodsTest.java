package org.equidyn.enumerate.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.twin.PlainSpace;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.twin.Hubs;
import org.junit.jupiter.api.Test;

/** Every method against the slow twin, on networks with every label, rule and requirement. */
class MethodsTest {
    private static final Execution EXECUTION = Execution.defaults();
    private static final int SEEDS = Integer.getInteger("equidyn.seeds", 200);

    private record Truth(Space space, List<Long> tables, List<Long> classes) {
        static Truth of(int seed, boolean labelled) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            Network network = RandomNetworks.network(random, 3, 3, 8, seed % 2 == 0 ? 60 : 1100);
            network = labelled ? network : network.relabel(label -> Label.ANY);
            boolean normalized = seed % 5 == 0;
            Space space = normalized ? Space.of(network).normalizedOnly() : Space.of(network);
            Truth truth = new Truth(space, new ArrayList<>(), new ArrayList<>());
            for (int component = 0; component < network.graph().size(); component++) {
                List<PlainSpace.PlainClass> found = PlainSpace.classes(network, component, normalized);
                truth.tables.add(PlainSpace.tables(found));
                truth.classes.add((long) found.size());
            }
            return truth;
        }

        static long product(List<Long> factors) {
            return factors.stream().reduce(1L, Math::multiplyExact);
        }

        void check(Count count, boolean exact, String name) {
            for (int component = 0; component < tables.size(); component++) {
                ComponentCount row = count.components().get(component);
                holds(tables.get(component), row.parametrizations(), exact, name);
                holds(classes.get(component), row.classes(), exact, name);
                assertThat(row.note().isPresent()).as(name).isEqualTo(row.isEmpty() || !row.isExact());
                assertThat(row.conflict().isEmpty()).as(name).isEqualTo(!row.isEmpty());
            }
            holds(product(tables), count.parametrizations(), exact, name);
            holds(product(classes), count.classes(), exact, name);
            if (product(tables) > 0) {
                double factor = Math.log10((double) product(tables) / product(classes));
                Factor found = count.factor().orElseThrow();
                assertThat(factor).as(name).isBetween(found.log10Low() - 1e-12, found.log10High() + 1e-12);
                assertThat(found.isExact() || !exact).as(name).isTrue();
            }
        }

        private static void holds(long truth, Amount amount, boolean exact, String name) {
            if (exact || amount.isExact()) {
                assertThat(amount.value()).as(name).contains(BigInteger.valueOf(truth));
                assertThat(amount.log10Low()).as(name).isEqualTo(amount.log10High());
            } else {
                assertThat(Math.log10((double) truth)).as(name).isBetween(amount.log10Low(), amount.log10High());
            }
        }
    }

    @Test
    void methodsAgreeWithTheTwinAndBoundsHoldIt() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Truth truth = Truth.of(seed, true);
            for (Method method : List.of(Method.AUTO, Method.DIAGRAM, Method.WALK, Method.WALK_NETWORK)) {
                if (method != Method.WALK_NETWORK || Truth.product(truth.tables()) < 300_000) {
                    truth.check(truth.space().count(method, EXECUTION), true, method + ", seed " + seed);
                }
            }
            for (long steps : new long[] {1, 20_000, 200_000}) {
                Count count = truth.space().count(Method.AUTO, EXECUTION.withBudget(steps));
                truth.check(count, false, steps + " steps, seed " + seed);
            }
        }
    }

    @Test
    void theFormulaAgreesWithTheTwinOrSaysWhyItDoesNotApply() {
        int applied = 0;
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Truth truth = Truth.of(seed, false);
            try {
                truth.check(truth.space().count(Method.FORMULA, EXECUTION), true, "seed " + seed);
                applied++;
            } catch (BadInputException e) {
                assertThat(e).hasMessageFindingMatch("formula does not apply to g.: it has (a requirement|rules)");
            }
        }
        assertThat(applied).isGreaterThan(SEEDS / 8);
        assertThatThrownBy(() -> Space.of(Hubs.signed(1, 2, Label.POSITIVE)).count(Method.FORMULA, EXECUTION))
                .hasMessageContaining("hub: its edges have labels");
    }

    @Test
    void rowsNameTheMethodThatWasUsed() {
        Space free = Space.of(Hubs.signed(2, 1, Label.ANY));
        for (Method method : Method.values()) {
            List<ComponentCount> rows = free.count(method, EXECUTION).components();
            assertThat(rows.get(0).method()).isEqualTo(method == Method.AUTO ? Method.FORMULA : method);
            assertThat(rows.get(1).contexts()).isZero();
            assertThat(Method.named(method.toString())).isEqualTo(method);
        }
        assertThat(free.count().factor().orElseThrow().low()).isCloseTo(81.0 / 36, within(1e-12));
    }

    @Test
    void aWalkHasOneTotalForItsProgress() {
        for (int seed = 1; seed < 40; seed++) {
            Truth truth = Truth.of(seed, false);
            long expected = 0;
            for (int component = 0; component < truth.tables().size(); component++) {
                expected += truth.space().network().allowed(component).isFixed()
                        ? 0
                        : truth.tables().get(component);
            }
            List<BigInteger> done = new ArrayList<>(List.of(BigInteger.ZERO));
            BigInteger total = BigInteger.valueOf(expected);
            truth.space().count(Method.WALK, EXECUTION.withProgress((visited, all) -> {
                assertThat(all).isEqualTo(total);
                done.add(visited);
            }));
            assertThat(done).isSorted().endsWith(total);
        }
    }

    @Test
    void aLongWalkIsRefusedBeforeItStartsWithItsSize() {
        Execution limited = EXECUTION.withWalkLimit(7580).withProgress((done, total) -> {
            throw new AssertionError("the walk started");
        });
        for (Method method : List.of(Method.WALK, Method.WALK_NETWORK)) {
            assertThatThrownBy(() -> signed(5).count(method, limited))
                    .isInstanceOf(LimitExceededException.class)
                    .hasMessageContaining("has 7581 ");
            assertThatThrownBy(() -> signed(7).count(method, limited)).hasMessageContaining("has 2414682040998 ");
            assertThatThrownBy(() -> signed(40).count(method, EXECUTION)).hasMessageContaining("at least 10^");
            assertThatThrownBy(() -> signed(6).count(method, EXECUTION.withBudget(1_000_000)))
                    .hasMessageContaining("cannot walk hub, which has 7828354 tables");
        }
    }

    @Test
    void aCountCanBeCancelledHalfway() {
        AtomicInteger polls = new AtomicInteger();
        Execution cancelled = EXECUTION.withCancellation(() -> polls.incrementAndGet() > 50);
        assertThatThrownBy(() -> signed(7).count(Method.AUTO, cancelled)).isInstanceOf(CancellationException.class);
    }

    private static Space signed(int regulators) {
        return Space.of(Hubs.signed(1, regulators - 1, Label.POSITIVE_OR_NONE));
    }
}
