package org.equidyn.checker.check;

import static org.equidyn.checker.query.CtlTerm.Operator.NOT;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.equidyn.checker.dynamics.States;
import org.equidyn.checker.lanes.Rows;
import org.equidyn.checker.query.CtlTerm;
import org.equidyn.checker.query.Heading;
import org.equidyn.checker.query.Subformulas;
import org.jspecify.annotations.Nullable;

/** Labels the states with a CTL formula from its atoms up, on a stack of sets. */
final class CtlCheck extends Check {
    /** The sets that an operator needs beside its operands. */
    private static final int SPARE_SETS = 2;

    private sealed interface Instruction {}

    private record Push(BitSet states) implements Instruction {}

    private record Apply(CtlTerm.Operator operator) implements Instruction {}

    private final Deque<Instruction> program = new ArrayDeque<>();
    private final int depth;
    private final int spare;

    CtlCheck(List<CtlTerm> postfix, States states) {
        super(states);
        // From the last term back. Each largest condition is the same in every class, and so is worked out at once.
        Subformulas parts = new Subformulas(postfix);
        for (int place = postfix.size() - 1; place >= 0; ) {
            if (parts.isCondition(place)) {
                program.push(new Push(states.where(CtlTerm.condition(parts.terms(place)))));
                place -= parts.terms(place).size();
            } else if (postfix.get(place) == NOT && postfix.get(place - 1) == NOT) {
                place -= 2;
            } else {
                program.push(new Apply((CtlTerm.Operator) postfix.get(place--)));
            }
        }
        int height = 0;
        int highest = 0;
        for (Instruction instruction : program) {
            height += instruction instanceof Apply apply ? 1 - apply.operator().arity() : 1;
            highest = Math.max(highest, height);
        }
        depth = highest;
        spare = postfix.contains(CtlTerm.Operator.ATTRACTOR) ? AttractorCheck.SETS : SPARE_SETS;
    }

    @Override
    public int sets() {
        return depth + spare;
    }

    @Override
    public int passes() {
        return program.size()
                + AttractorCheck.PASSES * Collections.frequency(program, new Apply(CtlTerm.Operator.ATTRACTOR));
    }

    @Override
    void apply(FixedPoints checker, Rows verdicts, int verdict) {
        Rows holding = label(checker);
        for (int state = 0; state < checker.states() && verdicts.any(verdict); state++) {
            verdicts.retain(verdict, holding.get(state));
        }
    }

    /** Where the formula holds, in one of the checker's first {@link #sets}. */
    Rows label(FixedPoints checker) {
        Rows[] stack = new Rows[depth];
        int top = -1;
        for (Instruction instruction : program) {
            if (instruction instanceof Push push) {
                top++;
                stack[top] = checker.emptySet(spare + top);
                checker.fill(stack[top], push.states());
            } else if (instruction instanceof Apply apply) {
                if (apply.operator().arity() == 0) {
                    top++;
                    stack[top] = checker.emptySet(spare + top);
                }
                Rows right = stack[top];
                top -= apply.operator().arity() == 2 ? 1 : 0;
                evaluate(checker, apply.operator(), stack[top], right);
            }
        }
        return stack[0];
    }

    /** Leaves the result in the first operand. For an operator that has fewer than two, they are the same set. */
    static void evaluate(FixedPoints checker, CtlTerm.Operator operator, Rows left, Rows right) {
        int states = checker.states();
        switch (operator) {
            case STABLE -> addStable(checker, left);
            case ATTRACTOR -> {
                add(left, AttractorCheck.oneOfEachCyclic(checker), states);
                checker.listAll(left);
                checker.close(left, checker.emptySet(0), Heading.FORWARDS, null);
                addStable(checker, left);
            }
            case NOT -> flip(left, states);
            case AND -> retain(left, right, states);
            case OR -> add(left, right, states);
            case IMPLIES -> {
                flip(left, states);
                add(left, right, states);
            }
            case EX -> next(checker, left);
            case EF -> reachBack(checker, left, null);
            case EG -> checker.keepEndless(left);
            case EU -> {
                add(left, right, states);
                reachBack(checker, right, left);
                retain(left, right, states);
            }
            case AU -> alwaysUntil(checker, left, right);
        }
    }

    private static void addStable(FixedPoints checker, Rows set) {
        for (int state = 0; state < checker.states(); state++) {
            set.add(state, checker.transitions.stable(state));
        }
    }

    private static void next(FixedPoints checker, Rows set) {
        Rows operand = checker.emptySet(0);
        add(operand, set, checker.states());
        for (int state = 0; state < checker.states(); state++) {
            set.set(state, checker.someSuccessorIn(operand, state));
        }
    }

    private static void reachBack(FixedPoints checker, Rows set, @Nullable Rows within) {
        checker.listAll(set);
        checker.close(set, checker.emptySet(0), Heading.BACKWARDS, within);
    }

    /** {@code A[p U q] = !(E[!q U (!p & !q)] | EG !q)}. */
    private static void alwaysUntil(FixedPoints checker, Rows p, Rows q) {
        int states = checker.states();
        flip(p, states);
        flip(q, states);
        retain(p, q, states);
        reachBack(checker, p, q);
        checker.keepEndless(q);
        add(p, q, states);
        flip(p, states);
    }

    private static void flip(Rows set, int states) {
        for (int state = 0; state < states; state++) {
            set.flip(state);
        }
    }

    private static void retain(Rows set, Rows other, int states) {
        for (int state = 0; state < states; state++) {
            set.retain(state, other.get(state));
        }
    }

    private static void add(Rows set, Rows other, int states) {
        for (int state = 0; state < states; state++) {
            set.add(state, other.get(state));
        }
    }
}
