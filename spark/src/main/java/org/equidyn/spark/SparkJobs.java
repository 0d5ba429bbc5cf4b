package org.equidyn.spark;

import java.math.BigInteger;
import java.util.Optional;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.ScanEngine;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.jobs.ClassesJob;
import org.equidyn.jobs.Job;
import org.equidyn.jobs.ScanJob;
import org.equidyn.jobs.Shard;
import org.equidyn.jobs.TableForm;
import org.equidyn.jobs.WalkJob;

/**
 * Runs work on a space as Spark jobs, over the pieces that shards and checkpoints use. Every result is that of one run
 * on one machine. Immutable.
 */
public final class SparkJobs {
    private final SparkSession spark;
    private final Execution execution;
    private final int pieces;
    private final Shard shard;

    SparkJobs(SparkSession spark, Execution execution, int pieces, Shard shard) {
        this.spark = spark;
        this.execution = execution;
        this.pieces = pieces;
        this.shard = shard;
    }

    /** Jobs in a session, with a few tasks for each core, or more where a task would take over a minute. */
    public static SparkJobs on(SparkSession spark) {
        return new SparkJobs(spark, Execution.defaults(), 0, Shard.WHOLE);
    }

    /** These jobs with so many tasks, which are also a Dataset's partitions. */
    public SparkJobs withPieces(int count) {
        if (count < 1) {
            throw new BadInputException("a job needs at least one piece");
        }
        return new SparkJobs(spark, execution, count, shard);
    }

    /** These jobs with another {@link Execution#withBudget budget} for numbering a space, on driver and executors alike. */
    public SparkJobs withBudget(long steps) {
        return new SparkJobs(spark, execution.withBudget(steps), pieces, shard);
    }

    /** These jobs with another engine for scans. */
    public SparkJobs withEngine(ScanEngine engine) {
        return new SparkJobs(spark, execution.withEngine(engine), pieces, shard);
    }

    /** Visits every parametrization of a space and buckets it by its key. */
    public Count walk(Space space) {
        WalkJob job = WalkJob.of(space, execution);
        return job.count(run(job));
    }

    /** Scans every position. */
    public ScanResult scan(Scan scan) {
        return scan.parseResult(run(ScanJob.of(scan, null, execution)));
    }

    /**
     * A space's classes, in class order, with the columns of a class table: {@code class}, {@code size}, and a byte for
     * each unknown threshold and each parameter. The first two are longs, or decimal strings in a space of 2^63 parametrizations or more.
     */
    public Dataset<Row> classes(Space space) {
        return rows(listing(space));
    }

    /** The classes that pass a scan, with the columns of {@link #classes}. */
    public Dataset<Row> passing(Scan scan) {
        return rows(ScanJob.of(scan, null, execution));
    }

    /** A function's value on each class of a space, in class order. The classes are made where the function runs. */
    public <T> Dataset<T> map(Space space, MapFunction<DynamicsClass, T> function, Encoder<T> encoder) {
        return cut(listing(space)).map(spark, function, encoder);
    }

    private ClassesJob listing(Space space) {
        return ClassesJob.of(space, TableForm.CSV, null, null, execution);
    }

    String run(Job job) {
        return cut(job).run(spark, job);
    }

    private static Optional<BigInteger> parametrizations(Scan scan) {
        return scan.isCounted() ? Optional.of(scan.total().parametrizations()) : Optional.empty();
    }

    Dataset<Row> rows(Job job) {
        ClassRows rows = new ClassRows(
                job.space(),
                job instanceof ClassesJob listing
                        ? Optional.of(listing.classes().parametrizations())
                        : parametrizations(((ScanJob) job).scan()));
        return cut(job).map(spark, rows, rows.encoder());
    }

    private Pieces cut(Job job) {
        return new Pieces(spark, job, shard.cut(job.positions()), pieces);
    }
}
