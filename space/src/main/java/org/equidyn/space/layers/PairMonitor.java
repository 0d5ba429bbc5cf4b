package org.equidyn.space.layers;

import java.util.Arrays;
import org.equidyn.core.Effect;
import org.equidyn.core.Formula;
import org.equidyn.core.Label;
import org.equidyn.space.table.Direction;
import org.equidyn.space.table.Relation;

/**
 * Follows a constraint that bounds on levels cannot keep, such as a demanded effect. It looks at each pair of contexts that it relates once both have a level, and
 * keeps what it has seen in some bytes of the automaton's state. The first is {@link #SETTLED} once it is sure to hold.
 */
abstract class PairMonitor {
    static final byte SETTLED = -1;

    /** Where its bytes start. */
    final int at;

    PairMonitor(int at) {
        this.at = at;
    }

    /** How many bytes it keeps. */
    int bytes() {
        return 1;
    }

    /** Takes in the levels of one of its pairs; returns false if the constraint can no longer hold. */
    abstract boolean see(byte[] state, int pair, int first, int second);

    /** A label that asks for an effect, or for one of two directions. Its byte is the effect so far. */
    static final class OfLabel extends PairMonitor {
        private static final int RISES = 1;
        private static final int FALLS = 2;

        private final boolean[] allowed = new boolean[4];
        private final int directions;
        private final int lastPair;

        OfLabel(int at, Label label, int pairs) {
            super(at);
            for (int seen = 0; seen < allowed.length; seen++) {
                allowed[seen] = label.allows(Effect.of((seen & RISES) != 0, (seen & FALLS) != 0));
            }
            Direction direction = Direction.around(label);
            directions = (direction.mayRise() ? RISES : 0) | (direction.mayFall() ? FALLS : 0);
            lastPair = pairs - 1;
        }

        /** How many of the four ways to go on from an effect end in one that is allowed. */
        private int allowedOutcomes(int seen) {
            int count = 0;
            for (int more = 0; more < allowed.length; more++) {
                count += allowed[seen | (more & directions)] ? 1 : 0;
            }
            return count;
        }

        @Override
        boolean see(byte[] state, int pair, int first, int second) {
            int seen = state[at] | (first < second ? RISES : 0) | (first > second ? FALLS : 0);
            if (pair == lastPair) {
                state[at] = SETTLED;
                return allowed[seen];
            }
            int outcomes = allowedOutcomes(seen);
            state[at] = outcomes == allowed.length ? SETTLED : (byte) seen;
            return outcomes > 0;
        }
    }

    /** A table is its own normal form when neither sweep of Norm changes it across any own threshold. */
    static final class OfNormalForm extends PairMonitor {
        private final int threshold;

        OfNormalForm(int at, int threshold) {
            super(at);
            this.threshold = threshold;
        }

        @Override
        boolean see(byte[] state, int pair, int below, int above) {
            return (above >= threshold || above == Math.min(below, threshold - 1))
                    && (below < threshold || below == Math.max(above, threshold));
        }
    }

    /** A requirement, whose pairs are its atoms. After its first byte comes each atom's truth so far. */
    static final class OfRequirement extends PairMonitor {
        private static final int FALSE = -1;
        private static final int UNKNOWN = 0;
        private static final int TRUE = 1;

        private final Formula<Relation> requirement;

        OfRequirement(int at, Formula<Relation> requirement) {
            super(at);
            this.requirement = requirement;
        }

        @Override
        int bytes() {
            return 1 + requirement.atoms().size();
        }

        @Override
        boolean see(byte[] state, int pair, int first, int second) {
            Relation atom = requirement.atoms().get(pair);
            int earlier = atom.contexts().min().orElse(0);
            state[at + 1 + pair] = (byte) (atom.holds(context -> context == earlier ? first : second) ? TRUE : FALSE);
            int[] next = {at + 1};
            // Kleene's logic: false, unknown and true in that order, with and as minimum and or as maximum.
            int truth = requirement.fold(
                    value -> value ? TRUE : FALSE,
                    each -> (int) state[next[0]++],
                    x -> UNKNOWN - x,
                    Math::min,
                    Math::max);
            if (truth == TRUE) {
                Arrays.fill(state, at, at + bytes(), SETTLED);
            }
            return truth != FALSE;
        }
    }
}
