package org.equidyn.cli.space;

import java.math.BigInteger;
import java.util.Iterator;
import org.equidyn.enumerate.ClassCursor;
import org.equidyn.enumerate.DynamicsClass;

/** What {@code classes} is about to write. It can be gone through once. */
sealed interface Listing {
    /** The most rows; fewer come only where the space was not counted first. */
    BigInteger rows();

    /** Consecutive classes. */
    record Run(ClassCursor cursor, BigInteger rows) implements Listing {}

    /** Classes that are looked up one by one. */
    record Picks(Iterator<DynamicsClass> classes, BigInteger rows) implements Listing {}

    /** The members of a class. */
    record Members(DynamicsClass of, ClassCursor cursor, BigInteger rows) implements Listing {}
}
