package org.equidyn.enumerate.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.equidyn.core.Component;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Model;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Rule;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.twin.PlainModel;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.ClassIndex;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.enumerate.run.ScanEngine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Scans past the sizes that the twin can follow, and how they end. */
class ScanTest {
    private static final Space TOY = Space.of(Network.of(new RegulatoryGraph(
            List.of(new Component("u", 1), new Component("v", 2)),
            List.of(new Regulation("v", 2, "u"), new Regulation("u", 1, "v"), new Regulation("v", 1, "v")))));

    private static final Execution EXPLICIT = Execution.defaults().withEngine(ScanEngine.EXPLICIT);

    private static Scan.Builder scan(Space space, String... lines) {
        return Scan.of(space)
                .require(Stream.of(lines)
                        .map(line -> Property.parse(line, space.network().graph()))
                        .toList());
    }

    private static List<Component> booleans(int count) {
        return IntStream.range(0, count)
                .mapToObj(v -> new Component("x" + v, 1))
                .toList();
    }

    private static String allAt(int count, int level) {
        return IntStream.range(0, count).mapToObj(v -> "x" + v + "=" + level).collect(Collectors.joining("&"));
    }

    /** A binary counter: every component below the first that is off, and that one, turns over. */
    private static Space counter(int bits) {
        List<Regulation> edges = new ArrayList<>();
        for (int v = 0; v < bits; v++) {
            for (int u = 0; u <= v; u++) {
                edges.add(new Regulation("x" + u, 1, "x" + v));
            }
        }
        Network.Builder network = Network.builder(new RegulatoryGraph(booleans(bits), edges));
        Formula<LevelTest> carry = Formula.constant(true);
        for (int v = 0; v < bits; v++) {
            Formula<LevelTest> on = Formula.of(LevelTest.atLeast("x" + v, 1));
            Formula<LevelTest> next = new Formula.Builder<LevelTest>()
                    .append(on)
                    .append(carry)
                    .xor()
                    .build();
            network.rules(
                    "x" + v, List.of(new Rule(LevelSet.of(1), next), new Rule(LevelSet.of(0), Formula.constant(true))));
            carry = carry.and(on);
        }
        return Space.of(network.build());
    }

    @Test
    @Tag("slow")
    void aModelWhoseOneCycleHasAllTwoToTheTwentyStates() {
        ScanResult result = scan(
                        counter(20),
                        "none: stable-states 1..",
                        "one: attractors 1",
                        "top: ctl AF (" + allAt(20, 1) + ")",
                        "round: series " + allAt(20, 0) + ";" + allAt(20, 0),
                        "stuck [x3=0]: attractors 65536")
                .update(UpdateScheme.SYNCHRONOUS)
                .build(EXPLICIT)
                .run();
        assertThat(result.properties().stream()
                        .map(row -> !row.alone().orElseThrow().isZero()))
                .containsExactly(false, true, true, true, true);
        assertThat(result.removedLast().map(Property::name)).contains("none");
    }

    @Test
    void theExplicitEngineRefusesMoreStatesUnlessHeldOrNeverVisited() {
        Space space = Space.of(Network.of(new RegulatoryGraph(booleans(21), List.of())));
        assertThatThrownBy(() -> scan(space, "p: attractors 1").build(EXPLICIT).run())
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("2097152 states");
        assertThat(scan(space, "p [x0=0]: attractors 1").build().runsExplicitly(EXPLICIT))
                .isTrue();
        assertThat(scan(space, "p: stable " + allAt(21, 1))
                        .build(EXPLICIT)
                        .run()
                        .passing()
                        .classes())
                .isEqualTo(1);
    }

    @Test
    void constraintsAloneAreCountedInASpaceThatNoScanCouldFinish() {
        List<Regulation> edges = IntStream.range(0, 40 * 8)
                .mapToObj(edge -> new Regulation("x" + (edge / 8 + edge % 8) % 40, 1, "x" + edge / 8))
                .toList();
        Space space = Space.of(Network.of(new RegulatoryGraph(booleans(40), edges)));
        ScanResult result = scan(space, "off: stable " + allAt(40, 0), "on: stable " + allAt(40, 1))
                .build()
                .run();
        assertThat(result.passing().classes()).isEqualTo(BigInteger.ONE.shiftLeft(40 * 254));
        assertThat(result.parameters().stream().filter(ParameterResult::isFixed))
                .hasSize(80);
    }

    /** Levels 1 to 127 clamp alike below a self-threshold of 1, so twelve such contexts give classes past 2^63. */
    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "SYMBOLIC"})
    @Tag("slow")
    void weightsPastSixtyFourBitsAreExact(ScanEngine engine) {
        for (Label label : List.of(Label.ANY, Label.OBSERVABLE)) {
            for (int place = 0; place < 3; place++) {
                List<Component> components = new ArrayList<>(List.of(new Component("a", 1), new Component("b", 1)));
                components.add(place, new Component("tall", 127));
                components.add(new Component("in", 11, true));
                List<Regulation> edges =
                        new ArrayList<>(List.of(new Regulation("tall", 1, "tall"), new Regulation("tall", 1, "a")));
                IntStream.rangeClosed(1, 11)
                        .forEach(at -> edges.add(new Regulation("in", at, "tall", at == 1 ? label : Label.ANY)));
                RegulatoryGraph graph = new RegulatoryGraph(components, edges);
                List<LevelSet> allowed = new ArrayList<>(Collections.nCopies(12, LevelSet.range(1, 127)));
                allowed.set(0, LevelSet.range(0, 3));
                allowed.set(1, LevelSet.range(0, 3));
                allowed.set(11, LevelSet.range(0, 127));
                allowed.addAll(Collections.nCopies(12, LevelSet.of(0)));
                compareHuge(
                        Space.of(Network.builder(graph).table("tall", allowed).build()), place, engine);
            }
        }
    }

    private static void compareHuge(Space space, int tall, ScanEngine engine) {
        ClassIndex classes = space.classes();
        List<DynamicsClass> passing =
                classes.stream().filter(found -> found.parameters(tall)[0] > 0).toList();
        BigInteger members = passing.stream().map(DynamicsClass::size).reduce(BigInteger.ZERO, BigInteger::add);
        ScanResult result = scan(space, "p [in=0]: series tall=0 ; tall=1")
                .maxLanes(8)
                .build(Execution.defaults().withEngine(engine))
                .run();
        assertThat(members.bitLength()).isGreaterThan(Long.SIZE);
        assertThat(result.passing()).isEqualTo(new Weight(BigInteger.valueOf(passing.size()), members));
        for (ParameterResult parameter : result.parameters()) { // by symmetry, the levels that remain have equal shares
            BigInteger each =
                    members.divide(BigInteger.valueOf(parameter.remaining().size()));
            if (parameter.component() != tall || parameter.context() != 1) {
                assertThat(parameter.parametrizations()).isSubsetOf(BigInteger.ZERO, each);
            }
            assertThat(parameter.parametrizations().stream().reduce(BigInteger::add))
                    .contains(members);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPLICIT", "SYMBOLIC"})
    void largerModelsAgreeWithThePlainChecker(ScanEngine engine) {
        for (long seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 104_729);
            RegulatoryGraph graph = RandomNetworks.graph(random, RandomNetworks.components(random, 5, 2), 12);
            Model model = RandomNetworks.model(random, graph);
            UpdateScheme scheme = UpdateScheme.values()[random.nextInt(2)];
            RandomProperties generator = new RandomProperties(random, graph);
            List<RandomProperties.Twin> twins =
                    IntStream.range(0, 6).mapToObj(n -> generator.next("p" + n)).toList();
            int attractors = new PlainSystem(PlainModel.of(model), scheme, Map.of()).attractors();
            ScanResult result = scan(
                            Space.of(model.toNetwork()),
                            twins.stream().map(RandomProperties.Twin::line).toArray(String[]::new))
                    .require(Property.attractors("" + attractors, graph))
                    .update(scheme)
                    .build(Execution.defaults().withEngine(engine))
                    .run();
            Set<String> expected = new HashSet<>(PlainScan.holding(PlainModel.of(model), scheme, twins));
            expected.add("attractors");
            assertThat(result.properties().stream()
                            .filter(row -> !row.alone().orElseThrow().isZero())
                            .map(row -> row.property().name()))
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    @Test
    void constraintsComeFirstAndTheLastClassesHaveOneRemover() {
        ScanResult result = scan(
                        TOY,
                        "many: attractors 1..",
                        "no: stable-states 0",
                        "rest: stable u=0 & v=0",
                        "also: stable-states 0")
                .build()
                .run();
        assertThat(result.properties().stream().map(row -> row.property().name()))
                .containsExactly("rest", "many", "no", "also");
        assertThat(result.removedLast().map(Property::name)).contains("no");
        assertThat(scan(TOY, "p: attractors 1").build().run().removedLast()).isEmpty();
    }

    /** Users keep results: every later release must read this one. */
    @Test
    void aStoredResultOpensAndADamagedOneDoesNot() {
        Scan scan = scan(TOY, "p: attractors 1").build();
        Range part = scan.positions().part(1, 3);
        String stored =
                "equidyn-scan 1 144 48 96 31 78 31 78 0 0 45 33 33 45 31 20 29 29 36 19 23 22 28 28 33 26 19 26 23 3277051323";
        assertThat(scan.run(part, Execution.defaults()).toText()).isEqualTo(stored);
        assertThat(scan.parseResult(stored + "\n").range()).isEqualTo(part);
        for (int length = 0; length < stored.length(); length++) {
            String cut = stored.substring(0, length);
            assertThatThrownBy(() -> scan.parseResult(cut)).isInstanceOf(BadInputException.class);
        }
        assertThatThrownBy(() ->
                        scan(TOY, "p: attractors 1", "q: attractors 1").build().parseResult(stored))
                .hasMessageContaining("another scan");
        assertThatThrownBy(() -> scan.parseResult(stored).merge(scan.parseResult(stored)))
                .hasMessageContaining("the next starts at");
    }

    @ParameterizedTest
    @EnumSource
    void aFailingListenerOrCancellingEndsEveryThread(ScanEngine engine) {
        Scan scan = scan(TOY, "p: attractors 1..").maxLanes(1).build();
        Execution execution = Execution.defaults().withThreads(3).withEngine(engine);
        assertThatThrownBy(() -> scan.run(scan.positions(), execution, found -> {
                    throw new IllegalStateException("full");
                }))
                .hasMessage("full");
        AtomicBoolean cancelled = new AtomicBoolean();
        assertThatThrownBy(() -> scan.run(
                        scan.positions(), execution.withCancellation(cancelled::get), found -> cancelled.set(true)))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void intervalsCoverTheTrueShareNineteenTimesInTwenty() {
        Scan.Builder builder = scan(TOY, "rest: stable u=0 & v=0", "two: attractors 2");
        Scan whole = builder.build();
        double share = whole.run().passing().classes().doubleValue()
                / whole.total().classes().doubleValue();
        long covered = LongStream.range(0, 300)
                .mapToObj(seed ->
                        builder.sample(60, seed).build().run().estimate().orElseThrow())
                .filter(estimate -> estimate.low() <= share && share <= estimate.high())
                .count();
        assertThat(covered).isBetween(272L, 296L);
    }

    @Test
    void aSurveyWeighsAsACheckOfEveryParametrizationDoes() {
        Function<Model, Integer> attractors =
                model -> new PlainSystem(PlainModel.of(model), UpdateScheme.ASYNCHRONOUS, Map.of()).attractors();
        Map<Integer, Long> expected =
                TOY.parametrizations().collect(Collectors.groupingBy(attractors, Collectors.counting()));
        ClassIndex classes = TOY.classes();
        Map<Integer, Weight> groups = Survey.of(
                        classes,
                        Range.first(classes.size()),
                        Execution.defaults().withThreads(3))
                .groupBy(attractors);
        assertThat(groups.keySet())
                .containsExactlyElementsOf(classes.stream()
                        .map(found -> attractors.apply(found.representative()))
                        .distinct()
                        .toList());
        groups.forEach((count, weight) -> {
            assertThat(weight.parametrizations()).isEqualTo(BigInteger.valueOf(expected.get(count)));
            assertThat(weight)
                    .isEqualTo(scan(TOY, "p: attractors " + count).build().run().passing());
            assertThat(Survey.of(TOY).count(model -> attractors.apply(model).equals(count)))
                    .isEqualTo(weight);
        });
    }
}
