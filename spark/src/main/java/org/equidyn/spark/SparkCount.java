package org.equidyn.spark;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.equidyn.cli.io.Choices;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.JsonOption;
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
final class SparkCount extends SparkCommand {
    @Option(names = "--method", paramLabel = "METHOD", description = "walk-network, the only one on Spark.")
    private String method = Method.WALK_NETWORK.toString();

    @Mixin
    private JsonOption asJson;

    SparkCount(Supplier<SparkSession> session) {
        super(session);
    }

    @Override
    void runOnSpark(Console console) throws IOException {
        if (Choices.pick("--method", method, List.of(Method.values())) != Method.WALK_NETWORK) {
            throw new BadInputException("Spark counts by --method walk-network; the plain command has the others");
        }
        Execution execution = check();
        WalkJob job = WalkJob.of(space.load(console).space(), execution);
        checkNew(output);
        String result = start(job).run(job);
        console.print(out -> CountOutput.write(job, result, record(job, result, asJson.isOn()), asJson.isOn(), out));
        if (output != null) {
            NetworkWalk.Result found = job.found(result);
            writeTotals(
                    List.of("parametrizations", "classes"), List.of(found.parametrizations(), found.classes()), output);
        }
    }
}
