package org.equidyn.enumerate.run;

import org.equidyn.core.error.BadInputException;

/**
 * Memory that scans share. Each may use all of it: where several need more than there is, the one that began first goes on, and the
 * others begin again after it. Diagrams fill at most 60%, which leaves room for all else.
 */
public final class MemoryAllowance {
    /** Java's heap, which is the allowance unless another is set. */
    public static final MemoryAllowance HEAP =
            new MemoryAllowance(Runtime.getRuntime().maxMemory());

    private final long bytes;

    /** A new allowance of so many bytes. */
    public MemoryAllowance(long bytes) {
        if (bytes < 1) {
            throw new BadInputException("an allowance of memory must be positive");
        }
        this.bytes = bytes;
    }

    /** Its bytes. */
    public long bytes() {
        return bytes;
    }
}
