package org.equidyn.core;

/** How the components' steps make transitions. Equivalence is the same under both. */
public enum UpdateScheme {
    /** One component steps at a time. */
    ASYNCHRONOUS,
    /** All components step at once. */
    SYNCHRONOUS
}
