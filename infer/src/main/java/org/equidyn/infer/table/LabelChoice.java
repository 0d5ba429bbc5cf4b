package org.equidyn.infer.table;

import static org.equidyn.infer.sat.Solver.FALSE;
import static org.equidyn.infer.sat.Solver.TRUE;
import static org.equidyn.infer.sat.Solver.constant;
import static org.equidyn.infer.sat.Solver.signed;

import org.equidyn.core.Effect;
import org.equidyn.core.Label;
import org.equidyn.infer.sat.Solver;

/**
 * An edge's effect as two literals, for rising and for falling, that its label ties together. Each has two sides: without it the
 * table does not change in that way, and with it the table must. A side is left out where the label cannot tell.
 */
final class LabelChoice {
    private final Label label;
    private final int rises;
    private final int falls;

    LabelChoice(Label label, Solver solver) {
        this.label = label;
        rises = literal(true, solver);
        falls = literal(false, solver);
        for (Effect effect : Effect.values()) {
            if (!label.allows(effect)) {
                solver.clause(signed(rises, !has(effect, true)), signed(falls, !has(effect, false)));
            }
        }
    }

    private static boolean has(Effect effect, boolean rise) {
        return effect == Effect.DUAL || effect == (rise ? Effect.POSITIVE : Effect.NEGATIVE);
    }

    private int literal(boolean rise, Solver solver) {
        boolean with = false;
        boolean without = false;
        for (Effect effect : label.effects()) {
            with |= has(effect, rise);
            without |= !has(effect, rise);
        }
        return with && without && !(staysAllowed(rise, true) && staysAllowed(rise, false))
                ? solver.choice()
                : constant(with);
    }

    /** Whether each allowed effect is still allowed once it gains, or else loses, a direction. */
    private boolean staysAllowed(boolean rise, boolean gains) {
        for (Effect effect : label.effects()) {
            if (!label.allows(Effect.of(rise ? gains : has(effect, true), rise ? has(effect, false) : gains))) {
                return false;
            }
        }
        return true;
    }

    /** Without this literal, no parameter may change in a direction. */
    int permission(boolean rise) {
        return staysAllowed(rise, true) ? TRUE : rise ? rises : falls;
    }

    /** With this literal, some parameter must change in a direction. */
    int demand(boolean rise) {
        return staysAllowed(rise, false) ? FALSE : rise ? rises : falls;
    }
}
