package org.equidyn.checker.bdd;

/**
 * How far a search has come.
 *
 * @param set the points found
 * @param closed whether no transition leads out of them
 */
public record Reached(Bdd set, boolean closed) {}
