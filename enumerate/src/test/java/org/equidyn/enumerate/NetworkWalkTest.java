package org.equidyn.enumerate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.equidyn.core.Label;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.twin.PlainSpace;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.twin.Hubs;
import org.junit.jupiter.api.Test;

class NetworkWalkTest {
    private static final Execution ONE = Execution.defaults().withThreads(1);

    private static NetworkWalk.Result inParts(NetworkWalk walk, int parts, Execution execution) {
        BigInteger parametrizations = BigInteger.ZERO;
        BigInteger classes = BigInteger.ZERO;
        for (int part = 0; part < parts; part++) {
            NetworkWalk.Result result = walk.run(Range.first(walk.size()).part(part, parts), execution);
            parametrizations = parametrizations.add(result.parametrizations());
            classes = classes.add(result.classes());
        }
        return new NetworkWalk.Result(parametrizations, classes);
    }

    private static void agreesWithTheTwin(Space space, Random random) {
        long parametrizations = 1;
        long classes = 1;
        for (List<PlainSpace.PlainClass> component : ClassIndexTest.byComponent(space)) {
            parametrizations *= PlainSpace.tables(component);
            classes *= component.size();
        }
        NetworkWalk.Result expected =
                new NetworkWalk.Result(BigInteger.valueOf(parametrizations), BigInteger.valueOf(classes));
        NetworkWalk walk = space.walk(ONE);
        assertThat(inParts(walk, 1, ONE)).isEqualTo(expected);
        assertThat(inParts(walk, 2 + random.nextInt(9), ONE.withThreads(3))).isEqualTo(expected);
    }

    @Property(seed = "1", tries = 500)
    void wholeNetworksAgreeWithTheTwin(@ForAll Random random) {
        Network network = RandomNetworks.network(random, 3, 4, 8, 150);
        agreesWithTheTwin(ClassIndexTest.space(network, random.nextInt(4) == 0), random);
    }

    @Property(seed = "2", tries = 150)
    void keysOfSeveralWordsAgreeWithTheTwin(@ForAll Random random) {
        int maxLevel = random.nextBoolean() ? 5 : 127;
        Network network = RandomNetworks.network(random, maxLevel == 5 ? 4 : 1, maxLevel, 120, 4000);
        Network single = ClassIndexTest.firstOpen(network, random).relabel(label -> Label.ANY);
        agreesWithTheTwin(Space.of(single), random);
    }

    @Property(seed = "3", tries = 100)
    void theBucketsAreThoseOfTheModelsKeys(@ForAll Random random) {
        Space space = Space.of(RandomNetworks.network(random, 2, 4, 6, 40));
        long keys = space.parametrizations().map(Model::key).distinct().count();
        assertThat(inParts(space.walk(ONE), 1, ONE).classes()).isEqualTo(keys);
    }

    /** These are past the twin's reach, and large enough for long tails and many pieces. */
    @Test
    void largeWalksAgreeWithTheCountThatVisitsNothing() {
        Execution low = ONE.withBudget(50_000_000);
        int walked = 0;
        for (long seed = 0; walked < 40 && seed < 5000; seed++) {
            Random random = new Random(seed * 7919);
            Network network = RandomNetworks.network(random, 4, 4, 24, Integer.MAX_VALUE);
            Space space = Space.of(ClassIndexTest.firstOpen(network, random));
            Count count = space.count(Method.AUTO, low);
            if (count.isExact()
                    && count.parametrizations().log10Low() > 4.5
                    && count.parametrizations().log10High() < 7) {
                assertThat(inParts(space.walk(ONE), 1 + random.nextInt(3), ONE.withThreads(2)))
                        .as("seed %d", seed)
                        .isEqualTo(new NetworkWalk.Result(
                                count.parametrizations().value().orElseThrow(),
                                count.classes().value().orElseThrow()));
                walked++;
            }
        }
        assertThat(walked).isEqualTo(40);
    }

    @Test
    void aRangeOwnsTheClassesThatStartInIt() {
        // Stored shards depend on this order. The classes of K(hub < 2), K(hub = 2) have sizes 2, 1, 2, 1, 2, 1.
        NetworkWalk walk = Space.of(Hubs.signed(2, 0, Label.ANY)).walk(ONE);
        assertThat(IntStream.range(0, 9)
                        .map(part -> walk.run(Range.first(walk.size()).part(part, 9), ONE)
                                .parametrizations()
                                .intValue()))
                .containsExactly(2, 0, 1, 2, 0, 1, 2, 0, 1);
    }

    @Test
    void progressReachesTheTotalAndCancellingStopsTheWalk() {
        NetworkWalk walk = Space.of(Hubs.signed(2, 3, Label.ANY)).walk(ONE);
        List<BigInteger> reports = new ArrayList<>();
        inParts(walk, 1, ONE.withThreads(2).withProgress((done, total) -> reports.add(done)));
        assertThat(reports)
                .isSorted()
                .hasSizeGreaterThan(5)
                .endsWith(BigInteger.valueOf(3).pow(16));

        AtomicInteger seen = new AtomicInteger();
        Execution cancelling = ONE.withThreads(2)
                .withProgress((done, total) -> seen.incrementAndGet())
                .withCancellation(() -> seen.get() > 0);
        assertThatThrownBy(() -> inParts(walk, 1, cancelling)).isInstanceOf(CancellationException.class);
        assertThat(seen.get()).isLessThan(3);
    }

    @Test
    void aWalkPastTheLimitIsRefused() {
        NetworkWalk walk = Space.of(Hubs.signed(2, 4, Label.ANY)).walk(ONE);
        assertThatThrownBy(() -> inParts(walk, 1, ONE.withWalkLimit(1_000_000)))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("1853020188851841");
    }
}
