package org.equidyn.checker.bdd;

import static org.equidyn.checker.bdd.ComputedTable.MISS;
import static org.equidyn.checker.bdd.UniqueTable.FALSE;
import static org.equidyn.checker.bdd.UniqueTable.LEAF;
import static org.equidyn.checker.bdd.UniqueTable.TRUE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * Functions whose values are counts, as multi-terminal diagrams. False is 0 and true is 1, so each {@link Bdd} is one;
 * but on one with other values, Boolean operations mean nothing. Counts stop at a cap, which stands for all from it on
 * and keeps the diagrams small: sums and products of capped counts are the capped sums and products.
 */
public final class CountDiagrams {
    private final BddStore store;
    private final UniqueTable nodes;
    private final BigInteger cap;
    private final List<BigInteger> values = new ArrayList<>(List.of(BigInteger.ZERO));
    private final Map<BigInteger, Integer> numbers = new HashMap<>();
    private final int plusTag;
    private final int timesTag;
    private final int sumTag;

    /** Counts up to a cap of at least 1. */
    public CountDiagrams(BddStore store, BigInteger cap) {
        this.store = store;
        this.cap = cap;
        nodes = store.nodes;
        plusTag = store.newTags(1);
        timesTag = store.newTags(1);
        sumTag = store.newTags(1);
    }

    /** The sum of two. */
    public Bdd plus(Bdd left, Bdd right) {
        return store.compute(() -> combine(left.edge(), right.edge(), plusTag));
    }

    /** The product of two. */
    public Bdd times(Bdd left, Bdd right) {
        return store.compute(() -> combine(left.edge(), right.edge(), timesTag));
    }

    /** The sum over all settings of {@link BddStore#all some variables}. */
    public Bdd sum(Bdd counts, Bdd variables) {
        return store.compute(() -> sum(counts.edge(), variables.edge()));
    }

    /** The points whose count passes a test. */
    public Bdd where(Bdd counts, Predicate<BigInteger> test) {
        int tag = store.newTags(1);
        return store.compute(() -> where(counts.edge(), test, tag));
    }

    /** The counts that occur, ascending. */
    public NavigableSet<BigInteger> values(Bdd counts) {
        NavigableSet<BigInteger> found = new TreeSet<>();
        where(counts, found::add);
        return found;
    }

    private BigInteger value(int leaf) {
        return leaf <= FALSE ? BigInteger.valueOf(FALSE - leaf) : values.get(nodes.low(leaf));
    }

    private int leaf(BigInteger count) {
        BigInteger value = count.min(cap);
        if (value.bitLength() <= 1) {
            return FALSE - value.intValue();
        }
        return nodes.leaf(numbers.computeIfAbsent(value, added -> {
            values.add(added);
            return values.size() - 1;
        }));
    }

    private int combine(int left, int right, int tag) {
        int f = Math.min(left, right);
        int g = Math.max(left, right);
        if (f == FALSE || g == FALSE) {
            return tag == timesTag ? FALSE : f == FALSE ? g : f;
        }
        if (f == TRUE && tag == timesTag) {
            return g;
        }
        int known = store.results.get(f, g, tag);
        if (known != MISS) {
            return known;
        }
        int top = Math.min(nodes.variable(f), nodes.variable(g));
        if (top == LEAF) {
            return store.remember(
                    f, g, tag, leaf(tag == timesTag ? value(f).multiply(value(g)) : value(f).add(value(g))));
        }
        int low = combine(nodes.low(f, top), nodes.low(g, top), tag);
        int high = combine(nodes.high(f, top), nodes.high(g, top), tag);
        return store.remember(f, g, tag, nodes.node(top, low, high));
    }

    private int sum(int f, int variables) {
        if (f == FALSE || variables == TRUE) {
            return f;
        }
        int known = store.results.get(f, variables, sumTag);
        if (known != MISS) {
            return known;
        }
        int top = Math.min(nodes.variable(f), nodes.variable(variables));
        int rest = nodes.high(variables, top);
        int low = sum(nodes.low(f, top), rest);
        int high = sum(nodes.high(f, top), rest);
        int result = rest == variables ? nodes.node(top, low, high) : combine(low, high, plusTag);
        return store.remember(f, variables, sumTag, result);
    }

    private int where(int f, Predicate<BigInteger> test, int tag) {
        if (nodes.variable(f) == LEAF) {
            return test.test(value(f)) ? TRUE : FALSE;
        }
        int known = store.results.get(f, 0, tag);
        if (known != MISS) {
            return known;
        }
        int result = nodes.node(nodes.variable(f), where(nodes.low(f), test, tag), where(nodes.high(f), test, tag));
        return store.remember(f, 0, tag, result);
    }
}
