package org.equidyn.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.equidyn.core.error.BadInputException;

/**
 * A command that was run through the launcher, as a user runs it.
 *
 * @param arguments what followed the launcher's name
 * @param seconds from the launcher's start to the exit
 * @param status its exit status, or {@link #TIMED_OUT}
 */
record WholeRun(List<String> arguments, double seconds, int status) {
    static final int TIMED_OUT = -1;

    /** Has the launcher build, so that no later run includes that. */
    static void prepare() throws IOException, InterruptedException {
        of(List.of("--version"), BenchMain.root(), "512m", ProcessBuilder.Redirect.DISCARD, Long.MAX_VALUE)
                .succeeded();
    }

    /** Runs a command in a folder, with a heap such as "4g", for so many seconds at most. */
    static WholeRun of(List<String> arguments, Path folder, String heap, ProcessBuilder.Redirect output, long limit)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, BenchMain.root().resolve("equidyn").toAbsolutePath().toString());
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(output)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("JAVA_OPTS", "-Xmx" + heap);
        long start = System.nanoTime();
        Process process = builder.start();
        try {
            int status = process.waitFor(limit, TimeUnit.SECONDS) ? process.exitValue() : TIMED_OUT;
            return new WholeRun(arguments, (System.nanoTime() - start) / 1e9, status);
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    /** This run, which must have ended with status 0. */
    WholeRun succeeded() {
        if (status != 0) {
            throw new BadInputException("equidyn " + String.join(" ", arguments) + " ended with status " + status);
        }
        return this;
    }
}
