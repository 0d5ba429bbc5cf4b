package org.equidyn.formats.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Algebraic factoring of a sum of products, after Brayton: {@code ac + ad + bc + bd + e} becomes {@code (a + b)(c + d) +
 * e}. A cube is the set of its literals' numbers, and is never changed.
 */
final class Factoring {
    private final List<Literal> literals;

    private Factoring(List<Literal> literals) {
        this.literals = literals;
    }

    /** A short expression for a sum in which no cube contains another. */
    static Expression factor(List<List<Literal>> cover) {
        Set<Literal> distinct = new TreeSet<>();
        cover.forEach(distinct::addAll);
        List<Literal> literals = List.copyOf(distinct);
        List<BitSet> sum = new ArrayList<>();
        for (List<Literal> cube : cover) {
            BitSet numbers = new BitSet();
            cube.forEach(literal -> numbers.set(Collections.binarySearch(literals, literal)));
            sum.add(numbers);
        }
        return new Factoring(literals).express(sum);
    }

    private Expression express(List<BitSet> sum) {
        List<Expression> terms = new ArrayList<>();
        List<BitSet> rest = sum;
        for (int literal = commonest(rest); literal >= 0; literal = commonest(rest)) {
            List<BitSet> divisor = divisor(rest, literal);
            List<BitSet> quotient = quotient(rest, divisor);
            terms.add(express(divisor).and(express(quotient)));
            rest = remainder(rest, divisor, quotient);
        }
        for (BitSet cube : rest) {
            terms.add(Expression.join(
                    true,
                    cube.stream()
                            .mapToObj(number -> Expression.of(literals.get(number)))
                            .toList()));
        }
        return Expression.join(false, terms);
    }

    /** The literal that is in the most cubes, or -1 if none is in two. */
    private int commonest(List<BitSet> sum) {
        int[] counts = new int[literals.size()];
        for (BitSet cube : sum) {
            for (int literal = cube.nextSetBit(0); literal >= 0; literal = cube.nextSetBit(literal + 1)) {
                counts[literal]++;
            }
        }
        int best = -1;
        for (int literal = 0; literal < counts.length; literal++) {
            if (counts[literal] > (best < 0 ? 1 : counts[best])) {
                best = literal;
            }
        }
        return best;
    }

    /**
     * A factor that covers at least the cubes with a literal: all that multiplies the same cofactor as the literal does.
     * A smaller cofactor, down to a kernel, is taken instead if more literals are saved by it.
     */
    private List<BitSet> divisor(List<BitSet> sum, int literal) {
        List<BitSet> best = List.of();
        long mostSaved = -1;
        List<BitSet> kernel = sum;
        for (int next = literal; next >= 0; next = commonest(kernel)) {
            BitSet cube = new BitSet();
            cube.set(next);
            kernel = quotient(kernel, List.of(cube));
            kernel = quotient(kernel, List.of(common(kernel)));
            List<BitSet> divisor = quotient(sum, kernel);
            long saved = (divisor.size() - 1L) * length(kernel) + (kernel.size() - 1L) * length(divisor);
            if (saved > mostSaved) {
                mostSaved = saved;
                best = divisor;
            }
        }
        return best;
    }

    private static long length(List<BitSet> sum) {
        long length = 0;
        for (BitSet cube : sum) {
            length += cube.cardinality();
        }
        return length;
    }

    private static BitSet common(List<BitSet> sum) {
        BitSet common = (BitSet) sum.get(0).clone();
        sum.forEach(common::and);
        return common;
    }

    /** The cubes whose product with each cube of the divisor is in the sum. */
    private static List<BitSet> quotient(List<BitSet> sum, List<BitSet> divisor) {
        BitSet first = divisor.get(0);
        Set<BitSet> cubes = divisor.size() > 1 ? new HashSet<>(sum) : Set.of();
        List<BitSet> quotient = new ArrayList<>();
        for (BitSet cube : sum) {
            BitSet candidate = (BitSet) cube.clone();
            candidate.andNot(first);
            boolean divides = candidate.cardinality() + first.cardinality() == cube.cardinality();
            for (int other = 1; divides && other < divisor.size(); other++) {
                divides = !candidate.intersects(divisor.get(other))
                        && cubes.contains(product(candidate, divisor.get(other)));
            }
            if (divides) {
                quotient.add(candidate);
            }
        }
        return quotient;
    }

    private static List<BitSet> remainder(List<BitSet> sum, List<BitSet> divisor, List<BitSet> quotient) {
        Set<BitSet> remainder = new LinkedHashSet<>(sum);
        for (BitSet one : divisor) {
            for (BitSet other : quotient) {
                remainder.remove(product(one, other));
            }
        }
        return List.copyOf(remainder);
    }

    private static BitSet product(BitSet one, BitSet other) {
        BitSet product = (BitSet) one.clone();
        product.or(other);
        return product;
    }
}
