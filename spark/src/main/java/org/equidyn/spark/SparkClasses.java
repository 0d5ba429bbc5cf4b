package org.equidyn.spark;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.space.RangeOptions;
import org.equidyn.cli.space.SpaceOptions;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.jobs.ClassesJob;
import org.equidyn.jobs.TableForm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code classes} on Spark. */
@Command(name = "classes", description = "List one parametrization for each dynamics, with the size of its class.")
final class SparkClasses implements Callable<Integer> {
    private final Console console;
    private final Supplier<SparkSession> session;

    @Mixin
    private SpaceOptions space;

    @Mixin
    private RangeOptions consecutive;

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
        ClassesJob job = consecutive.job(space.load(console).space(), TableForm.CSV, execution);
        SparkSession spark = session.get();
        SparkOptions.checkNew(spark, options.output());
        options.write(options.start(spark, job).rows(job), folder);
        return ExitStatus.DONE;
    }
}
