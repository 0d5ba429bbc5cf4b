package org.equidyn.checker.tally;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.equidyn.space.index.TableCursor;

/** Sums of natural numbers of any size. Each is kept in a word, which spills over into a big number. For one thread. */
public final class SpillingSums {
    private final long[] words;
    private final Map<Integer, BigInteger> spilled = new HashMap<>();

    /** So many zeros. */
    public SpillingSums(int size) {
        words = new long[size];
    }

    public int size() {
        return words.length;
    }

    /** Adds to a sum. */
    public void add(int index, long amount) {
        if (words[index] + amount < 0) {
            spilled.merge(index, BigInteger.valueOf(words[index]), BigInteger::add);
            words[index] = 0;
        }
        words[index] += amount;
    }

    /** Adds to a sum. */
    public void add(int index, BigInteger amount) {
        if (amount.bitLength() < Long.SIZE) {
            add(index, amount.longValue());
        } else {
            spilled.merge(index, amount, BigInteger::add);
        }
    }

    /** Adds a product to a sum. */
    public void add(int index, long factor, BigInteger other) {
        if (other.bitLength() < Long.numberOfLeadingZeros(factor)) {
            add(index, factor * other.longValue());
        } else {
            add(index, other.multiply(BigInteger.valueOf(factor)));
        }
    }

    /** A sum, or {@link TableCursor#TOO_MANY} if it has spilled over. */
    public long small(int index) {
        return spilled.isEmpty() || !spilled.containsKey(index) ? words[index] : TableCursor.TOO_MANY;
    }

    public BigInteger get(int index) {
        BigInteger word = BigInteger.valueOf(words[index]);
        return spilled.isEmpty() ? word : word.add(spilled.getOrDefault(index, BigInteger.ZERO));
    }
}
