package org.equidyn.checker.question;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.BucketElimination;
import org.equidyn.checker.bdd.CountDiagrams;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.encoding.Subnetwork;
import org.equidyn.checker.query.NumberRange;
import org.equidyn.core.Formula;
import org.equidyn.core.LevelTest;
import org.jspecify.annotations.Nullable;

/**
 * Whether the number of stable states that meet a condition is in a range. It needs no transition:
 *
 * <pre>
 *   number(class) = the sum over the states x of condition(x) * the product over v of rests_v(x, class)
 * </pre>
 */
record StableQuestion(
        Subnetwork network,
        Formula<LevelTest> condition,
        @Nullable NumberRange number) implements Question {
    /** Keeps only the part of the network that matters. */
    StableQuestion {
        BitSet named = network.named(List.of(condition));
        // An output rests at just one level, whatever the others' are.
        network = network.percolated().withoutOutputs(v -> !named.get(v));
    }

    @Override
    public void decide(StateEncoding encoding, Strategy strategy, Verdicts verdicts) {
        verdicts.phase("counting stable states");
        NumberVerdicts numbers = new NumberVerdicts(encoding, number, verdicts);
        Bdd count = count(encoding, condition, numbers.counts());
        numbers.atLeast(count);
        numbers.between(count, count, encoding.store().constant(true));
    }

    /** For each class, its stable states that meet a condition. */
    static Bdd count(StateEncoding encoding, Formula<LevelTest> condition, CountDiagrams counts) {
        BddStore.Scope scope = encoding.store().scope();
        List<Bdd> factors = new ArrayList<>();
        condition.conjuncts().forEach(conjunct -> factors.add(encoding.where(conjunct)));
        for (int v : encoding.components()) {
            factors.add(encoding.rests(v));
        }
        return scope.result(
                BucketElimination.sum(encoding.store(), counts, factors, encoding.bits(encoding.components())));
    }
}
