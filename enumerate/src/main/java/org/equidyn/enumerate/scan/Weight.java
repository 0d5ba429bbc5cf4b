package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import org.equidyn.checker.plan.ClassesAndMembers;

/**
 * Some classes, and the parametrizations in them.
 *
 * @param classes the number of classes
 * @param parametrizations the sum of their sizes
 */
public record Weight(BigInteger classes, BigInteger parametrizations) {
    /** No class. */
    public static final Weight ZERO = new Weight(BigInteger.ZERO, BigInteger.ZERO);

    static Weight of(ClassesAndMembers amounts) {
        return new Weight(amounts.classes(), amounts.members());
    }

    /** These classes and others. */
    public Weight plus(Weight other) {
        return new Weight(classes.add(other.classes), parametrizations.add(other.parametrizations));
    }

    /** Whether there is no class. */
    public boolean isZero() {
        return classes.signum() == 0;
    }

    @Override
    public String toString() {
        return parametrizations + " parametrizations in " + classes + " classes";
    }
}
