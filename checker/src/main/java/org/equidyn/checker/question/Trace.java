package org.equidyn.checker.question;

import java.util.List;

/**
 * A path of a model.
 *
 * @param states its states, each with every component's level
 * @param loop the place of the state that follows the last one, or {@link #NO_LOOP}
 * @param shortest whether it is known that none with fewer states would do
 */
public record Trace(List<List<Integer>> states, int loop, boolean shortest) {
    /** Marks a finite path. */
    public static final int NO_LOOP = -1;

    /** This infinite path in the fewest states: its loop once round, and begun as early as it can be. */
    Trace trimmed() {
        List<List<Integer>> cycle = states.subList(loop, states.size());
        int period = 1;
        while (cycle.size() % period != 0
                || !cycle.subList(period, cycle.size()).equals(cycle.subList(0, cycle.size() - period))) {
            period++;
        }
        int start = loop;
        while (start > 0 && states.get(start - 1).equals(states.get(start - 1 + period))) {
            start--;
        }
        return new Trace(List.copyOf(states.subList(0, start + period)), start, shortest);
    }
}
