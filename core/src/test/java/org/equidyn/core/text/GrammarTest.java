package org.equidyn.core.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.equidyn.core.Component;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelSet;
import org.equidyn.core.LevelTest;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.core.names.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarTest {
    private static final RegulatoryGraph GRAPH = new RegulatoryGraph(
            List.of(new Component("CI", 3), new Component("N", 1), new Component("a \"b\"", 2), new Component("7", 1)),
            List.of());

    private static final Grammar<StringJoiner> TEMPORAL = Grammar.<StringJoiner>parentheses()
            .prefix("!", out -> out.add("!"))
            .prefix("EX", out -> out.add("EX"))
            .infix("&", Grammar.AND, out -> out.add("&"))
            .infix("|", Grammar.OR, out -> out.add("|"))
            .infixRight("->", Grammar.OR - 1, out -> out.add("->"))
            .conditional(Grammar.OR - 2, out -> out.add("?"))
            .call("max", (out, operands) -> out.add("max" + operands))
            .bracket("E [", List.of("U", "]"), out -> out.add("EU"));

    private static String postfix(String text) {
        Cursor in = new Cursor(text);
        String postfix = TEMPORAL.parse(in, new StringJoiner(" "), (at, out) -> out.add(at.name()))
                .toString();
        in.expectEnd("an operator");
        return postfix;
    }

    @ParameterizedTest
    @CsvSource({
        "a | b & !c, a b c ! & |",
        "a | b | c, a b | c |",
        "a -> b -> c | d, a b c d | -> ->",
        "!(a | b) & c, a b | ! c &",
        "EX!a & EXb, a ! EX EXb &",
        "a ? b ? c : d : e ? f : g | h, a b c d ? e f g h | ? ?",
        "'!max(a, max (b) & c, max) | d', a b max1 c & max max3 ! d |",
        "E[a & b U E [ U U E]] | c, a b & U E EU EU c |"
    })
    void followsTheTable(String text, String expected) {
        assertThat(postfix(text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "a &; column 4: expected a name but found nothing",
                "a & (b | c; column 5: this bracket is never closed: ')' is missing",
                "a ) b; column 3: this ')' closes nothing",
                "E[a] ; column 4: expected an operator or 'U' but found ']'",
                "(a bb); column 4: expected an operator or ')' but found 'bb'",
                "a & \"b; column 5: this quote is never closed"
            })
    void errorsPointAtTheirColumn(String text, String message) {
        assertThatThrownBy(() -> postfix(text))
                .isInstanceOf(BadInputException.class)
                .hasMessage(message);
    }

    @Test
    void nestsUpToTheLimitAndNoFurther() {
        int depth = Grammar.MAX_NESTING;
        String deep = "!(N & ".repeat(depth) + "N" + ")".repeat(depth);
        assertThat(Conditions.print(Conditions.parse(deep, GRAPH), GRAPH)).isEqualTo(deep);
        assertThatThrownBy(() -> Conditions.parse("(" + deep + ")", GRAPH)).isInstanceOf(LimitExceededException.class);
    }

    @ParameterizedTest
    @CsvSource({
        "CI, 123",
        "!CI, 0",
        "CI=2, 2",
        "CI == 2, 2",
        "CI!=2, 013",
        "CI<2, 01",
        "CI<=2, 012",
        "CI>2, 3",
        "CI>=2, 23",
        "!CI >= 2, 01",
        "1 < CI, 23",
        "2 >= CI, 012",
        "true, 0123",
        "CI < 999 & !false, 0123"
    })
    void comparesLevels(String text, String levels) {
        Formula<LevelTest> condition = Conditions.parse(text, GRAPH);
        for (int level : new int[] {0, 1, 2, 3}) {
            assertThat(condition.holds(test -> test.levels().contains(level))).isEqualTo(levels.contains("" + level));
        }
    }

    @Test
    void printedConditionsReadBackToTheSameMeaning() {
        for (int seed = 0; seed < 500; seed++) {
            Formula<LevelTest> condition = condition(new Random(seed), 4);
            Formula<LevelTest> back = Conditions.parse(Conditions.print(condition, GRAPH), GRAPH);
            for (int code = 0; code < 48; code++) {
                int[] state = {code % 4, code / 4 % 2, code / 8 % 3, code / 24};
                Predicate<LevelTest> passes = test -> test.levels().contains(state[GRAPH.indexOf(test.component())]);
                assertThat(back.holds(passes)).as("seed %d", seed).isEqualTo(condition.holds(passes));
            }
        }
    }

    private static Formula<LevelTest> condition(Random random, int depth) {
        if (depth == 0) {
            return Formula.of(new LevelTest(
                    GRAPH.component(random.nextInt(4)).name(),
                    LevelSet.of(random.ints(random.nextInt(4), 0, 4).toArray())));
        }
        Formula<LevelTest> left = condition(random, depth - 1);
        Formula<LevelTest> right = condition(random, random.nextInt(depth));
        return List.of(left.not(), left.and(right), left.or(right)).get(random.nextInt(3));
    }

    @ParameterizedTest
    @CsvSource({"Cor, Cro", "cro, Cro", "CIII, CII", "n, N", "Z,", "Rb1,", "CyclnE, CyclinE"})
    void suggestsOnlyNearNames(String typed, String expected) {
        assertThat(Names.nearest(typed, List.of("CI", "Cro", "CII", "N", "CyclinE")))
                .isEqualTo(Optional.ofNullable(expected));
    }
}
