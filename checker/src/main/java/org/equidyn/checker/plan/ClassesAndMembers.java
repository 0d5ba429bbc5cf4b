package org.equidyn.checker.plan;

import java.math.BigInteger;

/**
 * Some classes and their members, counted.
 *
 * @param classes the classes
 * @param members the sum of their sizes
 */
public record ClassesAndMembers(BigInteger classes, BigInteger members) {
    /** No class. */
    public static final ClassesAndMembers NONE = new ClassesAndMembers(BigInteger.ZERO, BigInteger.ZERO);

    /** These and some others. */
    public ClassesAndMembers plus(ClassesAndMembers other) {
        return new ClassesAndMembers(classes.add(other.classes), members.add(other.members));
    }
}
