package org.equidyn.infer.table;

/**
 * How the tables of a space are stated.
 *
 * @param selectsEdges whether each edge gets a literal without which it is idle
 * @param lists whether a table may be listed where that is cheaper than pairs of probes
 * @param seed picks among equally short rules; 0 prefers the first regulators
 */
public record TableOptions(boolean selectsEdges, boolean lists, long seed) {}
