package org.equidyn.infer.table;

import static org.equidyn.infer.sat.Solver.isConstant;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import org.equidyn.infer.sat.Solver;

/**
 * One question to a table: the literals of the edges from other components, and those of the {@link Fiber} that the table has there.
 * Only the answers that something <i>reads</i> bind the table, which leaves the rest free for short rules.
 */
final class Probe {
    final int[] edges;
    final int[] answers;

    /** Pairs of an indicator and the literal under which it is read. */
    private final IntList readings = new IntArrayList(2);

    Probe(int[] edges, int[] answers) {
        this.edges = edges;
        this.answers = answers;
    }

    void read(int indicator, int when) {
        readings.add(indicator);
        readings.add(when);
    }

    void readAll(int when) {
        for (int indicator = 0; indicator < answers.length; indicator++) {
            read(indicator, when);
        }
    }

    /** Adds the indicators that the last solution reads to those that it makes true, or to those that it makes false. */
    void collect(Solver solver, BitSet trues, BitSet falses) {
        for (int place = 0; place < readings.size(); place += 2) {
            if (solver.value(readings.getInt(place + 1))) {
                int indicator = readings.getInt(place);
                (solver.value(answers[indicator]) ? trues : falses).set(indicator);
            }
        }
    }

    /** The edges that are on in the last solution. */
    BitSet context(Solver solver) {
        BitSet on = new BitSet(edges.length);
        for (int edge = 0; edge < edges.length; edge++) {
            if (solver.value(edges[edge])) {
                on.set(edge);
            }
        }
        return on;
    }

    /** The number of its edges that are no constants. */
    int unknowns() {
        int unknowns = 0;
        for (int literal : edges) {
            unknowns += isConstant(literal) ? 0 : 1;
        }
        return unknowns;
    }
}
