package org.equidyn.enumerate.internal.walk;

/**
 * What a walk found.
 *
 * @param tables the tables that it put into buckets
 * @param classes the buckets
 */
public record Tally(long tables, long classes) {
    static final Tally NONE = new Tally(0, 0);

    Tally plus(Tally other) {
        return new Tally(tables + other.tables, classes + other.classes);
    }
}
