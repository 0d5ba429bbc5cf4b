package org.equidyn.checker.plan;

/**
 * How the symbolic engine goes about a scan, which changes no result. Tests make small scans take the ways of large ones.
 *
 * @param firstStrategy the number of the strategy that it starts with
 * @param firstSlice the steps after which a search first looks for classes that are decided
 */
public record SymbolicOptions(int firstStrategy, long firstSlice) {
    /** What users get. */
    public static final SymbolicOptions DEFAULT = new SymbolicOptions(0, 20_000);
}
