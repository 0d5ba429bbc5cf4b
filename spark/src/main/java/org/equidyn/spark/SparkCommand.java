package org.equidyn.spark;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.equidyn.cli.io.Choices;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.ExitStatus;
import org.equidyn.cli.io.Subcommand;
import org.equidyn.cli.space.ShardOption;
import org.equidyn.cli.space.SpaceOptions;
import org.equidyn.cli.space.WorkOptions;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.jobs.Job;
import org.equidyn.jobs.Shard;
import org.equidyn.jobs.ShardRecord;
import org.equidyn.report.text.Numbers;
import org.equidyn.report.text.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What every command has on Spark: a space, a session, and the options for its tasks and its output. */
abstract class SparkCommand implements Subcommand {
    private final Supplier<SparkSession> session;

    @Mixin
    SpaceOptions space;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description =
                    "A new folder, on any of Spark's file systems, for the classes, the passing classes or the count.")
    @Nullable
    String output;

    @Option(names = "--to", paramLabel = "FORMAT", description = "parquet (default) or csv.")
    private @Nullable String to;

    @Mixin
    private ShardOption part;

    @Option(
            names = "--pieces",
            paramLabel = "N",
            description = "The number of tasks (default: a few for each core, or a minute's work each).")
    private @Nullable Integer pieces;

    @Mixin
    private WorkOptions work;

    SparkCommand(Supplier<SparkSession> session) {
        this.session = session;
    }

    @Override
    public int run(Console console) throws IOException {
        space.input().locateWith(file -> DriverFiles.locate(file, session));
        runOnSpark(console);
        return ExitStatus.DONE;
    }

    abstract void runOnSpark(Console console) throws IOException;

    /** Refuses bad values before Spark starts, and gives the driver's execution. */
    Execution check() {
        if (pieces != null && pieces < 1) {
            throw new BadInputException("--pieces must be at least 1");
        }
        format(output);
        shard();
        return work.execution();
    }

    boolean isShard() {
        return part.shard().isPresent();
    }

    private Shard shard() {
        return part.shard().orElse(Shard.WHOLE);
    }

    private String format(@Nullable String folder) {
        String implied = folder != null && folder.endsWith(".csv") ? "csv" : "parquet";
        return to == null ? implied : Choices.pick("--to", to, List.of("parquet", "csv"));
    }

    /** Jobs under these options, unless this one would take the session's cores over an hour. */
    SparkJobs start(Job job) {
        SparkSession spark = session.get();
        Range range = shard().cut(job.positions());
        int cores = Pieces.cores(spark);
        work.checkLength(
                "the job, with " + Numbers.readable(range.size()) + " " + job.unit() + " on "
                        + Words.count(cores, "core") + ",",
                job.seconds(range, 1) / cores);
        // Components such as a and A give columns that differ only in case.
        spark.conf().set("spark.sql.caseSensitive", true);
        return new SparkJobs(spark, work.execution(), pieces == null ? 0 : pieces, shard());
    }

    Optional<ShardRecord> record(Job job, String result, boolean json) {
        return part.shard()
                .map(shard -> new ShardRecord(job.recipe(), shard, job.positions(), result, json, Optional.empty()));
    }

    /** Refuses a folder that exists before the work starts, where Spark's writer would do so after it. */
    void checkNew(@Nullable String folder) throws IOException {
        if (folder != null && filesOf(folder).exists(new Path(folder))) {
            throw new BadInputException(folder, 0, 0, "it exists already, and Spark writes a new folder");
        }
    }

    /** Whether the folder of the totals is inside that of the rows. One folder for both is refused. */
    boolean liesInOutput(@Nullable String totals) throws IOException {
        if (totals == null || output == null) {
            return false;
        }
        String inner = qualified(totals);
        String outer = qualified(output);
        if (inner.equals(outer)) {
            throw new BadInputException("--totals and -o name the same folder, and each needs its own");
        }
        return inner.startsWith(outer + "/");
    }

    private String qualified(String folder) throws IOException {
        return filesOf(folder).makeQualified(new Path(folder)).toString();
    }

    private FileSystem filesOf(String folder) throws IOException {
        return new Path(folder).getFileSystem(session.get().sparkContext().hadoopConfiguration());
    }

    void write(Dataset<Row> rows, String folder) {
        if (format(folder).equals("csv")) {
            rows.write().option("header", true).option("escape", "\"").csv(folder);
        } else {
            rows.write().parquet(folder);
        }
    }

    /** Writes one row of counts, as decimal strings. */
    void writeTotals(List<String> names, List<BigInteger> counts, String folder) {
        StructType schema = DataTypes.createStructType(names.stream()
                .map(name -> DataTypes.createStructField(name, DataTypes.StringType, false))
                .toList());
        Row row = RowFactory.create(counts.stream().map(BigInteger::toString).toArray());
        write(session.get().createDataFrame(List.of(row), schema), folder);
    }
}
