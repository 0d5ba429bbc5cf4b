package org.equidyn.spark;

import java.io.IOException;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.space.RangeOptions;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.jobs.ClassesJob;
import org.equidyn.jobs.TableForm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code classes} on Spark. */
@Command(name = "classes", description = "List one parametrization for each dynamics, with the size of its class.")
final class SparkClasses extends SparkCommand {
    @Mixin
    private RangeOptions consecutive;

    SparkClasses(Supplier<SparkSession> session) {
        super(session);
    }

    @Override
    void runOnSpark(Console console) throws IOException {
        Execution execution = check();
        if (output == null) {
            throw new BadInputException("on Spark the classes go to a folder: give -o FOLDER");
        }
        ClassesJob job = consecutive.job(space.load(console).space(), TableForm.CSV, execution);
        checkNew(output);
        write(start(job).rows(job), output);
    }
}
