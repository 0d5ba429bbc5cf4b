package org.equidyn.space.poset;

import java.math.BigInteger;
import java.util.Arrays;

/** One term of a sum while indicators are decided one by one. A decision recounts only the part that it falls in. */
final class IndicatorDescent {
    private final IndependentParts parts;
    private final IdealCounterCache shapes;
    private final BigInteger[] wholeCounts;
    private final BigInteger whole;
    /** For each part: the elements still open, those that hold, and the ideals of the open ones. */
    private final long[][] open;

    private final long[][] holding;
    private final BigInteger[] counts;
    private BigInteger total;
    private BigInteger countIfFalse = BigInteger.ZERO;
    private BigInteger totalIfFalse = BigInteger.ZERO;

    IndicatorDescent(IndependentParts parts, BigInteger weight, IdealCounterCache shapes) {
        this.parts = parts;
        this.shapes = shapes;
        wholeCounts = new BigInteger[parts.counters.size()];
        for (int part = 0; part < wholeCounts.length; part++) {
            IdealCounter counter = parts.counters.get(part);
            PrefixExtensions extensions = shapes.extensions(counter.poset);
            wholeCounts[part] = extensions != null ? extensions.count(0, -1) : counter.count(counter.poset.all());
        }
        whole = product(0, wholeCounts.length).multiply(weight);
        total = whole;
        open = new long[wholeCounts.length][];
        holding = new long[wholeCounts.length][];
        counts = new BigInteger[wholeCounts.length];
    }

    private BigInteger product(int from, int to) {
        if (to - from <= 1) {
            return from == to ? BigInteger.ONE : wholeCounts[from];
        }
        int middle = (from + to) >>> 1;
        return product(from, middle).multiply(product(middle, to));
    }

    void restart() {
        total = whole;
        Arrays.fill(open, null);
    }

    /** The weight times the ideals that keep to the decisions so far. */
    BigInteger total() {
        return total;
    }

    /** The share of the total in which an indicator is false. This comes before each decision. */
    BigInteger totalIfFalse(int indicator) {
        int part = parts.partOf[indicator];
        int element = parts.elementOf[indicator];
        if (part >= 0 && open[part] == null) {
            open[part] = parts.counters.get(part).poset.all();
            holding[part] = new long[open[part].length];
            counts[part] = wholeCounts[part];
        }
        if (part < 0 || !has(open[part], element)) {
            return holds(part, element) ? BigInteger.ZERO : total;
        }
        countIfFalse = countWithout(part, element);
        totalIfFalse = total.divide(counts[part]).multiply(countIfFalse);
        return totalIfFalse;
    }

    private BigInteger countWithout(int part, int element) {
        IdealCounter counter = parts.counters.get(part);
        long[] ifFalse = without(open[part], counter.poset.implying, element);
        PrefixExtensions extensions = shapes.extensions(counter.poset);
        // Elements are decided in the order of their numbers, so nothing was decided beyond this one.
        if (extensions != null && extensions.covers(element)) {
            return extensions.count(holding[part][0], holding[part][0] | ifFalse[0]);
        }
        long[] ifTrue = without(open[part], counter.poset.implied, element);
        // The two counts add up to a known one, so only the smaller set is counted.
        return size(ifFalse) <= size(ifTrue) ? counter.count(ifFalse) : counts[part].subtract(counter.count(ifTrue));
    }

    /** Decides an indicator; returns false if that leaves the term no table. */
    boolean decide(int indicator, boolean value) {
        int part = parts.partOf[indicator];
        int element = parts.elementOf[indicator];
        if (part < 0 || !has(open[part], element)) {
            return holds(part, element) == value;
        }
        Poset poset = parts.counters.get(part).poset;
        for (int word = 0; value && word < poset.words; word++) {
            holding[part][word] |= poset.implied[element * poset.words + word];
        }
        open[part] = without(open[part], value ? poset.implied : poset.implying, element);
        counts[part] = value ? counts[part].subtract(countIfFalse) : countIfFalse;
        total = value ? total.subtract(totalIfFalse) : totalIfFalse;
        return true;
    }

    private boolean holds(int part, int element) {
        return part < 0 ? part == IndicatorPoset.TRUE : has(holding[part], element);
    }

    private static boolean has(long[] set, int element) {
        return (set[element / Long.SIZE] >>> element & 1) != 0;
    }

    private static long[] without(long[] set, long[] rows, int element) {
        long[] rest = new long[set.length];
        for (int word = 0; word < set.length; word++) {
            rest[word] = set[word] & ~rows[element * set.length + word];
        }
        return rest;
    }

    private static int size(long[] set) {
        int size = 0;
        for (long word : set) {
            size += Long.bitCount(word);
        }
        return size;
    }
}
