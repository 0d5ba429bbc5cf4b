package org.equidyn.checker.bdd;

import static org.equidyn.checker.bdd.ComputedTable.MISS;
import static org.equidyn.checker.bdd.UniqueTable.FALSE;
import static org.equidyn.checker.bdd.UniqueTable.TRUE;

/** The Boolean operations on edges, by Shannon expansion on the top variable. None of them collects. */
final class Connectives {
    private final BddStore store;
    private final int andTag;
    private final int meetsTag;
    private final int constrainTag;

    Connectives(BddStore store) {
        this.store = store;
        andTag = store.newTags(1);
        meetsTag = store.newTags(1);
        constrainTag = store.newTags(1);
    }

    int or(int f, int g) {
        return and(f ^ 1, g ^ 1) ^ 1;
    }

    int and(int left, int right) {
        int f = Math.min(left, right);
        int g = Math.max(left, right);
        if (f == TRUE || f == g) {
            return g;
        }
        if (f == FALSE || f == (g ^ 1)) {
            return FALSE;
        }
        int known = store.results.get(f, g, andTag);
        if (known != MISS) {
            return known;
        }
        UniqueTable nodes = store.nodes;
        int top = Math.min(nodes.variable(f), nodes.variable(g));
        int fLow = nodes.low(f, top);
        int fHigh = nodes.high(f, top);
        int gLow = nodes.low(g, top);
        int gHigh = nodes.high(g, top);
        int low = and(fLow, gLow);
        int high = and(fHigh, gHigh);
        // An operand that comes back unchanged spares a search of the unique table.
        int result = low == fLow && high == fHigh ? f : low == gLow && high == gHigh ? g : nodes.node(top, low, high);
        return store.remember(f, g, andTag, result);
    }

    /** {@code a | (f & g)}, without the nodes of {@code f & g}. */
    int orAnd(int a, int f, int g) {
        if (a == TRUE || f == FALSE || g == FALSE || f == a || g == a || f == (g ^ 1)) {
            return a;
        }
        if (a == FALSE) {
            return and(f, g);
        }
        if (g == TRUE || f == g) {
            return or(a, f);
        }
        if (f == TRUE) {
            return or(a, g);
        }
        int known = store.results.get(~a, f, g);
        if (known != MISS) {
            return known;
        }
        UniqueTable nodes = store.nodes;
        int top = Math.min(nodes.variable(a), Math.min(nodes.variable(f), nodes.variable(g)));
        int aLow = nodes.low(a, top);
        int aHigh = nodes.high(a, top);
        int low = orAnd(aLow, nodes.low(f, top), nodes.low(g, top));
        int high = orAnd(aHigh, nodes.high(f, top), nodes.high(g, top));
        return store.remember(~a, f, g, low == aLow && high == aHigh ? a : nodes.node(top, low, high));
    }

    int ite(int condition, int then, int otherwise) {
        if (condition == TRUE || then == otherwise) {
            return then;
        }
        if (condition == FALSE) {
            return otherwise;
        }
        if (then <= FALSE) {
            return then == TRUE ? or(condition, otherwise) : and(condition ^ 1, otherwise);
        }
        if (otherwise <= FALSE) {
            return otherwise == TRUE ? or(condition ^ 1, then) : and(condition, then);
        }
        int known = store.results.get(condition, then, otherwise);
        if (known != MISS) {
            return known;
        }
        UniqueTable nodes = store.nodes;
        int top = Math.min(nodes.variable(condition), Math.min(nodes.variable(then), nodes.variable(otherwise)));
        int low = ite(nodes.low(condition, top), nodes.low(then, top), nodes.low(otherwise, top));
        int high = ite(nodes.high(condition, top), nodes.high(then, top), nodes.high(otherwise, top));
        return store.remember(condition, then, otherwise, nodes.node(top, low, high));
    }

    /** Whether {@code f & g} can be true. It makes no node, and stops at the first point that it finds. */
    boolean meets(int left, int right) {
        int f = Math.min(left, right);
        int g = Math.max(left, right);
        if (f == FALSE || g == FALSE || f == (g ^ 1)) {
            return false;
        }
        if (f == TRUE || f == g) {
            return true;
        }
        int known = store.results.get(f, g, meetsTag);
        if (known != MISS) {
            return known == TRUE;
        }
        UniqueTable nodes = store.nodes;
        int top = Math.min(nodes.variable(f), nodes.variable(g));
        boolean meets = meets(nodes.low(f, top), nodes.low(g, top)) || meets(nodes.high(f, top), nodes.high(g, top));
        return store.remember(f, g, meetsTag, meets ? TRUE : FALSE) == TRUE;
    }

    /** Coudert and Madre's generalized cofactor: at each point, the value of f at the nearest point of a care set. */
    int constrain(int f, int care) {
        if (care == TRUE || f <= FALSE) {
            return f;
        }
        if ((f | 1) == (care | 1)) {
            return f == care ? TRUE : FALSE;
        }
        int known = store.results.get(f, care, constrainTag);
        if (known != MISS) {
            return known;
        }
        UniqueTable nodes = store.nodes;
        int top = Math.min(nodes.variable(f), nodes.variable(care));
        int careLow = nodes.low(care, top);
        int careHigh = nodes.high(care, top);
        int result;
        if (careLow == FALSE) {
            result = constrain(nodes.high(f, top), careHigh);
        } else if (careHigh == FALSE) {
            result = constrain(nodes.low(f, top), careLow);
        } else {
            result = nodes.node(top, constrain(nodes.low(f, top), careLow), constrain(nodes.high(f, top), careHigh));
        }
        return store.remember(f, care, constrainTag, result);
    }
}
