package org.equidyn.formats.bnet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.text.Grammar;
import org.equidyn.formats.logic.Copies;

/** BoolNet's functions, which all compare the number of true operands with a bound. */
final class CountingFunctions {
    private final Copies copies = new Copies();

    /** The operators of {@code .bnet}, and these functions. */
    Grammar<Formula.Builder<LevelTest>> grammar() {
        return Grammar.<Formula.Builder<LevelTest>>logic()
                .inAnyCase()
                .call("all", (formula, count) -> IntStream.range(1, count).forEach(unused -> formula.and()))
                .call("any", (formula, count) -> IntStream.range(1, count).forEach(unused -> formula.or()))
                .call("maj", (formula, count) -> atLeast(count / 2 + 1, operands(formula, count), formula))
                .call(
                        "sumgt",
                        (formula, count) -> atLeast(bound(formula, count) + 1, operands(formula, count - 1), formula))
                .call("sumlt", (formula, count) -> {
                    atLeast(bound(formula, count), operands(formula, count - 1), formula);
                    formula.not();
                })
                .call("sumis", (formula, count) -> {
                    int bound = bound(formula, count);
                    List<Formula<LevelTest>> operands = operands(formula, count - 1);
                    atLeast(bound, operands, formula);
                    atLeast(bound + 1, operands, formula);
                    formula.not().and();
                });
    }

    /** The last operand, which was read as a constant or as a name. */
    private static int bound(Formula.Builder<LevelTest> formula, int count) {
        Formula<LevelTest> last = formula.pop();
        if (count > 1 && last.length() == 1) {
            if (last.atoms().isEmpty()) {
                return last.holds(atom -> false) ? 1 : 0;
            } else if (last.atoms().get(0).component().matches("[0-9]{1,9}")) {
                return Integer.parseInt(last.atoms().get(0).component());
            }
        }
        throw new BadInputException("sumgt, sumlt and sumis take expressions and then a whole number");
    }

    private List<Formula<LevelTest>> operands(Formula.Builder<LevelTest> formula, int count) {
        List<Formula<LevelTest>> operands = new ArrayList<>();
        while (operands.size() < count) {
            operands.add(copies.of(formula.pop()));
        }
        Collections.reverse(operands);
        return operands;
    }

    // atLeast(k, L + R) = or over j of (atLeast(j, L) and atLeast(k - j, R))
    // Halving keeps the formula far shorter than a term for each subset.
    private void atLeast(int bound, List<Formula<LevelTest>> operands, Formula.Builder<LevelTest> formula) {
        if (bound <= 0 || bound > operands.size()) {
            // The operands stay in the constant, since only that makes them regulators.
            formula.constant(false);
            operands.forEach(operand -> formula.append(copies.of(operand)).and());
            formula.constant(bound <= 0).or();
        } else if (operands.size() == 1) {
            formula.append(copies.of(operands.get(0)));
        } else {
            List<Formula<LevelTest>> left = operands.subList(0, operands.size() / 2);
            List<Formula<LevelTest>> right = operands.subList(left.size(), operands.size());
            formula.constant(false);
            for (int fromLeft = Math.min(bound, left.size());
                    fromLeft >= Math.max(0, bound - right.size());
                    fromLeft--) {
                if (fromLeft > 0) {
                    atLeast(fromLeft, left, formula);
                }
                if (fromLeft < bound) {
                    atLeast(bound - fromLeft, right, formula);
                }
                if (fromLeft > 0 && fromLeft < bound) {
                    formula.and();
                }
                formula.or();
            }
        }
    }
}
