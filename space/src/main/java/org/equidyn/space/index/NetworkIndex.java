package org.equidyn.space.index;

import java.math.BigInteger;

/**
 * The classes of a space's open components, or their parametrizations, numbered. Tables are given by the component's
 * place among the open ones, and thresholds in the order of {@link org.equidyn.core.Thresholds#unknown()}. Immutable.
 */
public interface NetworkIndex {
    /** The number of classes. */
    BigInteger size();

    /** The sum of their sizes. */
    BigInteger parametrizations();

    /** A new cursor on the class with a number. */
    NetworkCursor cursor(BigInteger index);

    /** The number of a parametrization's class, which it need not be an admissible member of, or {@link TableIndex#ABSENT}. */
    BigInteger indexOf(int[] thresholds, int[][] tables);
}
