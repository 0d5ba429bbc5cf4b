package org.equidyn.core;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A Boolean formula. It is stored flat, in postfix order, so that no depth of nesting overflows the stack.
 *
 * @param <A> the type of its atoms
 */
public final class Formula<A> {
    private static final byte FALSE = 0;
    private static final byte TRUE = 1;
    private static final byte ATOM = 2;
    private static final byte NOT = 3;
    private static final byte AND = 4;
    private static final byte OR = 5;
    private static final byte XOR = 6;

    private final byte[] steps;
    private final List<A> atoms;

    private Formula(byte[] steps, List<A> atoms) {
        this.steps = steps;
        this.atoms = atoms;
    }

    /**
     * What the parts of a formula mean, for {@link #fold}.
     *
     * @param <A> the type of the atoms
     * @param <R> the type of a part's value
     */
    public interface Algebra<A, R> {
        /** The value of true or false. */
        R constant(boolean value);

        /** The value of an atom. Atoms are met in the order of {@link Formula#atoms()}. */
        R atom(A atom);

        /** The value of a negation. */
        R not(R operand);

        /** The value of a conjunction. */
        R and(R left, R right);

        /** The value of a disjunction. */
        R or(R left, R right);

        /** The value of an exclusive or. */
        default R xor(R left, R right) {
            return or(and(left, not(right)), and(not(left), right));
        }
    }

    /** True or false. */
    public static <A> Formula<A> constant(boolean value) {
        return new Builder<A>().constant(value).build();
    }

    /** A lone atom. */
    public static <A> Formula<A> of(A atom) {
        return new Builder<A>().atom(atom).build();
    }

    /** The negation. */
    public Formula<A> not() {
        return new Builder<A>().append(this).not().build();
    }

    /** The conjunction. This copies both sides: make long formulas with a {@link Builder}. */
    public Formula<A> and(Formula<A> other) {
        return new Builder<A>().append(this).append(other).and().build();
    }

    /** The disjunction. This copies both sides: make long formulas with a {@link Builder}. */
    public Formula<A> or(Formula<A> other) {
        return new Builder<A>().append(this).append(other).or().build();
    }

    /** The atoms from left to right, repeats included. */
    public List<A> atoms() {
        return atoms;
    }

    /** The number of atoms, constants and operators. */
    public int length() {
        return steps.length;
    }

    /** This formula over other atoms. */
    public <B> Formula<B> map(Function<? super A, ? extends B> mapping) {
        return new Formula<>(steps, atoms.stream().<B>map(mapping).toList());
    }

    /** This formula with a whole formula in place of each atom. */
    public <B> Formula<B> substitute(Function<? super A, Formula<B>> formulas) {
        Builder<B> builder = new Builder<>();
        Iterator<A> next = atoms.iterator();
        for (byte step : steps) {
            if (step == ATOM) {
                builder.append(formulas.apply(next.next()));
            } else {
                builder.add(step);
            }
        }
        return builder.build();
    }

    /** The formula's value, from the atoms up. */
    public <R> R fold(Algebra<? super A, R> algebra) {
        Deque<R> values = new ArrayDeque<>();
        int atom = 0;
        for (byte step : steps) {
            switch (step) {
                case FALSE, TRUE -> values.push(algebra.constant(step == TRUE));
                case ATOM -> values.push(algebra.atom(atoms.get(atom++)));
                case NOT -> values.push(algebra.not(values.pop()));
                default -> {
                    R right = values.pop();
                    R left = values.pop();
                    values.push(
                            switch (step) {
                                case AND -> algebra.and(left, right);
                                case OR -> algebra.or(left, right);
                                default -> algebra.xor(left, right);
                            });
                }
            }
        }
        return values.pop();
    }

    /** The formula's value, with the meaning of each part as a function. An exclusive or uses each of its operands twice. */
    public <R> R fold(
            Function<Boolean, R> constants,
            Function<? super A, R> values,
            UnaryOperator<R> negation,
            BinaryOperator<R> conjunction,
            BinaryOperator<R> disjunction) {
        return fold(new Algebra<A, R>() {
            @Override
            public R constant(boolean value) {
                return constants.apply(value);
            }

            @Override
            public R atom(A atom) {
                return values.apply(atom);
            }

            @Override
            public R not(R operand) {
                return negation.apply(operand);
            }

            @Override
            public R and(R left, R right) {
                return conjunction.apply(left, right);
            }

            @Override
            public R or(R left, R right) {
                return disjunction.apply(left, right);
            }
        });
    }

    /** Whether the formula is true when just the atoms that pass the test are. */
    public boolean holds(Predicate<? super A> test) {
        boolean[] values = new boolean[steps.length];
        int top = -1;
        int atom = 0;
        for (byte step : steps) {
            switch (step) {
                case FALSE, TRUE -> values[++top] = step == TRUE;
                case ATOM -> values[++top] = test.test(atoms.get(atom++));
                case NOT -> values[top] = !values[top];
                case AND -> values[--top] &= values[top + 1];
                case OR -> values[--top] |= values[top + 1];
                default -> values[--top] ^= values[top + 1];
            }
        }
        return values[0];
    }

    /** Whether it is atoms joined by {@code &} alone, as a row of a table is. */
    public boolean isConjunctionOfAtoms() {
        for (byte step : steps) {
            if (step != ATOM && step != AND) {
                return false;
            }
        }
        return true;
    }

    /** The operands of the outermost {@code &}s, from left to right; the formula itself if it is no conjunction. */
    public List<Formula<A>> conjuncts() {
        List<Formula<A>> parts = new ArrayList<>();
        Builder<A> rest = new Builder<A>().append(this);
        while (rest.length > 0) {
            if (rest.steps[rest.length - 1] == AND) {
                // Without it, its two operands are on top.
                rest.length--;
                rest.depth++;
            } else {
                parts.add(rest.pop());
            }
        }
        Collections.reverse(parts);
        return List.copyOf(parts);
    }

    private static int operands(byte step) {
        if (step == NOT) {
            return 1;
        }
        return step > NOT ? 2 : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula<?> formula
                && Arrays.equals(steps, formula.steps)
                && atoms.equals(formula.atoms);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(steps) + atoms.hashCode();
    }

    /** The formula in postfix order, for debugging. */
    @Override
    public String toString() {
        List<String> words = List.of("false", "true", "", "!", "&", "|", "^");
        StringJoiner text = new StringJoiner(" ");
        int atom = 0;
        for (byte step : steps) {
            text.add(step == ATOM ? String.valueOf(atoms.get(atom++)) : words.get(step));
        }
        return text.toString();
    }

    /**
     * Makes a formula in postfix order: {@code atom(a).atom(b).not().and()} is {@code a & !b}.
     *
     * @param <A> the type of the atoms
     */
    public static final class Builder<A> {
        private byte[] steps = new byte[8];
        private int length;
        private int depth;
        private final List<A> atoms = new ArrayList<>();

        /** An empty builder. */
        public Builder() {}

        /** Pushes true or false. */
        public Builder<A> constant(boolean value) {
            return add(value ? TRUE : FALSE);
        }

        /** Pushes an atom. */
        public Builder<A> atom(A atom) {
            atoms.add(atom);
            return add(ATOM);
        }

        /** Pushes a whole formula. */
        public Builder<A> append(Formula<? extends A> formula) {
            atoms.addAll(formula.atoms);
            for (byte step : formula.steps) {
                add(step);
            }
            return this;
        }

        /** Negates the last operand. */
        public Builder<A> not() {
            return add(NOT);
        }

        /** Joins the last two operands by and. */
        public Builder<A> and() {
            return add(AND);
        }

        /** Joins the last two operands by or. */
        public Builder<A> or() {
            return add(OR);
        }

        /** Joins the last two operands by exclusive or. */
        public Builder<A> xor() {
            return add(XOR);
        }

        /** Takes the last operand away, and returns it. */
        public Formula<A> pop() {
            if (depth == 0) {
                throw new IllegalStateException("no operand is left");
            }
            int end = length;
            int atomStart = atoms.size();
            for (int missing = 1; missing > 0; ) {
                length--;
                missing += operands(steps[length]) - 1;
                atomStart -= steps[length] == ATOM ? 1 : 0;
            }
            depth--;
            List<A> taken = atoms.subList(atomStart, atoms.size());
            Formula<A> operand = new Formula<>(Arrays.copyOfRange(steps, length, end), List.copyOf(taken));
            taken.clear();
            return operand;
        }

        private Builder<A> add(byte step) {
            if (depth < operands(step)) {
                throw new IllegalStateException("an operator lacks an operand");
            }
            depth += 1 - operands(step);
            if (length == steps.length) {
                steps = Arrays.copyOf(steps, 2 * length);
            }
            steps[length++] = step;
            return this;
        }

        /** The formula, once exactly one operand is left. */
        public Formula<A> build() {
            if (depth != 1) {
                throw new IllegalStateException(depth + " operands are left, not 1");
            }
            return new Formula<>(Arrays.copyOf(steps, length), List.copyOf(atoms));
        }
    }
}
