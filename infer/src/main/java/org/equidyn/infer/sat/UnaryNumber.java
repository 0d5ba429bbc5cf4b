package org.equidyn.infer.sat;

import static org.equidyn.infer.sat.Solver.FALSE;
import static org.equidyn.infer.sat.Solver.TRUE;
import static org.equidyn.infer.sat.Solver.not;
import static org.equidyn.infer.sat.Solver.signed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.equidyn.core.LevelSet;

/** A number from 0 in the order encoding: a literal for each of x ≥ 1, x ≥ 2, …. */
public final class UnaryNumber {
    private static final UnaryNumber[] LEVELS = new UnaryNumber[LevelSet.MAX_LEVEL + 1];

    static {
        // The literal TRUE is 0.
        Arrays.setAll(LEVELS, level -> new UnaryNumber(new int[level]));
    }

    private final int[] bits;

    /** The number with these literals, each of which implies the one before it. */
    public UnaryNumber(int... bits) {
        this.bits = bits;
    }

    public static UnaryNumber of(int level) {
        return LEVELS[level];
    }

    /** A new number that is one of some levels, of which there is at least one. */
    public static UnaryNumber among(LevelSet levels, Solver solver) {
        return among(levels, solver, () -> false);
    }

    /** A new number that is one of some levels, with the value to try first for each of its literals. */
    public static UnaryNumber among(LevelSet levels, Solver solver, BooleanSupplier first) {
        if (levels.size() == 1) {
            return of(levels.min());
        }
        int[] bits = new int[levels.max()];
        for (int below = levels.min(); below < bits.length; below++) {
            int last = below == 0 ? TRUE : bits[below - 1];
            bits[below] = levels.contains(below) ? signed(solver.choice(), !first.getAsBoolean()) : last;
            solver.clause(not(bits[below]), last);
        }
        return new UnaryNumber(bits);
    }

    /** A number that is at least that of the true ones among some literals: Bailleux and Boufkhad's totalizer. */
    public static UnaryNumber atLeastSumOf(IntList literals, Solver solver) {
        if (literals.size() == 1) {
            return new UnaryNumber(literals.getInt(0));
        }
        UnaryNumber left = atLeastSumOf(literals.subList(0, literals.size() / 2), solver);
        UnaryNumber right = atLeastSumOf(literals.subList(literals.size() / 2, literals.size()), solver);
        UnaryNumber sum = among(literals.size(), solver);
        for (int one = 0; one <= left.max(); one++) {
            for (int other = 0; other <= right.max(); other++) {
                solver.clause(not(left.atLeast(one)), not(right.atLeast(other)), sum.atLeast(one + other));
            }
        }
        return sum;
    }

    private static UnaryNumber among(int max, Solver solver) {
        int[] bits = new int[max];
        for (int below = 0; below < max; below++) {
            bits[below] = solver.gate();
            solver.clause(not(bits[below]), below == 0 ? TRUE : bits[below - 1]);
        }
        return new UnaryNumber(bits);
    }

    /** It is never higher. */
    public int max() {
        return bits.length;
    }

    public int atLeast(int level) {
        return level <= 0 ? TRUE : level > bits.length ? FALSE : bits[level - 1];
    }

    public int is(int level, Circuit circuit) {
        return circuit.and(atLeast(level), not(atLeast(level + 1)));
    }

    public int isAmong(LevelSet levels, Circuit circuit) {
        int any = FALSE;
        int from = 0;
        for (int level = 0; level <= max(); level++) {
            if (!levels.contains(level)) {
                from = level + 1;
            } else if (level == max() || !levels.contains(level + 1)) {
                any = circuit.or(any, circuit.and(atLeast(from), not(atLeast(level + 1))));
            }
        }
        return any;
    }

    public int isAbove(UnaryNumber other, Circuit circuit) {
        IntList levels = new IntArrayList();
        for (int level = 1; level <= max(); level++) {
            levels.add(circuit.and(atLeast(level), not(other.atLeast(level))));
        }
        return circuit.or(levels);
    }

    /** Its value in the last solution. */
    public int value(Solver solver) {
        int level = 0;
        while (level < bits.length && solver.value(bits[level])) {
            level++;
        }
        return level;
    }
}
