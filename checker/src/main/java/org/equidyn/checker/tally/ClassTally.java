package org.equidyn.checker.tally;

import java.math.BigInteger;

/** Hears what passes a scan with each class of one component. For one thread. */
public interface ClassTally {
    /**
     * Counts the passing classes of the network in which this component is in one class.
     *
     * @param table that class's representative
     * @param size its number of members
     * @param classes how many pass
     * @param others the sum, over those, of the product of the other components' class sizes
     */
    void add(int[] table, BigInteger size, long classes, BigInteger others);

    /**
     * Hears the next of several classes in a row, where {@code size * others} fits a word.
     *
     * @param changedFrom a context before which the table is that of the last call
     */
    default void addNext(int[] table, int changedFrom, long size, long classes, long others) {
        add(table, BigInteger.valueOf(size), classes, BigInteger.valueOf(others));
    }
}
