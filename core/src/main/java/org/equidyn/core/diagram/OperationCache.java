package org.equidyn.core.diagram;

/** Recent results of diagram operations. A new entry replaces the one in its slot. */
final class OperationCache {
    static final int MISSING = Integer.MIN_VALUE;

    private static final int ENTRY = 5; // operation, three operands, result
    private static final int MAX_SLOTS = 1 << 21;

    private int slots = 64;
    private int[] entries = new int[ENTRY * slots];
    private int writes;

    /** The result, or {@link #MISSING}. Operations are numbered from 1. */
    int get(int operation, int a, int b, int c) {
        int at = entry(operation, a, b, c);
        boolean hit = entries[at] == operation && entries[at + 1] == a && entries[at + 2] == b && entries[at + 3] == c;
        return hit ? entries[at + 4] : MISSING;
    }

    int put(int operation, int a, int b, int c, int result) {
        if (++writes > slots && slots < MAX_SLOTS) {
            slots *= 2;
            entries = new int[ENTRY * slots];
            writes = 0;
        }
        int at = entry(operation, a, b, c);
        entries[at] = operation;
        entries[at + 1] = a;
        entries[at + 2] = b;
        entries[at + 3] = c;
        entries[at + 4] = result;
        return result;
    }

    private int entry(int operation, int a, int b, int c) {
        long mix = 0x9E3779B97F4A7C15L;
        long hash = (((operation * mix + a) * mix + b) * mix + c) * mix;
        return ENTRY * ((int) (hash >>> 32) & (slots - 1));
    }
}
