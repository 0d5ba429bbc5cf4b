package org.equidyn.enumerate.internal.scan.tally;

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
}
