package org.equidyn.space.work;

import org.equidyn.core.error.LimitExceededException;

/**
 * One method is past its budget or its limit, where another may do. Only this kind is {@linkplain Attempts caught to try again}; a plain
 * {@link LimitExceededException} is for the user. So is this one, when no method is left.
 */
public final class OutOfReachException extends LimitExceededException {
    private static final long serialVersionUID = 1L;

    /** Why the method gave up. */
    public OutOfReachException(String message) {
        super(message);
    }
}
