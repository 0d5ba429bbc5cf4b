package org.equidyn.cli.space;

import java.math.BigInteger;
import java.util.Iterator;
import org.equidyn.enumerate.ClassCursor;
import org.equidyn.enumerate.ClassIndex;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;

/** What {@code classes} is about to write. It can be gone through once. */
sealed interface Listing {
    /** The most rows; fewer come only where the space was not counted first. */
    BigInteger rows();

    /** Classes whose numbers are a range, which several threads can write. */
    record Numbered(ClassIndex classes, Range range, Execution execution) implements Listing {
        @Override
        public BigInteger rows() {
            return range.size();
        }
    }

    /** Consecutive classes from the first on, in a space that was not counted. */
    record Run(ClassCursor cursor, BigInteger rows) implements Listing {}

    /** Classes that are looked up one by one. */
    record Picks(Iterator<DynamicsClass> classes, BigInteger rows) implements Listing {}

    record Members(DynamicsClass of, ClassCursor cursor, BigInteger rows) implements Listing {}
}
