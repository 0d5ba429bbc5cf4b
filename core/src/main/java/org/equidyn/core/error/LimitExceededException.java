package org.equidyn.core.error;

/** Valid input that is beyond a stated limit. The message names the limit. */
public class LimitExceededException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A refusal with its reason. */
    public LimitExceededException(String message) {
        super(message);
    }
}
