package org.equidyn.enumerate.scan;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.equidyn.checker.plan.Engine;
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.checker.plan.SymbolicOptions;
import org.equidyn.checker.question.Strategy;
import org.equidyn.checker.sweep.ExplicitScan;
import org.equidyn.checker.symbolic.DrawScan;
import org.equidyn.checker.symbolic.SymbolicScan;
import org.equidyn.checker.turns.Entrant;
import org.equidyn.checker.turns.Turns;
import org.equidyn.core.Component;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.MemoryAllowance;
import org.equidyn.enumerate.run.Progress;
import org.equidyn.enumerate.run.Range;
import org.equidyn.enumerate.run.ScanEngine;
import org.equidyn.space.work.CurrentRun;
import org.equidyn.space.work.OutOfReachException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On networks too large for the slow twin, the engines agree in every figure, whatever the strategy and the memory. */
class EnginesTest {
    private static final int CASES = Integer.getInteger("equidyn.cases", 36);
    private static final long FIRST_SEED = Long.getLong("equidyn.seed", 0);

    private static final Execution EXPLICIT = Execution.defaults().withEngine(ScanEngine.EXPLICIT);

    /** A sparse network in which a few components are open, as in a published model with some rules erased. */
    static Space space(Random random) {
        while (true) {
            List<Component> components =
                    RandomNetworks.components(random, 4 + random.nextInt(7), 1 + random.nextInt(3));
            RegulatoryGraph graph = RandomNetworks.graph(random, components, 4 + random.nextInt(5));
            List<String> open = components.stream()
                    .map(Component::name)
                    .limit(1 + random.nextInt(4))
                    .toList();
            Space space =
                    Space.of(RandomNetworks.model(random, graph).toNetwork().free(open));
            BigInteger states = Property.attractors("1", graph).perturbed(graph).states(graph);
            BigInteger work = space.classes().size().multiply(states);
            if (work.signum() > 0 && work.bitLength() < 24 && states.bitLength() < 13) {
                return space;
            }
        }
    }

    private static Scan.Builder scan(Random random) {
        Space space = space(random);
        RegulatoryGraph graph = space.network().graph();
        RandomProperties generator = new RandomProperties(random, graph);
        UpdateScheme scheme = random.nextInt(4) == 0 ? UpdateScheme.SYNCHRONOUS : UpdateScheme.ASYNCHRONOUS;
        Scan.Builder builder = Scan.of(space).update(scheme).countEachAlone(random.nextInt(4) > 0);
        // Most random properties hold in all classes or in none, so the first is sought among those that part them.
        Supplier<Property> next = () -> Property.parse(generator.next("p").line(), graph);
        Stream.generate(next)
                .limit(12)
                .filter(property -> parts(Scan.of(space)
                        .update(scheme)
                        .require(property)
                        .sample(64, 1)
                        .build(EXPLICIT)
                        .run()))
                .findFirst()
                .ifPresent(builder::require);
        builder.require(Stream.generate(next).limit(random.nextInt(3)).toList());
        return random.nextBoolean() ? builder.tally(Tallied.values()[random.nextInt(2)], Perturbation.NONE) : builder;
    }

    private static boolean parts(ScanResult sample) {
        return !sample.passing().isZero()
                && !sample.passing().classes().equals(sample.range().size());
    }

    private static String explicitly(Scan scan) {
        return scan.run(scan.positions(), EXPLICIT).toText();
    }

    private static Execution symbolic(Random random) {
        return Execution.defaults().withEngine(ScanEngine.SYMBOLIC).withThreads(1 + random.nextInt(3));
    }

    private static void forEachSeed(Consumer<Random> check) {
        for (long seed = FIRST_SEED; seed < FIRST_SEED + CASES; seed++) {
            try {
                check.accept(new Random(seed * 15_485_863));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
    }

    @Test
    void everyStrategyGivesTheExplicitResult() {
        AtomicInteger telling = new AtomicInteger();
        forEachSeed(random -> {
            Scan.Builder builder = scan(random);
            Scan plain = builder.build();
            String expected = explicitly(plain);
            for (int strategy = 0; strategy < Strategy.Kind.values().length; strategy++) {
                Scan scan = builder.symbolic(new SymbolicOptions(strategy, 2 + random.nextInt(100)))
                        .build();
                assertThat(scan.run(scan.positions(), symbolic(random)).toText())
                        .as("strategy %d on %s", strategy, scan.properties())
                        .isEqualTo(expected);
            }
            plain.parseResult(expected).properties().stream()
                    .flatMap(row -> row.alone().stream())
                    .filter(alone -> !alone.isZero() && !alone.equals(plain.total()))
                    .forEach(alone -> telling.incrementAndGet());
        });
        assertThat(telling.get()).as("properties that part the classes").isGreaterThan(CASES / 3);
    }

    /** Memory is halved until the scan is refused. Every result before that is right, and many took splitting. */
    @Test
    @Tag("slow")
    void littleMemorySplitsTheClassesOrRefusesButNeverMiscounts() {
        AtomicInteger split = new AtomicInteger();
        forEachSeed(random -> {
            Scan.Builder builder = scan(random);
            String expected = explicitly(builder.build());
            for (long bytes = 1 << 18; bytes > 1 << 10; bytes = bytes * 2 / 3) {
                Scan scan = builder.symbolic(new SymbolicOptions(0, 100)).build();
                AtomicBoolean inParts = new AtomicBoolean();
                // A large case in the least memory is cut into millions of parts.
                AtomicInteger polls = new AtomicInteger();
                Progress progress = new Progress() {
                    @Override
                    public void report(BigInteger done, BigInteger total) {}

                    @Override
                    public void phase(String description) {
                        inParts.compareAndSet(false, description.contains("parts"));
                    }
                };
                try {
                    assertThat(scan.run(
                                            scan.positions(),
                                            symbolic(random)
                                                    .withProgress(progress)
                                                    .withCancellation(() -> polls.incrementAndGet() > 20_000)
                                                    .withMemory(new MemoryAllowance(bytes * 5 / 3)))
                                    .toText())
                            .as("%d bytes", bytes)
                            .isEqualTo(expected);
                    split.addAndGet(inParts.get() ? 1 : 0);
                } catch (CancellationException tooMany) {
                    break;
                } catch (LimitExceededException refused) {
                    assertThat(refused).hasMessageContainingAll("outgrow the memory", "It would help");
                    return;
                }
            }
        });
        assertThat(split.get()).as("scans that were finished in parts").isGreaterThan(CASES / 3);
    }

    @Test
    void eachWayToScanASampleGivesTheExplicitResult() {
        forEachSeed(random -> {
            Scan scan = scan(random).sample(12, random.nextLong()).build();
            if (!scan.positions().isEmpty()) {
                assertThat(List.<Engine>of(
                                new SymbolicScan(scan.candidates(), scan.encoding()),
                                DrawScan.ofModels(scan.candidates())))
                        .extracting(engine ->
                                CurrentRun.of(symbolic(random), run -> engine.scan(scan.positions(), run, null)))
                        .extracting(sums -> new ScanResult(scan, scan.positions(), sums).toText())
                        .containsOnly(explicitly(scan));
            }
        });
    }

    /** One engine is stopped half way through its rows and the other goes on; or both list, and take even turns. */
    @ParameterizedTest
    @CsvSource({"true, 100", "false, 100", "true, -1"})
    void enginesThatTakeTurnsListEachClassOnce(boolean symbolicFirst, int stopAt) {
        Space space = SharedExecutionTest.ring(4);
        Scan scan = Scan.of(space)
                .require(Property.attractors("2", space.network().graph()))
                .maxLanes(64)
                .build();
        List<BigInteger> expected = new ArrayList<>();
        String sums = scan.run(scan.positions(), EXPLICIT, found -> expected.add(found.index()))
                .toText();
        assertThat(expected).hasSizeGreaterThan(1000);

        List<BigInteger> heard = Collections.synchronizedList(new ArrayList<>());
        PassingListener listener = PassingListener.ofAll(position -> {
            heard.add(position);
            LockSupport.parkNanos(heard.size() < 300 ? 1_000_000 : 0);
        });
        List<Engine> engines =
                List.of(new SymbolicScan(scan.candidates(), scan.encoding()), new ExplicitScan(scan.candidates()));
        AtomicBoolean stopped = new AtomicBoolean();
        Function<Execution, ScanSums> first = own -> engines.get(symbolicFirst ? 0 : 1)
                .scan(
                        scan.positions(),
                        own.withPoll(() -> {
                            if (stopAt > 0 && heard.size() >= stopAt) {
                                stopped.set(true);
                                throw new OutOfReachException("stopped");
                            }
                        }),
                        listener);
        Function<Execution, ScanSums> second = own -> {
            while (stopAt > 0 && !stopped.get()) {
                own.poll();
            }
            return engines.get(symbolicFirst ? 1 : 0).scan(scan.positions(), own, listener);
        };
        ScanSums found = CurrentRun.of(
                Execution.defaults(),
                run -> new Turns<>(first, List.of(new Entrant<>(second)), Turns.Ending.ANY_TIME, run).run());
        assertThat(heard).isEqualTo(expected);
        assertThat(new ScanResult(scan, scan.positions(), found).toText()).isEqualTo(sums);
    }

    @Test
    void theLastDrawsOfTheLargestSampleAreScanned() {
        Space space = SharedExecutionTest.ring(4);
        Scan scan = Scan.of(space)
                .require(Property.attractors("2", space.network().graph()))
                .sample(Long.MAX_VALUE, 1)
                .build();
        Range last = new Range(
                scan.positions().to().subtract(BigInteger.valueOf(5)),
                scan.positions().to());
        assertThat(scan.run(last, symbolic(new Random(1)).withThreads(2)).toText())
                .isEqualTo(scan.run(last, EXPLICIT).toText());
    }
}
