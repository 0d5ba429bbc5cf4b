package org.equidyn.checker.question;

import java.math.BigInteger;
import org.equidyn.checker.bdd.Bdd;
import org.equidyn.checker.bdd.BddStore;
import org.equidyn.checker.bdd.CountDiagrams;
import org.equidyn.checker.encoding.StateEncoding;
import org.equidyn.checker.query.NumberRange;
import org.jspecify.annotations.Nullable;

/** Turns bounds on each class's number of stable states or attractors into verdicts. */
final class NumberVerdicts {
    private final @Nullable NumberRange wanted;
    private final Verdicts verdicts;
    private final CountDiagrams counts;

    /** The verdict is whether the number is in a range or, without one, the number itself. */
    NumberVerdicts(StateEncoding encoding, @Nullable NumberRange wanted, Verdicts verdicts) {
        this.wanted = wanted;
        this.verdicts = verdicts;
        counts = new CountDiagrams(encoding.store(), wanted == null ? aboveAll(encoding) : wanted.cap());
    }

    /** A cap that no number of states comes to. */
    static BigInteger aboveAll(StateEncoding encoding) {
        return BigInteger.TWO.shiftLeft(encoding.bits(encoding.components()).length);
    }

    /** Counts that go as high as the verdicts need. */
    CountDiagrams counts() {
        return counts;
    }

    /** Takes a lower bound for each class. */
    void atLeast(Bdd lower) {
        if (wanted != null) {
            verdicts.give(counts.where(lower, wanted.cap()::equals), wanted.contains(wanted.cap()));
        }
    }

    /** Takes both bounds for some classes. */
    void between(Bdd lower, Bdd upper, Bdd classes) {
        NumberRange range = wanted;
        if (range != null) {
            verdicts.give(
                    classes.and(counts.where(upper, range::contains)).and(counts.where(lower, range::contains)), true);
            verdicts.give(classes.and(counts.where(upper, count -> count.compareTo(range.min()) < 0)), false);
            return;
        }
        BddStore.Scope scope = classes.store().scope();
        for (BigInteger number : counts.values(lower)) {
            Bdd having = classes.and(counts.where(lower, number::equals));
            verdicts.give(lower.isSame(upper) ? having : having.and(counts.where(upper, number::equals)), number);
            scope.keepOnly();
        }
    }
}
