package org.equidyn.enumerate.run;

/** How a scan checks its properties. Every engine gives the same result, to the last digit. */
public enum ScanEngine {
    /** Both of the others in turns, until one is done. */
    AUTO,

    /** Visits every state, in thousands of classes at a time. Its time can be foreseen, but it takes few states. */
    EXPLICIT,

    /** Holds sets of states and classes as decision diagrams, and visits neither. */
    SYMBOLIC
}
