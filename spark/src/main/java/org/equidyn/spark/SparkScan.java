package org.equidyn.spark;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.JsonOption;
import org.equidyn.cli.scan.ScanOptions;
import org.equidyn.cli.space.SpaceFile;
import org.equidyn.cli.space.WaysOn;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.enumerate.scan.Weight;
import org.equidyn.jobs.ScanJob;
import org.equidyn.report.output.ScanOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code scan} on Spark. */
@Command(
        name = "scan",
        description = "Find the parametrizations that explain some observations, checking each dynamics once.")
final class SparkScan extends SparkCommand {
    private static final List<String> TOTALS =
            List.of("parametrizations", "classes", "passing_parametrizations", "passing_classes");

    @Mixin
    private ScanOptions properties;

    @Mixin
    private JsonOption asJson;

    @Option(names = "--totals", paramLabel = "FOLDER", description = "A new folder for one row with the counts.")
    private @Nullable String totals;

    SparkScan(Supplier<SparkSession> session) {
        super(session);
    }

    @Override
    void runOnSpark(Console console) throws IOException {
        properties.check(space.input());
        Execution execution = check().withEngine(properties.engine());
        if (isShard()) {
            properties.checkRepeatable();
        }
        SpaceFile file = space.load(console);
        Scan.Builder builder = properties.builder(console, file, space.input());
        Scan scan = WaysOn.ofScan(file.space(), () -> builder.build(execution));
        if (totals != null && scan.isSample()) {
            throw new BadInputException("--totals has exact counts, and a sample gives an estimate");
        }
        ScanJob job = ScanJob.of(scan, null, execution);
        checkNew(output);
        checkNew(totals);
        boolean rowsFirst = liesInOutput(totals);
        SparkJobs jobs = start(job);
        String result = jobs.run(job);
        console.print(out -> out.write(
                ScanOutput.of(job, result, record(job, result, asJson.isOn()), asJson.isOn(), console::note)));
        // The totals are ready, and should not wait for a second pass; but Spark wants to make the outer folder itself.
        if (output != null && rowsFirst) {
            write(jobs.rows(job), output);
        }
        if (totals != null) {
            Weight all = scan.total();
            Weight passing = scan.parseResult(result).passing();
            writeTotals(
                    TOTALS,
                    List.of(all.parametrizations(), all.classes(), passing.parametrizations(), passing.classes()),
                    totals);
        }
        if (output != null && !rowsFirst) {
            write(jobs.rows(job), output);
        }
    }
}
