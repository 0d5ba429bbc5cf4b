package org.equidyn.spark;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.equidyn.cli.io.Choices;
import org.equidyn.cli.space.ShardOption;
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

/** The options that every command has on Spark, and what they do. */
final class SparkOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description =
                    "A new folder, on any of Spark's file systems, for the classes, the passing classes or the count.")
    private @Nullable String output;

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

    /** Refuses bad values before Spark starts, and gives the driver's execution. */
    Execution check() {
        if (pieces != null && pieces < 1) {
            throw new BadInputException("--pieces must be at least 1");
        }
        format(output);
        shard();
        return work.execution();
    }

    Optional<String> output() {
        return Optional.ofNullable(output);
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
    SparkJobs start(SparkSession spark, Job job) {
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
        return isShard()
                ? Optional.of(new ShardRecord(job.recipe(), shard(), job.positions(), result, json, Optional.empty()))
                : Optional.empty();
    }

    /** Refuses a folder that exists before the work starts, where Spark's writer would do so after it. */
    static void checkNew(SparkSession spark, Optional<String> folder) throws IOException {
        if (folder.isPresent()) {
            org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(folder.get());
            if (path.getFileSystem(spark.sparkContext().hadoopConfiguration()).exists(path)) {
                throw new BadInputException(folder.get(), 0, 0, "it exists already, and Spark writes a new folder");
            }
        }
    }

    /** Whether the folder of the totals is inside that of the rows. One folder for both is refused. */
    static boolean liesInside(SparkSession spark, Optional<String> totals, Optional<String> rows) throws IOException {
        if (totals.isEmpty() || rows.isEmpty()) {
            return false;
        }
        String inner = qualified(spark, totals.get());
        String outer = qualified(spark, rows.get());
        if (inner.equals(outer)) {
            throw new BadInputException("--totals and -o name the same folder, and each needs its own");
        }
        return inner.startsWith(outer + "/");
    }

    private static String qualified(SparkSession spark, String folder) throws IOException {
        org.apache.hadoop.fs.Path path = new org.apache.hadoop.fs.Path(folder);
        return path.getFileSystem(spark.sparkContext().hadoopConfiguration())
                .makeQualified(path)
                .toString();
    }

    void write(Dataset<Row> rows, String folder) {
        if (format(folder).equals("csv")) {
            rows.write().option("header", true).option("escape", "\"").csv(folder);
        } else {
            rows.write().parquet(folder);
        }
    }

    /** Writes one row of counts, as decimal strings. */
    void writeTotals(SparkSession spark, List<String> names, List<BigInteger> counts, String folder) {
        StructType schema = DataTypes.createStructType(names.stream()
                .map(name -> DataTypes.createStructField(name, DataTypes.StringType, false))
                .toList());
        Row row = RowFactory.create(counts.stream().map(BigInteger::toString).toArray());
        write(spark.createDataFrame(List.of(row), schema), folder);
    }
}
