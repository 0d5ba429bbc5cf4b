package org.equidyn.jobs.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** The user's words for an {@link IOException}. */
public final class FailureReason {
    private FailureReason() {}

    /** Why a file operation failed, without the file's name. */
    public static String of(IOException error) {
        if (error instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (error instanceof AccessDeniedException) {
            return "permission denied";
        } else if (error instanceof FileAlreadyExistsException) {
            return "it exists already";
        }
        String reason = error instanceof FileSystemException named ? named.getReason() : error.getMessage();
        return reason == null ? "input/output error" : reason;
    }
}
