package org.equidyn.checker.plan;

import org.equidyn.checker.bdd.BddMemory;

/**
 * How the symbolic engine goes about a scan, which changes no result. Tests make small scans take the ways of large ones.
 *
 * @param memory what its diagrams may fill
 * @param firstStrategy the number of the strategy that it starts with
 * @param firstSlice the steps after which a search first looks for classes that are decided
 */
public record SymbolicOptions(BddMemory memory, int firstStrategy, long firstSlice) {
    /** What users get. */
    public static final SymbolicOptions DEFAULT = new SymbolicOptions(BddMemory.HEAP, 0, 20_000);
}
