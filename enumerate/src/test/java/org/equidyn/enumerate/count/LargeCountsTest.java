package org.equidyn.enumerate.count;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.equidyn.core.Comparison;
import org.equidyn.core.Effect;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.Network;
import org.equidyn.core.Rule;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.twin.Hubs;
import org.junit.jupiter.api.Test;

/** Counts that no twin reaches, against published numbers and closed forms. */
class LargeCountsTest {
    /** The Dedekind numbers, from 0 regulators on. */
    private static final List<BigInteger> DEDEKIND = List.of(
                    "2",
                    "3",
                    "6",
                    "20",
                    "168",
                    "7581",
                    "7828354",
                    "2414682040998",
                    "56130437228687557907788",
                    "286386577668298411128469151667598498812366")
            .stream()
            .map(BigInteger::new)
            .toList();

    private static final double LOG_2 = Math.log10(2);

    private static Count count(int regulators, Label label) {
        return Space.of(Hubs.signed(1, regulators - 1, label)).count();
    }

    private static BigInteger binomial(int n, int k) {
        return k == 0
                ? BigInteger.ONE
                : binomial(n - 1, k - 1).multiply(BigInteger.valueOf(n)).divide(BigInteger.valueOf(k));
    }

    /** The functions in which every variable matters, from the numbers of all on so many variables. */
    private static BigInteger essential(int n, IntFunction<BigInteger> all) {
        BigInteger sum = BigInteger.ZERO;
        for (int k = 0; k <= n; k++) {
            sum = binomial(n, k).multiply(all.apply(k)).subtract(sum);
        }
        return sum;
    }

    private static Network ruled(Network network, String regulator, int level) {
        Rule rule = new Rule(LevelSet.of(level), Formula.of(new LevelTest(regulator, LevelSet.of(0))));
        return Network.builder(network.graph()).rules("hub", List.of(rule)).build();
    }

    private static Formula<Comparison> greater(String first, String second) {
        return Formula.of(new Comparison(
                new Comparison.Parameter(Map.of(first, 1)),
                Comparison.Operator.GREATER,
                new Comparison.Parameter(Map.of(second, 1))));
    }

    private static void assertBrackets(Amount amount, BigInteger truth) {
        assertThat(amount.isExact()).isFalse();
        assertThat(Math.log10(truth.doubleValue())).isBetween(amount.log10Low(), amount.log10High());
        assertThat(amount.log10High()).isLessThanOrEqualTo(1.5 * amount.log10Low());
    }

    @Test
    void sevenSignedRegulatorsAreExact() {
        for (int regulators = 1; regulators <= 7; regulators++) {
            assertThat(count(regulators, Label.NEGATIVE_OR_NONE).classes().value())
                    .contains(DEDEKIND.get(regulators));
            assertThat(count(regulators, Label.POSITIVE).classes().value())
                    .contains(essential(regulators, DEDEKIND::get));
        }
    }

    @Test
    void nineAreBoundedClosely() {
        Count count = count(9, Label.POSITIVE_OR_NONE);
        assertBrackets(count.parametrizations(), DEDEKIND.get(9));
        assertBrackets(count(9, Label.POSITIVE).classes(), essential(9, DEDEKIND::get));
        assertThat(count.factor()).contains(new Factor(true, 0, 0));
        assertThat(count.components().get(0).note()).isPresent();
    }

    @Test
    void boundsHoldTheDedekindNumbersUnderARule() {
        for (int regulators = 8; regulators <= 9; regulators++) {
            Network network = ruled(Hubs.signed(1, regulators, Label.POSITIVE_OR_NONE), "i0", 0);
            assertBrackets(Space.of(network).count().classes(), DEDEKIND.get(regulators));
        }
        Network six = ruled(Hubs.signed(1, 6, Label.POSITIVE_OR_NONE), "i3", 0);
        assertThat(Space.of(six).count().classes().value()).contains(DEDEKIND.get(6));
    }

    @Test
    void unsignedEffectsHaveAClosedForm() {
        assertThat(count(15, Label.OBSERVABLE).classes().value())
                .contains(essential(15, k -> BigInteger.ONE.shiftLeft(1 << k)));
    }

    @Test
    void aCountTooLongToHoldIsStillExact() {
        for (Label label : List.of(Label.ANY, Label.OBSERVABLE)) {
            Amount amount = count(80, label).parametrizations();
            assertThat(amount.isExact()).isTrue();
            assertThat(amount.value()).isEmpty();
            assertThat(amount.log10Low()).isEqualTo(amount.log10High());
            assertThat(amount.log10Low() / 0x1p80).isCloseTo(LOG_2, within(1e-12));
        }
    }

    @Test
    void wideSignedComponentsAreBoundedByTheirMiddleLayer() {
        for (int regulators : new int[] {20, 80, 300}) {
            Amount amount = count(regulators, Label.NEGATIVE).classes();
            double middle = binomial(regulators, regulators / 2).doubleValue();
            assertThat(amount.log10Low() / middle).isCloseTo(LOG_2, within(1e-9));
            assertThat(amount.log10High() / middle).isBetween(LOG_2, Math.log10(3) + 1e-9);
        }
    }

    @Test
    void theFormulaReadsRulesOfAnyWidth() {
        // Half of the 2^70 contexts are fixed. Of the others, half have 3 classes and half have 2.
        Count count =
                Space.of(ruled(Hubs.signed(2, 69, Label.ANY), "i40", 1)).count(Method.FORMULA, Execution.defaults());
        assertThat(count.isExact()).isTrue();
        assertThat(count.parametrizations().log10Low() / 0x1p69).isCloseTo(Math.log10(3), within(1e-12));
        assertThat(count.classes().log10Low() / 0x1p68).isCloseTo(Math.log10(6), within(1e-12));
        assertThat(count.factor().orElseThrow().log10Low() / 0x1p68).isCloseTo(Math.log10(1.5), within(1e-12));
    }

    @Test
    void requirementsOnAWideTableTouchOnlyTheirContexts() {
        Network network = Network.builder(Hubs.signed(1, 17, Label.ANY).graph())
                .require("hub", greater("i0", "i1").or(greater("i1", "i0")))
                .build();
        assertThat(Space.of(network).count().classes().value()).contains(BigInteger.ONE.shiftLeft((1 << 18) - 1));
    }

    @Test
    void anEmptinessThatIsNotDecidedHasTheLowerBoundZero() {
        Count count =
                Space.of(ruled(Hubs.signed(1, 30, Label.POSITIVE), "i0", 1)).count();
        assertThat(count.parametrizations().mayBeZero()).isTrue();
        assertThat(count.isExact()).isFalse();
        assertThat(count.components().get(0).note().orElseThrow()).contains("too many to combine");
    }

    @Test
    void anEmptySpaceNamesOnlyTheConstraintsThatCauseIt() {
        Network.Builder network = Network.builder(
                        Hubs.signed(1, 3, Label.POSITIVE).graph())
                .require("hub", greater("i0", "i1").and(greater("hub", "i2")).and(greater("i1", "i2")));
        Count count = Space.of(network.build()).count();
        assertThat(count.isEmpty()).isTrue();
        assertThat(count.factor()).isEmpty();
        assertThat(count.components().get(0).conflict())
                .containsExactly("the requirement hub[i0=1] > hub[i1=1]", "the requirement hub[i1=1] > hub[i2=1]");

        Count signs =
                Space.of(ruled(Hubs.signed(1, 8, Label.POSITIVE), "i5", 1)).count();
        assertThat(signs.components().get(0).note())
                .contains("no table keeps to all of: the label {positive} of i5 -> hub @1; the rules of hub");

        Network wide = Hubs.signed(1, 50, Label.of(Effect.NONE)).relabel(label -> label.without(Effect.NONE));
        assertThat(Space.of(wide).count().components().get(0).conflict())
                .containsExactly("the label {} of hub -> hub @1");
    }
}
