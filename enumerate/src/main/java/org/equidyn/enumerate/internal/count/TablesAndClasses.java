package org.equidyn.enumerate.internal.count;

import org.equidyn.enumerate.count.Method;
import org.equidyn.space.number.CountBounds;

/** The numbers of one component's admissible tables and of their classes, each exact or bounded, and the method that gave them. */
record TablesAndClasses(CountBounds tables, CountBounds classes, Method method) {
    /** Nothing yet. */
    static final TablesAndClasses UNKNOWN =
            new TablesAndClasses(CountBounds.UNKNOWN, CountBounds.UNKNOWN, Method.DIAGRAM);

    /** Uses that every class has a member, and every table a class. */
    TablesAndClasses {
        if (tables.isZero() || classes.isZero()) {
            tables = CountBounds.ZERO;
            classes = CountBounds.ZERO;
        } else {
            tables = tables.and(classes.orMore());
            classes = classes.and(CountBounds.between(Math.min(0, tables.low()), tables.high()));
        }
    }

    boolean isExact() {
        return tables.exact() && classes.exact();
    }

    /** The counts with an independent part added. */
    TablesAndClasses times(TablesAndClasses other) {
        return new TablesAndClasses(tables.times(other.tables), classes.times(other.classes), method);
    }

    /** This and more knowledge of the same component. */
    TablesAndClasses and(CountBounds moreOnTables, CountBounds moreOnClasses) {
        return new TablesAndClasses(tables.and(moreOnTables), classes.and(moreOnClasses), method);
    }
}
