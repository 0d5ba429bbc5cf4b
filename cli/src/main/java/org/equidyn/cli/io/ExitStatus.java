package org.equidyn.cli.io;

/** The exit statuses that scripts rely on. */
public final class ExitStatus {
    /** The command did its job. */
    public static final int DONE = 0;
    /** {@code equiv} found a difference. */
    public static final int DIFFERENT = 1;
    /** Bad usage or input, or a file that cannot be read or written. */
    public static final int BAD_INPUT = 2;
    /** Valid input, beyond a stated limit. */
    public static final int BEYOND_LIMIT = 3;
    /** A fault in equidyn itself. */
    public static final int INTERNAL_ERROR = 70;

    private ExitStatus() {}
}
