package org.equidyn.checker.query;

/** The way in which a search follows transitions. */
public enum Heading {
    FORWARDS,
    BACKWARDS
}
