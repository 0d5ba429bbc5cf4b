package org.equidyn.checker.check;

import org.equidyn.checker.lanes.Rows;

/** Passes the lanes that another check fails. */
final class NegationCheck extends Check {
    private final Check negated;

    NegationCheck(Check negated) {
        super(negated.states());
        this.negated = negated;
    }

    @Override
    public int sets() {
        return negated.sets();
    }

    @Override
    public int passes() {
        return negated.passes();
    }

    @Override
    void apply(FixedPoints checker, Rows verdicts, int verdict) {
        Rows having = new Rows(checker.lanes, 1);
        having.set(0, verdicts.get(verdict));
        negated.apply(checker, having, 0);
        verdicts.remove(verdict, having.get(0));
    }
}
