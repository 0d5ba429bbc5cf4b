package org.equidyn.formats.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.equidyn.core.diagram.Diagram;
import org.equidyn.core.diagram.DiagramStore;

/**
 * The horizontal cuts through a condition's diagram. The cut at a position lies just above that variable; its members are
 * the nodes and leaves below it that a node above it leads to.
 */
final class Cuts {
    private final DiagramStore store;
    private final int root;
    /** For each node but the root, the position of its highest parent. */
    private final Map<Integer, Integer> highestParent = new LinkedHashMap<>();
    /** The positions of the variables that the condition depends on, but for the first. */
    private final int[] cuts;
    /** By position, the number of members. */
    private final int[] widths;

    Cuts(DiagramStore store, int root) {
        this.store = store;
        this.root = root;
        BitSet positions = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            int node = pending.poll();
            int position = store.position(node);
            positions.set(position, node != root);
            for (int level = 0; level < store.arityAt(position); level++) {
                int child = store.cofactor(node, position, level);
                if (!Diagram.isLeaf(child) && !highestParent.containsKey(child)) {
                    pending.add(child);
                }
                highestParent.merge(child, position, Math::min);
            }
        }
        cuts = positions.stream().toArray();
        widths = new int[store.position(DiagramStore.TRUE) + 2];
        highestParent.forEach((node, parent) -> {
            widths[parent + 1]++;
            widths[store.position(node) + 1]--;
        });
        for (int position = 1; position < widths.length; position++) {
            widths[position] += widths[position - 1];
        }
    }

    /**
     * The middle one of the cuts whose members are one node and one leaf. There the condition is a conjunction or a
     * disjunction of two parts that share no variable.
     */
    OptionalInt clean() {
        int firstLeaf = Math.min(parentOf(DiagramStore.TRUE), parentOf(DiagramStore.FALSE));
        int[] clean = Arrays.stream(cuts)
                .filter(cut -> widths[cut] == 2 && cut > firstLeaf)
                .toArray();
        return clean.length == 0 ? OptionalInt.empty() : OptionalInt.of(clean[clean.length / 2]);
    }

    private int parentOf(int leaf) {
        return Objects.requireNonNull(highestParent.get(leaf));
    }

    /** The cut with the fewest members in the middle third; of equal ones, the nearest to the middle. */
    int narrowest() {
        int middle = cuts.length / 2;
        int best = cuts[middle];
        for (int distance = 1; distance <= cuts.length / 6; distance++) {
            for (int cut : new int[] {cuts[middle - distance], cuts[middle + distance]}) {
                best = widths[cut] < widths[best] ? cut : best;
            }
        }
        return best;
    }

    List<Integer> members(int cut) {
        List<Integer> members = new ArrayList<>();
        highestParent.forEach((node, parent) -> {
            if (parent < cut && cut <= store.position(node)) {
                members.add(node);
            }
        });
        return members;
    }

    /** The condition, on the variables above a cut, that they lead to a member that passes a test. */
    int leadingTo(int cut, IntPredicate test) {
        return leadingTo(root, cut, test, new HashMap<>());
    }

    private int leadingTo(int node, int cut, IntPredicate test, Map<Integer, Integer> known) {
        Integer result = known.get(node);
        if (result != null) {
            return result;
        }
        int position = store.position(node);
        if (position >= cut) {
            result = test.test(node) ? DiagramStore.TRUE : DiagramStore.FALSE;
        } else {
            int[] branches = new int[store.arityAt(position)];
            for (int level = 0; level < branches.length; level++) {
                branches[level] = leadingTo(store.cofactor(node, position, level), cut, test, known);
            }
            result = store.select(store.variableAt(position), branches);
        }
        known.put(node, result);
        return result;
    }
}
