package org.equidyn.space.index;

import java.math.BigInteger;
import java.util.List;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.layers.Clamps;
import org.equidyn.space.table.TableSpace;

/** A component's classes, or its tables, numbered in lexicographic order. Immutable. */
public interface TableIndex {
    /** What {@link #indexOf} gives for a table that has no number. */
    BigInteger ABSENT = BigInteger.ONE.negate();

    /**
     * A space's classes.
     *
     * @throws LimitExceededException if numbering them is past the budget
     */
    static TableIndex ofClasses(TableSpace space, Execution execution) {
        return Indexes.of(space, Clamps.of(List.of(space.grid())), execution);
    }

    /**
     * A space's admissible tables, each as a class of its own.
     *
     * @throws LimitExceededException if numbering them is past the budget
     */
    static TableIndex ofTables(TableSpace space, Execution execution) {
        return Indexes.of(space, Clamps.of(List.of(space.grid())).none(), execution);
    }

    /** The number of classes. */
    BigInteger size();

    /** The number of admissible tables. */
    BigInteger tables();

    /** A new cursor on the class with a number. */
    TableCursor cursor(BigInteger index);

    /** The number of a table's class, which it need not be an admissible member of, or {@link #ABSENT}. */
    BigInteger indexOf(int[] table);
}
