package org.equidyn.checker.bdd;

import static org.equidyn.checker.bdd.ComputedTable.MISS;
import static org.equidyn.checker.bdd.UniqueTable.FALSE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Closes sets under flips, by Ciardo's saturation: a flip is fired only on the nodes at its own top variable, and only
 * once all that lies below is closed. The sets on the way then stay about as small as the result.
 */
public final class Saturation {
    private final BddStore store;
    private final UniqueTable nodes;

    /** Ascending by their tops. */
    private final Flip[] flips;

    private final int[] tops;
    private final int closureTags;
    private final int flipTags;
    private long deadline;
    private boolean stopped;

    /** The closure under some flips, whose guards must live as long as this is used. */
    public Saturation(BddStore store, List<Flip> all) {
        this.store = store;
        nodes = store.nodes;
        flips = all.stream()
                .filter(flip -> !flip.guard().isEmpty())
                .sorted(Comparator.comparingInt(Flip::top))
                .toArray(Flip[]::new);
        tops = new int[flips.length];
        for (int flip = 0; flip < flips.length; flip++) {
            tops[flip] = flips[flip].top();
        }
        closureTags = store.newTags(flips.length);
        flipTags = store.newTags(flips.length);
    }

    /** What can be reached from a set or, if that takes more than so many steps, a part of it that has the set. */
    public Reached close(Bdd set, long steps) {
        Bdd reached = store.compute(() -> {
            deadline = store.steps() + Math.min(steps, Long.MAX_VALUE / 2);
            stopped = false;
            return close(set.edge(), 0);
        });
        return new Reached(reached, !stopped);
    }

    /** The closure under the flips from one on. */
    private int close(int set, int first) {
        if (set <= FALSE || first == flips.length || stopped) {
            return set;
        }
        int known = store.results.get(set, 0, closureTags - first);
        if (known != MISS) {
            return known;
        }
        IntArrayList working = store.working;
        int result;
        if (nodes.variable(set) < tops[first]) {
            int low = close(nodes.low(set), first);
            working.push(low);
            int high = close(nodes.high(set), first);
            working.popInt();
            result =
                    low == nodes.low(set) && high == nodes.high(set) ? set : nodes.node(nodes.variable(set), low, high);
        } else {
            result = fire(set, first);
        }
        if (!stopped) {
            store.remember(result, 0, closureTags - first, result);
            store.remember(set, 0, closureTags - first, result);
        }
        return result;
    }

    /** Fires the flips that share a top until nothing changes. */
    private int fire(int start, int first) {
        int end = first + 1;
        while (end < flips.length && tops[end] == tops[first]) {
            end++;
        }
        IntArrayList working = store.working;
        int place = working.size();
        int set = close(start, end);
        working.push(set);
        while (!stopped) {
            int more = set;
            for (int flip = first; flip < end; flip++) {
                more = add(more, flips[flip].guard().edge(), flips[flip].variable(), flipTags - flip);
            }
            if (more == set) {
                break;
            }
            working.set(place, more);
            store.collectIfCrowded();
            stopped = store.steps() > deadline;
            set = close(more, end);
            working.set(place, set);
        }
        working.popInt();
        return set;
    }

    /** {@code set | flipped(set & guard)}. */
    private int add(int set, int guard, int variable, int tag) {
        if (set <= FALSE || guard == FALSE) {
            return set;
        }
        int top = Math.min(nodes.variable(set), nodes.variable(guard));
        if (nodes.variable(set) > variable) {
            return set;
        }
        int known = store.results.get(set, guard, tag);
        if (known != MISS) {
            return known;
        }
        int setLow = nodes.low(set, top);
        int setHigh = nodes.high(set, top);
        int guardLow = nodes.low(guard, top);
        int guardHigh = nodes.high(guard, top);
        int low;
        int high;
        if (top < variable) {
            low = add(setLow, guardLow, variable, tag);
            high = add(setHigh, guardHigh, variable, tag);
        } else {
            low = store.connectives.orAnd(setLow, setHigh, guardHigh);
            high = store.connectives.orAnd(setHigh, setLow, guardLow);
        }
        return store.remember(set, guard, tag, low == setLow && high == setHigh ? set : nodes.node(top, low, high));
    }
}
