package org.equidyn.enumerate.run;

import java.math.BigInteger;

/** Hears how far long work has come. It is called by one thread at a time, and should return quickly. */
@FunctionalInterface
public interface Progress {
    /** So much of the total is done, in the work's own unit: tables for a walk, classes for a scan. */
    void report(BigInteger done, BigInteger total);

    /** Work that cannot tell how far it is, such as a symbolic scan, says in words what it is at. */
    default void phase(String description) {}
}
