package org.equidyn.space.poset;

import java.lang.ref.SoftReference;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * Counts the ideals of any subset of an order. A set that falls apart is a product. Otherwise one element is decided,
 * and with it all that it implies, or all that implies it. Connected sets are remembered. For one thread.
 *
 * <p>Sets live on a stack of words. A count is a {@code long} if it fits, and else the complement of a place in a list.
 */
final class IdealCounter {
    private static final int STEPS_PER_LOOKUP = 100;
    private static final int STEPS_PER_WORD = 4;
    private static final int BYTES_PER_BIG = 64;

    final Poset poset;
    private final IdealCounterCache shapes;
    private final int words;
    private final long[] pending;
    private final SetCountTable none;
    /** Between counts the collector may take what is remembered, so that the counters of many components fit at once. */
    private SoftReference<SetCountTable> remembered;

    private SetCountTable memo;
    private long bytes;
    private long[] stack;

    IdealCounter(Poset poset, IdealCounterCache shapes) {
        this.poset = poset;
        this.shapes = shapes;
        words = poset.words;
        none = new SetCountTable(words);
        memo = none;
        remembered = new SoftReference<>(new SetCountTable(words));
        pending = new long[words];
        stack = new long[4 * words];
    }

    /** The ideals of the order that a set of elements inherits. */
    BigInteger count(long[] set) {
        SetCountTable kept = remembered.get();
        if (kept == null || (shapes.isShortOfMemory() && !kept.bigs.isEmpty())) {
            kept = new SetCountTable(words);
            remembered = new SoftReference<>(kept);
            shapes.take(-bytes);
            bytes = 0;
        }
        memo = kept;
        System.arraycopy(set, 0, stack, 0, words);
        BigInteger count = big(product(0));
        if (shapes.isLenient()) {
            release();
        }
        return count;
    }

    /** Lets the collector take what is remembered. Never while steps are counted, which must not depend on the heap. */
    void release() {
        memo = none;
    }

    /** Counts the set at a place of the stack, and uses it up. */
    private long product(int set) {
        int part = set + words;
        if (stack.length < part + 2 * words) {
            stack = Arrays.copyOf(stack, 2 * stack.length);
        }
        long product = 1;
        for (int size = takePart(set, part); size > 0; size = takePart(set, part)) {
            // One point has two ideals, and two related points have three.
            product = times(product, size <= 2 ? size + 1 : connected(part, size));
        }
        return product;
    }

    private long connected(int set, int size) {
        shapes.budget().spend(STEPS_PER_LOOKUP + (long) STEPS_PER_WORD * size * words);
        long count = memo.get(stack, set);
        if (count != 0) {
            return count;
        }
        int row = pivot(set) * words;
        count = plus(without(set, poset.implied, row), without(set, poset.implying, row));
        if (memo.isFull()) {
            if (memo.canGrow() && shapes.mayTake(memo.bytes())) {
                bytes += memo.bytes();
                memo.grow();
            } else {
                memo.clear();
            }
        }
        memo.put(stack, set, count);
        return count;
    }

    private long without(int set, long[] rows, int row) {
        for (int word = 0; word < words; word++) {
            stack[set + words + word] = stack[set + word] & ~rows[row + word];
        }
        return product(set + words);
    }

    /** Moves one connected part of a set to another place, and returns its size. */
    private int takePart(int set, int part) {
        long[] sets = stack;
        int word = 0;
        while (word < words && sets[set + word] == 0) {
            word++;
        }
        if (word == words) {
            return 0;
        }
        System.arraycopy(sets, set, sets, part, words);
        pending[word] = Long.lowestOneBit(sets[set + word]);
        sets[set + word] ^= pending[word];
        for (long left = 1; word < words && left != 0; ) {
            if (pending[word] == 0) {
                word++;
                continue;
            }
            int row = (word * Long.SIZE + Long.numberOfTrailingZeros(pending[word])) * words;
            pending[word] &= pending[word] - 1;
            left = 0;
            for (int other = 0; other < words; other++) {
                long reached = (poset.implied[row + other] | poset.implying[row + other]) & sets[set + other];
                pending[other] |= reached;
                sets[set + other] ^= reached;
                left |= sets[set + other];
            }
            word = 0;
        }
        int size = 0;
        for (word = 0; word < words; word++) {
            pending[word] = 0;
            sets[part + word] ^= sets[set + word];
            size += Long.bitCount(sets[part + word]);
        }
        return size;
    }

    /** The element that decides the most either way. */
    private int pivot(int set) {
        long[] sets = stack;
        int best = 0;
        int bestScore = 0;
        for (int word = 0; word < words; word++) {
            for (long rest = sets[set + word]; rest != 0; rest &= rest - 1) {
                int element = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
                int implied = 0;
                int implying = 0;
                for (int other = 0; other < words; other++) {
                    implied += Long.bitCount(poset.implied[element * words + other] & sets[set + other]);
                    implying += Long.bitCount(poset.implying[element * words + other] & sets[set + other]);
                }
                if (implied * implying > bestScore) {
                    bestScore = implied * implying;
                    best = element;
                }
            }
        }
        return best;
    }

    private long plus(long first, long second) {
        long sum = first + second;
        return (first | second | sum) >= 0 ? sum : keep(big(first).add(big(second)));
    }

    private long times(long first, long second) {
        long product = first * second;
        if (first == 1 || ((first | second | product) >= 0 && Math.multiplyHigh(first, second) == 0)) {
            return product;
        }
        return keep(big(first).multiply(big(second)));
    }

    private BigInteger big(long count) {
        return count >= 0 ? BigInteger.valueOf(count) : memo.bigs.get((int) ~count);
    }

    private long keep(BigInteger count) {
        int more = BYTES_PER_BIG + count.bitLength() / Byte.SIZE;
        shapes.budget().spend(more);
        shapes.take(more);
        bytes += more;
        memo.bigs.add(count);
        return ~(memo.bigs.size() - 1L);
    }
}
