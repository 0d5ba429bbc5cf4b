package org.equidyn.spark;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.spark.sql.SparkSession;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.JsonOption;
import org.equidyn.cli.scan.ScanOptions;
import org.equidyn.cli.space.SpaceOptions;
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
final class SparkScan implements Callable<Integer> {
    private static final List<String> TOTALS =
            List.of("parametrizations", "classes", "passing_parametrizations", "passing_classes");

    private final Console console;
    private final Supplier<SparkSession> session;

    @Mixin
    private SpaceOptions space;

    @Mixin
    private ScanOptions properties;

    @Mixin
    private JsonOption asJson;

    @Option(names = "--totals", paramLabel = "FOLDER", description = "A new folder for one row with the counts.")
    private @Nullable String totals;

    @Mixin
    private SparkOptions options;

    SparkScan(Console console, Supplier<SparkSession> session) {
        this.console = console;
        this.session = session;
    }

    @Override
    public Integer call() throws IOException {
        space.input().locateWith(file -> DriverFiles.locate(file, session));
        properties.check(space.input());
        Execution execution = options.check().withEngine(properties.engine());
        if (options.isShard()) {
            properties.checkRepeatable();
        }
        Scan scan =
                properties.builder(console, space.load(console), space.input()).build(execution);
        if (totals != null && scan.isSample()) {
            throw new BadInputException("--totals has exact counts, and a sample gives an estimate");
        }
        ScanJob job = ScanJob.of(scan, null, execution);
        SparkSession spark = session.get();
        SparkOptions.checkNew(spark, options.output());
        SparkOptions.checkNew(spark, Optional.ofNullable(totals));
        boolean rowsFirst = SparkOptions.liesInside(spark, Optional.ofNullable(totals), options.output());
        SparkJobs jobs = options.start(spark, job);
        String result = jobs.run(job);
        console.print(out -> out.write(
                ScanOutput.of(job, result, options.record(job, result, asJson.isOn()), asJson.isOn(), console::note)));
        Runnable rows = () -> options.output().ifPresent(folder -> options.write(jobs.rows(job), folder));
        // The totals are ready, and should not wait for a second pass; but Spark wants to make the outer folder itself.
        if (rowsFirst) {
            rows.run();
        }
        if (totals != null) {
            Weight all = scan.total();
            Weight passing = scan.parseResult(result).passing();
            options.writeTotals(
                    spark,
                    TOTALS,
                    List.of(all.parametrizations(), all.classes(), passing.parametrizations(), passing.classes()),
                    totals);
        }
        if (!rowsFirst) {
            rows.run();
        }
        return ExitStatus.DONE;
    }
}
