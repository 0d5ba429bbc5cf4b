package org.equidyn.cli.io;

import org.equidyn.core.error.BadInputException;
import picocli.CommandLine.Option;

/** {@code --threads}: how many workers a command uses. */
public final class ThreadsOption {
    private static final int MAX_THREADS = 4096;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Workers (default: one a processor). The result does not depend on it.")
    private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

    /** The number of workers. */
    public int count() {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadInputException("--threads takes 1 to " + MAX_THREADS + ", not " + threads);
        }
        return threads;
    }
}
