package org.equidyn.space.table;

/** What of a space is counted, numbered or drawn. */
public enum Counted {
    /** Its admissible tables, each on its own. */
    TABLES,
    /** Their classes. */
    CLASSES
}
