package org.equidyn.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.equidyn.cli.Main;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point for {@code spark-submit}: {@code count}, {@code classes} and {@code scan}, with the command's options. */
@Command(
        name = "equidyn-spark",
        description = "Runs equidyn's long jobs on Apache Spark.",
        synopsisSubcommandLabel = "COMMAND")
public final class SparkMain {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private SparkMain() {}

    /** Runs a command. Spark starts only once the options and the local files have been read. */
    public static void main(String[] args) {
        List<SparkSession> started = new ArrayList<>();
        int status = run(
                Console.system(),
                () -> {
                    if (started.isEmpty()) {
                        started.add(SparkSession.builder()
                                .appName("equidyn " + args[0])
                                .getOrCreate());
                    }
                    return started.get(0);
                },
                args);
        started.forEach(SparkSession::stop);
        if (status != ExitStatus.DONE) { // a cluster manager takes any exit for a failure
            System.exit(status);
        }
    }

    static int run(Console console, Supplier<SparkSession> session, String... args) {
        return Main.run(
                console,
                () -> new CommandLine(new SparkMain())
                        .addSubcommand(new SparkCount(session))
                        .addSubcommand(new SparkClasses(session))
                        .addSubcommand(new SparkScan(session))
                        .setExpandAtFiles(false),
                args);
    }
}
