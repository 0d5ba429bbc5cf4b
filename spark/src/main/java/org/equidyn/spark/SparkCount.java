package org.equidyn.spark;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.equidyn.cli.io.Choices;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.JsonOption;
import org.equidyn.cli.space.SpaceOptions;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.NetworkWalk;
import org.equidyn.enumerate.count.Method;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.jobs.WalkJob;
import org.equidyn.report.output.CountOutput;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code count} on Spark. */
@Command(
        name = "count",
        description = "Count a network's parametrizations and classes by visiting every parametrization.")
final class SparkCount implements Callable<Integer> {
    private final Console console;
    private final Supplier<SparkSession> session;

    @Mixin
    private SpaceOptions space;

    @Option(names = "--method", paramLabel = "METHOD", description = "walk-network, the only one on Spark.")
    private String method = Method.WALK_NETWORK.toString();

    @Mixin
    private JsonOption asJson;

    @Mixin
    private SparkOptions options;

    SparkCount(Console console, Supplier<SparkSession> session) {
        this.console = console;
        this.session = session;
    }

    @Override
    public Integer call() throws IOException {
        space.input().locateWith(file -> DriverFiles.locate(file, session));
        if (Choices.pick("--method", method, List.of(Method.values())) != Method.WALK_NETWORK) {
            throw new BadInputException("Spark counts by --method walk-network; the plain command has the others");
        }
        Execution execution = options.check();
        WalkJob job = WalkJob.of(space.load(console).space(), execution);
        SparkSession spark = session.get();
        SparkOptions.checkNew(spark, options.output());
        String result = options.start(spark, job).run(job);
        console.print(
                out -> CountOutput.write(job, result, options.record(job, result, asJson.isOn()), asJson.isOn(), out));
        NetworkWalk.Result found = job.found(result);
        options.output()
                .ifPresent(folder -> options.writeTotals(
                        spark,
                        List.of("parametrizations", "classes"),
                        List.of(found.parametrizations(), found.classes()),
                        folder));
        return ExitStatus.DONE;
    }
}
