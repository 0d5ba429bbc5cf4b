package org.equidyn.enumerate.internal.scan.plan;

import java.math.BigInteger;

/**
 * Some classes and their members, counted.
 *
 * @param classes the classes
 * @param members the sum of their sizes
 */
public record Amounts(BigInteger classes, BigInteger members) {
    /** No class. */
    public static final Amounts NONE = new Amounts(BigInteger.ZERO, BigInteger.ZERO);

    /** These and some others. */
    public Amounts plus(Amounts other) {
        return new Amounts(classes.add(other.classes), members.add(other.members));
    }
}
