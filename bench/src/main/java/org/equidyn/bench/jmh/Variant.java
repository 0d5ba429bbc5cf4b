package org.equidyn.bench.jmh;

/** A way to compute Min∘Norm of a network's tables. */
public enum Variant {
    /** The packed kernels, in place. */
    PACKED,
    /** {@code Model.minimize()}: the same kernels behind the public, immutable API, which also builds the new graph. */
    MODEL,
    /** The paper's algorithm on {@code int[]}, in place. */
    PLAIN,
    /** A control that breaks the bound: it finds a context's neighbours by looking at all contexts. */
    QUADRATIC_IN_CONTEXTS,
    /** A control that breaks the bound: after each component it does all earlier ones again. */
    QUADRATIC_IN_COMPONENTS;

    /** How many networks one timed call takes, so that it lasts far longer than reading the clock. */
    public int networksPerCall(int components, int edges) {
        int contextsPerCall =
                switch (this) {
                    case PACKED, MODEL, QUADRATIC_IN_COMPONENTS -> 1 << 19;
                    case PLAIN -> 1 << 15;
                    case QUADRATIC_IN_CONTEXTS -> 1 << 10;
                };
        return Math.max(1, Math.min(1024, contextsPerCall >> edges) / components);
    }
}
