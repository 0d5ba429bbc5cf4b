package org.equidyn.enumerate.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Network;
import org.equidyn.core.UpdateScheme;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.twin.PlainModel;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The draws and the rules of random sets, against the check of every parametrization. */
class SetSummariesTest {
    private static final int CASES = Integer.getInteger("equidyn.cases", 20);
    private static final int MAX_PARAMETRIZATIONS = 600;
    private static final int DRAWS_PER_CLASS = 40;
    private static final Execution EXECUTION = Execution.defaults();

    private record Case(long seed, ClassSet set, List<PlainScan.Row> passing) {}

    /** Cases are drawn until so many have more than a few passing classes. */
    private static void forEachSet(boolean unknownThresholds, Consumer<Case> check) {
        int large = 0;
        for (long seed = 0; large < CASES; seed++) {
            Random random = new Random(seed * 7919);
            Network network = unknownThresholds
                    ? RandomNetworks.withUnknownThresholds(random, 3, 4)
                    : RandomNetworks.network(random, 4, 1 + random.nextInt(3), 6, 100);
            Space space = random.nextInt(8) == 0 ? Space.of(network).normalizedOnly() : Space.of(network);
            BigInteger size = space.count().parametrizations().value().orElseThrow();
            if (size.compareTo(BigInteger.valueOf(MAX_PARAMETRIZATIONS)) > 0
                    || (size.intValue() < 20 && random.nextInt(10) > 0)) {
                continue;
            }
            RandomProperties.Twin twin = new RandomProperties(random, network.graph()).next("p");
            List<PlainScan.Row> rows = new PlainScan(space, UpdateScheme.ASYNCHRONOUS, List.of(twin)).rows;
            List<PlainScan.Row> passing = PlainScan.having(rows, List.of("p"));
            ClassSet set = ClassSet.of(space, EXECUTION).where(Property.parse(twin.line(), network.graph()));
            try {
                check.accept(new Case(seed, set, passing));
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
            large += passing.size() > 4 && passing.size() < rows.size() ? 1 : 0;
        }
    }

    /** Pearson's statistic, of each set and of all together, is within five standard deviations of its mean. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void drawsAreUniformOverThePassingClasses(boolean unknownThresholds) {
        double[] total = new double[2];
        forEachSet(unknownThresholds, given -> {
            int classes = given.passing().size();
            List<DynamicsClass> draws = given.set()
                    .draw((long) DRAWS_PER_CLASS * Math.max(1, classes), given.seed(), EXECUTION)
                    .toList();
            assertThat(draws).hasSize(DRAWS_PER_CLASS * classes);
            assertThat(given.set().draw(9, given.seed(), EXECUTION).parallel().toList())
                    .isEqualTo(draws.subList(0, Math.min(9, draws.size())));
            Map<BigInteger, Long> counts =
                    draws.stream().collect(Collectors.groupingBy(DynamicsClass::index, Collectors.counting()));
            assertThat(counts.keySet())
                    .isEqualTo(
                            given.passing().stream().map(PlainScan.Row::index).collect(Collectors.toSet()));
            double statistic = counts.values().stream()
                    .mapToDouble(count -> Math.pow(count - DRAWS_PER_CLASS, 2) / DRAWS_PER_CLASS)
                    .sum();
            int freedom = Math.max(0, classes - 1);
            assertThat(statistic).isLessThan(freedom + 5 * Math.sqrt(2.0 * freedom) + 10);
            total[0] += statistic;
            total[1] += freedom;
        });
        assertThat(Math.abs(total[0] - total[1])).isLessThan(5 * Math.sqrt(2 * total[1]));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void rulesAreTheStepsThatThePassingClassesHave(boolean unknownThresholds) {
        Set<Boolean> exact = new HashSet<>();
        forEachSet(unknownThresholds, given -> {
            Network network = given.set().space().network();
            if (network.thresholds().areDistinct() && !network.thresholds().areKnown()) {
                assertThatThrownBy(() -> given.set().rules(1, EXECUTION)).isInstanceOf(BadInputException.class);
                return;
            }
            int wanted = (int) (given.seed() % 5);
            List<ComponentRules> all = given.set().rules(wanted, EXECUTION);
            assertThat(all).allMatch(ComponentRules::exact);
            assertThat(all.stream().map(ComponentRules::component))
                    .isSorted()
                    .containsAll(IntStream.range(0, network.graph().size())
                            .filter(v -> frequencies(given, v).size() > 1)
                            .boxed()
                            .toList());
            all.forEach(rules -> compare(rules, wanted, given));
            for (ComponentRules hasty : given.set().rules(wanted, 0, EXECUTION)) {
                compare(hasty, wanted, given);
                exact.add(hasty.exact());
            }
        });
        assertThat(exact).contains(true);
        assertThat(exact.contains(false) || unknownThresholds)
                .as("some search is cut off")
                .isTrue();
    }

    private static void compare(ComponentRules rules, int wanted, Case given) {
        Map<List<Integer>, Long> expected = frequencies(given, rules.component());
        Function<ComponentRules.Choice, List<Integer>> steps =
                choice -> steps(PlainModel.of(choice.example().representative()), rules.component());
        assertThat(rules.classes()).isEqualTo(expected.size());
        assertThat(rules.commonest().stream().map(steps))
                .doesNotHaveDuplicates()
                .hasSize(Math.min(wanted, expected.size()));
        for (ComponentRules.Choice choice : rules.commonest()) {
            assertThat(choice.classes().longValue()).isEqualTo(expected.get(steps.apply(choice)));
            assertThat(given.passing())
                    .anyMatch(row -> row.index().equals(choice.example().index()));
        }
        if (rules.exact()) {
            assertThat(rules.commonest().stream()
                            .map(choice -> choice.classes().longValue())
                            .toList())
                    .isEqualTo(expected.values().stream()
                            .sorted(Comparator.reverseOrder())
                            .limit(wanted)
                            .toList());
        }
    }

    private static Map<List<Integer>, Long> frequencies(Case given, int component) {
        return given.passing().stream()
                .collect(Collectors.groupingBy(row -> steps(row.members().get(0), component), Collectors.counting()));
    }

    private static List<Integer> steps(PlainModel model, int component) {
        return model.states().stream()
                .map(state -> model.step(component, state))
                .toList();
    }
}
