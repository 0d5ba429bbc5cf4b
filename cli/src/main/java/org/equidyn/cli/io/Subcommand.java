package org.equidyn.cli.io;

import java.io.IOException;

/** A command such as {@code count}. Picocli fills in its options before it runs. */
public interface Subcommand {
    /** Does the work, and returns the exit status. */
    int run(Console console) throws IOException;
}
