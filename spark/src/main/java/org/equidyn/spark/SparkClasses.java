package org.equidyn.spark;

import java.io.IOException;
import java.math.BigInteger;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.WholeNumber;
import org.equidyn.cli.space.SpaceOptions;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.jobs.ClassesJob;
import org.equidyn.jobs.TableForm;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code classes} on Spark. */
@Command(name = "classes", description = "List one parametrization for each dynamics, with the size of its class.")
final class SparkClasses implements Callable<Integer> {
    private final Console console;
    private final Supplier<SparkSession> session;

    @Mixin
    private SpaceOptions space;

    @Option(names = "--limit", paramLabel = "N", converter = WholeNumber.class, description = "Stop after N rows.")
    private @Nullable BigInteger limit;

    @Option(
            names = "--start",
            paramLabel = "INDEX",
            converter = WholeNumber.class,
            description = "Start at this class; the first is 0.")
    private @Nullable BigInteger start;

    @Mixin
    private SparkOptions options;

    SparkClasses(Console console, Supplier<SparkSession> session) {
        this.console = console;
        this.session = session;
    }

    @Override
    public Integer call() throws IOException {
        space.input().locateWith(file -> DriverFiles.locate(file, session));
        Execution execution = options.check();
        String folder = options.output()
                .orElseThrow(() -> new BadInputException("on Spark the classes go to a folder: give -o FOLDER"));
        ClassesJob job = ClassesJob.of(space.load(console).space(), TableForm.CSV, start, limit, execution);
        SparkSession spark = session.get();
        SparkOptions.checkNew(spark, options.output());
        options.write(options.start(spark, job).rows(job), folder);
        return ExitStatus.DONE;
    }
}
