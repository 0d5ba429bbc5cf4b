package org.equidyn.infer.sat;

import static org.equidyn.infer.sat.Solver.FALSE;
import static org.equidyn.infer.sat.Solver.TRUE;
import static org.equidyn.infer.sat.Solver.constant;
import static org.equidyn.infer.sat.Solver.isConstant;
import static org.equidyn.infer.sat.Solver.not;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import org.equidyn.core.Formula;
import org.equidyn.core.diagram.Diagram;

/** Gates as Tseitin's clauses. Constants are folded, and a conjunction of two literals is made once. */
public final class Circuit {
    private final Solver solver;
    private final Long2IntMap conjunctions = new Long2IntOpenHashMap();

    public Circuit(Solver solver) {
        this.solver = solver;
    }

    public Solver solver() {
        return solver;
    }

    public int and(int one, int other) {
        int low = Math.min(one, other);
        int high = Math.max(one, other);
        if (low == TRUE || low == high) {
            return high;
        } else if (low == FALSE || low == not(high)) {
            return FALSE;
        }
        return conjunctions.computeIfAbsent(
                (long) low << Integer.SIZE | high, (long key) -> join(IntList.of(low, high)));
    }

    public int or(int one, int other) {
        return not(and(not(one), not(other)));
    }

    public int and(IntList literals) {
        IntList open = new IntArrayList(literals);
        open.removeIf((int literal) -> literal == TRUE);
        if (open.contains(FALSE)) {
            return FALSE;
        }
        return open.size() > 2 ? join(open) : open.intStream().reduce(TRUE, this::and);
    }

    public int or(IntList literals) {
        return not(and(negated(literals)));
    }

    private static IntList negated(IntList literals) {
        IntList negated = new IntArrayList(literals.size() + 1);
        for (int place = 0; place < literals.size(); place++) {
            negated.add(not(literals.getInt(place)));
        }
        return negated;
    }

    private int join(IntList literals) {
        int gate = solver.gate();
        for (int place = 0; place < literals.size(); place++) {
            solver.clause(not(gate), literals.getInt(place));
        }
        IntList all = negated(literals);
        all.add(gate);
        solver.clause(all);
        return gate;
    }

    /** If, then, else. */
    public int choose(int condition, int then, int otherwise) {
        if (then == otherwise) {
            return then;
        } else if (isConstant(condition) || isConstant(then) || isConstant(otherwise)) {
            return then == TRUE || otherwise == TRUE
                    ? and(or(not(condition), then), or(condition, otherwise))
                    : or(and(condition, then), and(not(condition), otherwise));
        }
        int gate = solver.gate();
        equalIf(condition, gate, then);
        equalIf(not(condition), gate, otherwise);
        return gate;
    }

    /** Makes two literals equal where a third holds. */
    public void equalIf(int condition, int one, int other) {
        solver.clause(not(condition), not(one), other);
        solver.clause(not(condition), one, not(other));
    }

    /** A formula, given the literal of each atom. */
    public <A> int of(Formula<A> formula, Function<A, Integer> atoms) {
        return formula.fold(Solver::constant, atoms, Solver::not, this::and, this::or);
    }

    /**
     * Whether a diagram's value passes a test.
     *
     * @param atLeast the literal of a variable and a level; it is asked only for levels at which the diagram changes
     */
    public int of(Diagram diagram, IntBinaryOperator atLeast, IntPredicate test) {
        return of(diagram, diagram.root(), atLeast, test, new Int2IntOpenHashMap());
    }

    private int of(Diagram diagram, int node, IntBinaryOperator atLeast, IntPredicate test, Int2IntMap known) {
        if (Diagram.isLeaf(node)) {
            return constant(test.test(Diagram.value(node)));
        } else if (known.containsKey(node)) {
            return known.get(node);
        }
        // From the highest interval down to the one that the variable surely reaches.
        IntList branches = new IntArrayList();
        int reached = FALSE;
        for (int level = diagram.arity(node) - 1; reached != TRUE; level--) {
            if (level == 0 || diagram.child(node, level) != diagram.child(node, level - 1)) {
                reached = level == 0 ? TRUE : atLeast.applyAsInt(diagram.variable(node), level);
                if (reached != FALSE) {
                    branches.add(reached);
                    branches.add(of(diagram, diagram.child(node, level), atLeast, test, known));
                }
            }
        }
        int result = FALSE;
        for (int place = branches.size() - 2; place >= 0; place -= 2) {
            result = choose(branches.getInt(place), branches.getInt(place + 1), result);
        }
        known.put(node, result);
        return result;
    }
}
