package org.equidyn.checker.bdd;

import java.util.Arrays;
import org.equidyn.space.work.MemoryLoan;

/**
 * The nodes of reduced ordered binary decision diagrams, each stored once. Variable 0 is at the top. An <i>edge</i> is a
 * node's number and, in its lowest bit, whether the function is negated; a stored high edge never is.
 *
 * <pre>
 *   edge    | node number | negated |        node 0 is the constant true
 *   cells   | variable | low | high | next | variable | ...      next: in its bucket, or among the free nodes
 * </pre>
 */
final class UniqueTable {
    static final int TRUE = 0;
    static final int FALSE = 1;

    /** The variable of a leaf, below all others. */
    static final int LEAF = Integer.MAX_VALUE;

    private static final int MIN_NODES = 16;
    private static final int MAX_NODES = 1 << 28;

    /** A node and its bucket, the old ones while the arrays grow, and a share of the computed table. */
    private static final int BYTES_PER_NODE = 48;

    private static final int FIRST_NODES = 1 << 10;
    private static final int FREE = -1;

    private final MemoryLoan memory;
    private final int maxNodes;
    private long takenBytes;
    private int[] cells = {LEAF, TRUE, TRUE, 0};
    private int[] buckets = {};

    /** Nodes from here on were never used. */
    private int fresh = 1;

    private int firstFree;
    private int size = 1;

    UniqueTable(MemoryLoan memory, long bytes) {
        this.memory = memory;
        maxNodes = (int) Math.max(MIN_NODES, Math.min(MAX_NODES, bytes / BYTES_PER_NODE));
        resize(Math.min(FIRST_NODES, maxNodes));
    }

    /** Gives back the memory that growing took. */
    void release() {
        memory.giveBack(takenBytes);
        takenBytes = 0;
    }

    int size() {
        return size;
    }

    int capacity() {
        return cells.length / 4;
    }

    int maxNodes() {
        return maxNodes;
    }

    int variable(int edge) {
        return cells[edge >>> 1 << 2];
    }

    int low(int edge) {
        return cells[(edge >>> 1 << 2) + 1] ^ (edge & 1);
    }

    int high(int edge) {
        return cells[(edge >>> 1 << 2) + 2] ^ (edge & 1);
    }

    /** The function where a variable, which is not below its top, is false. */
    int low(int edge, int variable) {
        return variable(edge) == variable ? low(edge) : edge;
    }

    int high(int edge, int variable) {
        return variable(edge) == variable ? high(edge) : edge;
    }

    /** The function that is {@code high} where a variable above both is true, and {@code low} elsewhere. */
    int node(int variable, int low, int high) {
        int negated = high & 1;
        return low == high ? low : find(variable, low ^ negated, high ^ negated) ^ negated;
    }

    /** A leaf beside the two constants, with a number above 0 that {@link #low} gives back. */
    int leaf(int number) {
        return find(LEAF, number, TRUE);
    }

    private int bucket(int variable, int low, int high) {
        long hash = (variable * 0xC2B2AE3D27D4EB4FL + low * 0x9E3779B97F4A7C15L + high * 0xD6E8FEB86659FD93L) >>> 32;
        return (int) ((hash * buckets.length) >>> 32);
    }

    private int find(int variable, int low, int high) {
        int bucket = bucket(variable, low, high);
        for (int node = buckets[bucket]; node != 0; node = cells[4 * node + 3]) {
            if (cells[4 * node + 1] == low && cells[4 * node + 2] == high && cells[4 * node] == variable) {
                return 2 * node;
            }
        }
        if (size == capacity()) {
            grow();
            bucket = bucket(variable, low, high);
        }
        int node = firstFree;
        if (node == 0) {
            node = fresh++;
        } else {
            firstFree = cells[4 * node + 3];
        }
        size++;
        cells[4 * node] = variable;
        cells[4 * node + 1] = low;
        cells[4 * node + 2] = high;
        cells[4 * node + 3] = buckets[bucket];
        buckets[bucket] = node;
        return 2 * node;
    }

    private void grow() {
        int capacity = (int) Math.min(maxNodes, capacity() * (capacity() < 1 << 18 ? 4L : 2L));
        long bytes = (long) BYTES_PER_NODE * (capacity - capacity());
        if (bytes == 0 || !memory.take(bytes)) {
            throw new BddOverflowException();
        }
        takenBytes += bytes;
        try {
            resize(capacity);
        } catch (OutOfMemoryError e) { // the program around this holds more of the heap than was reckoned with
            throw new BddOverflowException();
        }
    }

    private void resize(int capacity) {
        int[] moreBuckets = new int[capacity];
        cells = Arrays.copyOf(cells, 4 * capacity);
        buckets = moreBuckets;
        relink();
    }

    /** A bit for each node, none set. */
    long[] marks() {
        return new long[(fresh >>> 6) + 1];
    }

    static boolean isMarked(long[] marks, int edge) {
        return (marks[edge >>> 7] & 1L << (edge >>> 1)) != 0;
    }

    /** Marks an edge's node, and tells whether it was not marked. */
    static boolean markNew(long[] marks, int edge) {
        boolean isNew = !isMarked(marks, edge);
        marks[edge >>> 7] |= 1L << (edge >>> 1);
        return isNew;
    }

    /** Marks the nodes of a function, and returns how many were not yet marked. */
    int mark(int root, long[] marks) {
        int count = 0;
        for (int edge = root; markNew(marks, edge); edge = high(edge)) {
            count += variable(edge) == LEAF ? 1 : 1 + mark(low(edge), marks);
        }
        return count;
    }

    /** Frees the nodes that are not marked. */
    void sweep(long[] marks) {
        for (int node = 1; node < fresh; node++) {
            if (!isMarked(marks, 2 * node)) {
                cells[4 * node] = FREE;
            }
        }
        Arrays.fill(buckets, 0);
        relink();
    }

    private void relink() {
        firstFree = 0;
        size = 1;
        for (int node = fresh - 1; node > 0; node--) {
            if (cells[4 * node] == FREE) {
                cells[4 * node + 3] = firstFree;
                firstFree = node;
            } else {
                int bucket = bucket(cells[4 * node], cells[4 * node + 1], cells[4 * node + 2]);
                cells[4 * node + 3] = buckets[bucket];
                buckets[bucket] = node;
                size++;
            }
        }
    }
}
