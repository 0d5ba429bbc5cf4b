package org.equidyn.enumerate.internal.count;

import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.internal.number.Size;

/** What is known of one component's admissible tables and of their classes, and the method that found it. */
record Counted(Size tables, Size classes, Method method) {
    /** Nothing yet. */
    static final Counted UNKNOWN = new Counted(Size.UNKNOWN, Size.UNKNOWN, Method.DIAGRAM);

    /** Uses that every class has a member, and every table a class. */
    Counted {
        if (tables.isZero() || classes.isZero()) {
            tables = Size.ZERO;
            classes = Size.ZERO;
        } else {
            tables = tables.and(classes.orMore());
            classes = classes.and(Size.between(Math.min(0, tables.low()), tables.high()));
        }
    }

    boolean isExact() {
        return tables.exact() && classes.exact();
    }

    /** The counts with an independent part added. */
    Counted times(Counted other) {
        return new Counted(tables.times(other.tables), classes.times(other.classes), method);
    }

    /** This and more knowledge of the same component. */
    Counted and(Size moreOnTables, Size moreOnClasses) {
        return new Counted(tables.and(moreOnTables), classes.and(moreOnClasses), method);
    }
}
