package org.equidyn.infer.sat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.BooleanSupplier;
import org.equidyn.space.work.OutOfReachException;
import org.logicng.collections.LNGIntVector;
import org.logicng.datastructures.Tristate;
import org.logicng.handlers.SATHandler;
import org.logicng.solvers.sat.MiniSat2Solver;
import org.logicng.solvers.sat.MiniSatConfig;

/** LogicNG's MiniSat, given numbered clauses. A literal is twice its variable, plus one if it is negated. */
public final class Solver {
    public static final int TRUE = 0;
    public static final int FALSE = 1;

    /** The library's objects, with compressed references: a variable with two lists of watches, and a clause with two watches. */
    private static final int VARIABLE_BYTES = 220;

    private static final int CLAUSE_BYTES = 160;

    /** Some thousands of clauses. */
    private static final int BYTES_PER_POLL = 1 << 20;

    /** How a call of the solver ends. */
    public enum Answer {
        SATISFIED,
        REFUTED,
        /** It was stopped first. */
        OPEN
    }

    private final Library library = new Library();
    private final LNGIntVector buffer = new LNGIntVector();
    private final long maxBytes;
    private final Runnable poll;
    private long bytes;
    private long conflicts;

    /**
     * A solver whose clauses may take so much memory.
     *
     * @param poll is run now and then while clauses are added, and may end that with an exception
     */
    public Solver(long maxBytes, Runnable poll) {
        this.poll = poll;
        this.maxBytes = maxBytes;
        library.addClause(gate(), null);
    }

    public static int not(int literal) {
        return literal ^ 1;
    }

    public static int constant(boolean value) {
        return value ? TRUE : FALSE;
    }

    public static boolean isConstant(int literal) {
        return literal <= FALSE;
    }

    /** The literal, or its negation where the value is false. */
    public static int signed(int literal, boolean value) {
        return value ? literal : not(literal);
    }

    /** A new variable, which is first tried as false. Such choices are made before any gate's. */
    public int choice() {
        int literal = gate();
        library.favour(literal);
        return literal;
    }

    /** A new variable that follows from others. */
    int gate() {
        take(VARIABLE_BYTES);
        return 2 * library.newVar(true, true);
    }

    public void clause(int... literals) {
        clause(IntArrayList.wrap(literals));
    }

    public void clause(IntList literals) {
        buffer.clear();
        for (int place = 0; place < literals.size(); place++) {
            int literal = literals.getInt(place);
            if (literal == TRUE) {
                return;
            } else if (literal != FALSE) {
                buffer.push(literal);
            }
        }
        take(CLAUSE_BYTES + (long) Integer.BYTES * buffer.size());
        library.addClause(buffer, null);
    }

    private void take(long more) {
        bytes += more;
        if (bytes > maxBytes) {
            throw new OutOfReachException("the clauses need more than " + (maxBytes >> 20) + " MB");
        } else if (bytes % BYTES_PER_POLL < more) {
            poll.run();
        }
    }

    /** Whether the clauses could double and still fit. */
    public boolean hasRoom() {
        return hasRoomFor(0);
    }

    /** Whether so many more clauses would still leave that room. */
    public boolean hasRoomFor(double clauses) {
        return 2 * (bytes + clauses * CLAUSE_BYTES) < maxBytes;
    }

    /** The conflicts of all calls so far: a measure of work that is the same on every machine. */
    public long conflicts() {
        return conflicts;
    }

    /**
     * Solves under some assumptions.
     *
     * @param wishes literals that are tried first, in order, and given up where they conflict
     * @param stop asked at each conflict
     */
    public Answer solve(IntList assumptions, IntList wishes, BooleanSupplier stop) {
        library.wish(wishes);
        SATHandler handler = new SATHandler() {
            @Override
            public boolean detectedConflict() {
                conflicts++;
                return !stop.getAsBoolean();
            }
        };
        Tristate result = library.solve(handler, new LNGIntVector(new IntLinkedOpenHashSet(assumptions).toIntArray()));
        return result == Tristate.TRUE ? Answer.SATISFIED : result == Tristate.FALSE ? Answer.REFUTED : Answer.OPEN;
    }

    /** A literal's value in the last solution. A variable that is newer is false. */
    public boolean value(int literal) {
        int variable = literal >> 1;
        return (variable < library.model().size() && library.model().get(variable)) == ((literal & 1) == 0);
    }

    /** After a refutation, assumptions that cannot all hold. */
    public IntSet core() {
        IntSet core = new IntOpenHashSet();
        for (int place = 0; place < library.conflict().size(); place++) {
            core.add(not(library.conflict().get(place)));
        }
        return core;
    }

    /** The library keeps its order of decisions for subclasses. */
    private static final class Library extends MiniSat2Solver {
        Library() {
            super(MiniSatConfig.builder().incremental(false).build());
        }

        /** Far below what a conflict adds. Older variables come first, so those that were made together are decided together. */
        void favour(int literal) {
            varBumpActivity(var(literal), 1e-30 / (literal + 1));
        }

        void wish(IntList literals) {
            selectionOrder = new LNGIntVector(literals.toIntArray());
        }
    }
}
