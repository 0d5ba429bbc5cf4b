package org.equidyn.enumerate.internal.walk;

/**
 * The tables and the classes that a walk has counted.
 *
 * @param tables the tables that it put into buckets
 * @param classes the buckets
 */
public record WalkCount(long tables, long classes) {
    static final WalkCount NONE = new WalkCount(0, 0);

    WalkCount plus(WalkCount other) {
        return new WalkCount(tables + other.tables, classes + other.classes);
    }
}
