package org.equidyn.enumerate.internal.walk;

/**
 * What a walk found.
 *
 * @param tables the tables that it put into buckets
 * @param classes the buckets
 */
public record Tally(long tables, long classes) {}
