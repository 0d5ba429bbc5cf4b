package org.equidyn.checker.bdd;

import static org.equidyn.checker.bdd.ComputedTable.MISS;
import static org.equidyn.checker.bdd.UniqueTable.FALSE;
import static org.equidyn.checker.bdd.UniqueTable.TRUE;

/** The operations on edges that take a set of variables, given as their conjunction. None of them collects. */
final class Quantifiers {
    private final BddStore store;
    private final int existsTag;
    private final int pickTag;

    Quantifiers(BddStore store) {
        this.store = store;
        existsTag = store.newTags(1);
        pickTag = store.newTags(1);
    }

    /** The variables of a set from one on. */
    private int from(int variables, int top) {
        int rest = variables;
        while (store.nodes.variable(rest) < top) {
            rest = store.nodes.high(rest);
        }
        return rest;
    }

    int exists(int f, int variables) {
        if (f <= FALSE) {
            return f;
        }
        UniqueTable nodes = store.nodes;
        int top = nodes.variable(f);
        int rest = from(variables, top);
        if (rest == TRUE) {
            return f;
        }
        int known = store.results.get(f, rest, existsTag);
        if (known != MISS) {
            return known;
        }
        int low = exists(nodes.low(f), rest);
        int result;
        if (nodes.variable(rest) != top) {
            result = nodes.node(top, low, exists(nodes.high(f), rest));
        } else {
            result = low == TRUE ? TRUE : store.connectives.or(low, exists(nodes.high(f), rest));
        }
        return store.remember(f, rest, existsTag, result);
    }

    /** {@code exists variables. f & g}, without the nodes of {@code f & g}. */
    int andExists(int left, int right, int variables) {
        int f = Math.min(left, right);
        int g = Math.max(left, right);
        if (f == TRUE || f == g) {
            return exists(g, variables);
        }
        if (f == FALSE || f == (g ^ 1)) {
            return FALSE;
        }
        UniqueTable nodes = store.nodes;
        int top = Math.min(nodes.variable(f), nodes.variable(g));
        int rest = from(variables, top);
        if (rest == TRUE) {
            return store.connectives.and(f, g);
        }
        int known = store.results.get(f, ~g, rest);
        if (known != MISS) {
            return known;
        }
        int low = andExists(nodes.low(f, top), nodes.low(g, top), rest);
        int result;
        if (nodes.variable(rest) != top) {
            result = nodes.node(top, low, andExists(nodes.high(f, top), nodes.high(g, top), rest));
        } else {
            result = low == TRUE
                    ? TRUE
                    : store.connectives.or(low, andExists(nodes.high(f, top), nodes.high(g, top), rest));
        }
        return store.remember(f, ~g, rest, result);
    }

    /** For each setting of the other variables, only the first setting of these that makes f true. */
    int pick(int f, int variables) {
        if (f == FALSE || variables == TRUE) {
            return f;
        }
        int known = store.results.get(f, variables, pickTag);
        if (known != MISS) {
            return known;
        }
        UniqueTable nodes = store.nodes;
        int top = Math.min(nodes.variable(f), nodes.variable(variables));
        int low = nodes.low(f, top);
        int high = nodes.high(f, top);
        int rest = nodes.high(variables, top);
        if (rest != variables) {
            high = store.connectives.and(high, exists(low, rest) ^ 1);
        }
        return store.remember(f, variables, pickTag, nodes.node(top, pick(low, rest), pick(high, rest)));
    }
}
