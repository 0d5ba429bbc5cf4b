package org.equidyn.checker.bdd;

/** Memory that stores share. Safe to share between threads. */
public final class BddMemory {
    /** The part of the heap that all scans of this JVM may fill together; the rest is for everything else. */
    public static final BddMemory HEAP = new BddMemory(Runtime.getRuntime().maxMemory() / 5 * 3);

    private final long bytes;
    private long taken;

    /** So many bytes. */
    public BddMemory(long bytes) {
        this.bytes = bytes;
    }

    /** All that there is. */
    public long bytes() {
        return bytes;
    }

    synchronized boolean take(long wanted) {
        boolean fits = taken + wanted <= bytes;
        taken += fits ? wanted : 0;
        return fits;
    }

    synchronized void giveBack(long returned) {
        taken -= returned;
    }
}
