package org.equidyn.infer.table;

import static org.equidyn.infer.sat.Solver.not;

import org.equidyn.core.Regulation;
import org.equidyn.infer.sat.Circuit;
import org.equidyn.infer.sat.UnaryNumber;

/**
 * What a solution chooses for one edge into an open component.
 *
 * @param edge as the first graph has it
 * @param source the index of its source
 * @param mayRise without it, no parameter rises across the edge
 * @param mayFall without it, none falls
 * @param mayAct without it, the edge has no effect on the dynamics
 */
record EdgeLiterals(Regulation edge, int source, UnaryNumber threshold, int mayRise, int mayFall, int mayAct) {
    /** Whether the edge is active at a level of its source. */
    int isOn(UnaryNumber level, Circuit circuit) {
        return not(threshold.isAbove(level, circuit));
    }

    /** The permission for a parameter to rise, or else to fall, as the edge is switched on. */
    int may(boolean rise) {
        return rise ? mayRise : mayFall;
    }
}
