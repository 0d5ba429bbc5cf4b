package org.equidyn.cli.space;

import java.util.concurrent.ThreadLocalRandom;
import org.equidyn.cli.io.Console;
import org.jspecify.annotations.Nullable;

/** The seed of random work. */
public final class Seeds {
    private Seeds() {}

    /** The seed that was given, or else a new one, with a note that says how to repeat the work. */
    public static long chosen(@Nullable Long given, String work, Console console) {
        if (given != null) {
            return given;
        }
        long seed = ThreadLocalRandom.current().nextInt(1_000_000_000);
        console.note("--seed " + seed + " repeats this " + work);
        return seed;
    }
}
