package org.equidyn.checker.lanes;

/** The word loops. Each has whole arrays, one index and no reduction, which is what the JIT vectorizes. */
public final class Kernels {
    private Kernels() {}

    /** Writes the lanes that two rows share into a third. */
    public static void setAnd(long[] into, long[] left, long[] right) {
        for (int word = 0; word < into.length; word++) {
            into[word] = left[word] & right[word];
        }
    }

    static void orAnd(long[] into, long[] left, long[] right) {
        for (int word = 0; word < into.length; word++) {
            into[word] |= left[word] & right[word];
        }
    }

    static void or(long[] into, long[] row) {
        for (int word = 0; word < into.length; word++) {
            into[word] |= row[word];
        }
    }

    static void setAndNot(long[] into, long[] left, long[] right) {
        for (int word = 0; word < into.length; word++) {
            into[word] = left[word] & ~right[word];
        }
    }
}
