package org.equidyn.space.sample;

import java.math.BigInteger;

/** One component's class in each draw of a sample. A draw depends only on the seed and its number. Safe to share between threads. */
public interface ComponentDraws {
    /** The size of a class whose members are past the budget to count. */
    BigInteger UNKNOWN_SIZE = BigInteger.ONE.negate();

    /** Whether the component has no admissible table, so that there is nothing to draw. */
    boolean isEmpty();

    /** The first admissible member of a draw's class. */
    int[] table(long draw);

    /** The number of admissible members of that class, or {@link #UNKNOWN_SIZE}. */
    BigInteger size(long draw);

    /** Whether {@link #size} is sure to be known, and quickly. */
    boolean knowsSizes();
}
