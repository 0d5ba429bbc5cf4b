package org.equidyn.bench;

import java.nio.file.Path;
import org.equidyn.bench.bound.BoundCommand;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.error.LimitExceededException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The benchmarks' command line. */
@Command(
        name = "bench/run",
        description = "equidyn's benchmarks. Run them on a quiet machine.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            BoundCommand.class,
            CompareCommand.class,
            WalkCommand.class,
            ProcessesCommand.class,
            ScansCommand.class,
            InferenceCommand.class,
            PredictionsCommand.class,
            EstimatesCommand.class
        })
public final class BenchMain {
    private BenchMain() {}

    /** Runs a command. */
    public static void main(String[] arguments) {
        System.exit(new CommandLine(new BenchMain())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof BadInputException || failure instanceof LimitExceededException)) {
                        throw failure;
                    }
                    System.err.println("bench/run: " + failure.getMessage());
                    return failure instanceof BadInputException ? 2 : 3;
                })
                .execute(arguments));
    }

    /** The top of the checkout, which {@code bench/run} names. */
    static Path root() {
        return Path.of(System.getProperty("equidyn.root", "."));
    }

    static Path workload(String name) {
        return root().resolve("workloads").resolve(name + ".regnet");
    }
}
