package org.equidyn.checker.tally;

/**
 * Adds each amount to several sums at once, one for each pointer. The amounts go into one total, and a sum gets its part of that only
 * when its pointer moves on, so the cost is in the moves. For one thread.
 *
 * <pre>
 *   sum += total when the pointer leaves - total when it came
 * </pre>
 */
final class RunningSums {
    private final SpillingSums sums;
    private final int[] pointers;
    private final long[] cameAt;
    private long total;

    /** So many pointers, all at the first sum. */
    RunningSums(SpillingSums sums, int pointers) {
        this.sums = sums;
        this.pointers = new int[pointers];
        cameAt = new long[pointers];
    }

    void point(int pointer, int sum) {
        sums.add(pointers[pointer], total - cameAt[pointer]);
        pointers[pointer] = sum;
        cameAt[pointer] = total;
    }

    void add(long amount) {
        if (total + amount < 0) {
            settle();
        }
        total += amount;
    }

    /** Brings the sums up to date. */
    void settle() {
        for (int pointer = 0; pointer < pointers.length; pointer++) {
            point(pointer, pointers[pointer]);
            cameAt[pointer] = 0;
        }
        total = 0;
    }
}
