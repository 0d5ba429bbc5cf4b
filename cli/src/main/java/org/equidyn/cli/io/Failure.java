package org.equidyn.cli.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.jobs.output.FailureReason;

/**
 * What the user is told of something thrown.
 *
 * @param message the cause, in one line
 * @param status the exit status
 */
public record Failure(String message, int status) {
    /** The failure behind a throwable, which streams and thread pools may have wrapped. */
    public static Failure of(Throwable thrown) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (cause instanceof BadInputException || cause instanceof InvalidPathException) {
                return new Failure(String.valueOf(cause.getMessage()), ExitStatus.BAD_INPUT);
            } else if (cause instanceof LimitExceededException) {
                return new Failure(String.valueOf(cause.getMessage()), ExitStatus.BEYOND_LIMIT);
            } else if (cause instanceof IOException io) {
                String file = io instanceof FileSystemException named ? named.getFile() + ": " : "";
                return new Failure(file + FailureReason.of(io), ExitStatus.BAD_INPUT);
            } else if (cause instanceof OutOfMemoryError) {
                long megabytes = Runtime.getRuntime().maxMemory() >> 20;
                return new Failure(
                        "out of memory with a heap of " + megabytes + " MB; JAVA_OPTS=-Xmx" + 4 * megabytes
                                + "m gives Java more",
                        ExitStatus.BEYOND_LIMIT);
            }
        }
        StackTraceElement[] trace = thrown.getStackTrace();
        String place = trace.length == 0 ? "" : " (" + trace[0].getFileName() + ":" + trace[0].getLineNumber() + ")";
        return new Failure("internal error, please report it: " + thrown + place, ExitStatus.INTERNAL_ERROR);
    }

    /** This failure, naming the file that it is about. */
    public Failure in(String file) {
        return message.startsWith(file + ":") ? this : new Failure(file + ": " + message, status);
    }
}
