package org.equidyn.core.diagram;

import java.util.Arrays;
import org.equidyn.core.error.LimitExceededException;

/**
 * The nodes of a store, each held once. A node is an offset into one flat array:
 *
 * <pre>
 *   ... | position | child 0 | child 1 | ... | position | child 0 | ...
 *         ^ node                               ^ next node
 * </pre>
 */
final class NodeTable {
    /** The most numbers that the nodes of one store take: 11 million Boolean nodes. */
    static final int MAX_CELLS = 1 << 25;

    private final int[] arities;
    private int[] cells = new int[64];
    private int used;
    private int nodes;
    /** Open addressing; a slot holds a node + 1, or 0. */
    private int[] slots = new int[32];

    NodeTable(int[] arities) {
        this.arities = arities;
    }

    int position(int node) {
        return Diagram.isLeaf(node) ? arities.length : cells[node];
    }

    int child(int node, int level) {
        return cells[node + 1 + level];
    }

    /** The node with these children, or the one child if all are the same. */
    int node(int position, int[] children) {
        int arity = arities[position];
        int same = 1;
        while (same < arity && children[same] == children[0]) {
            same++;
        }
        if (same == arity) {
            return children[0];
        }
        reserve(arity + 1);
        cells[used] = position;
        System.arraycopy(children, 0, cells, used + 1, arity);
        int slot = slotOf(used);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        int node = used;
        slots[slot] = node + 1;
        used += arity + 1;
        if (2 * ++nodes > slots.length) {
            rehash();
        }
        return node;
    }

    private void reserve(int more) {
        if (used + more > MAX_CELLS) {
            throw tooLarge(MAX_CELLS + " cells");
        }
        if (used + more > cells.length) {
            cells = Arrays.copyOf(cells, Math.min(MAX_CELLS, 2 * (used + more)));
        }
    }

    private int slotOf(int node) {
        int length = arities[cells[node]] + 1;
        long hash = 0;
        for (int cell = node; cell < node + length; cell++) {
            hash = (hash + cells[cell]) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> 32) & (slots.length - 1);
        while (slots[slot] != 0 && !sameCells(slots[slot] - 1, node, length)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private boolean sameCells(int first, int second, int length) {
        int cell = 0;
        while (cell < length && cells[first + cell] == cells[second + cell]) {
            cell++;
        }
        return cell == length;
    }

    private void rehash() {
        slots = new int[4 * slots.length];
        for (int node = 0; node < used; node += arities[cells[node]] + 1) {
            slots[slotOf(node)] = node + 1;
        }
    }

    /** The refusal of a diagram. Its variables are in the order in which a rule first names them. */
    static LimitExceededException tooLarge(String limit) {
        return new LimitExceededException("a decision diagram needs more than " + limit
                + "; it is smaller if the rule first names side by side the regulators that act together");
    }
}
