package org.equidyn.spark;

import java.io.OutputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.TaskCompletionListener;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.enumerate.run.ScanEngine;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.jobs.ClassesJob;
import org.equidyn.jobs.Job;
import org.equidyn.jobs.ScanJob;

/**
 * A range of a job's positions, cut into one piece for each of Spark's tasks. A task gets the job's recipe and its own
 * number, and hands back only its result, so nothing is shuffled, and a task that is retried is counted once.
 */
final class Pieces implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final int PIECES_PER_CORE = 4;
    private static final double SECONDS_PER_PIECE = 60;
    private static final int MAX_DEFAULT_PIECES = 100_000;
    private static final int JOBS_KEPT = 4;
    /** An executor prepares a job once for all its tasks. */
    private static final Map<String, Job> PREPARED = new LinkedHashMap<>();

    private final Broadcast<String> recipe;
    private final BigInteger from;
    private final BigInteger to;
    private final int count;
    private final ScanEngine engine;

    /** So many pieces or, for 0, a few for each core and about a minute's work each; never more than positions. */
    Pieces(SparkSession spark, Job job, Range range, int wanted) {
        recipe = context(spark).broadcast(job.recipe());
        from = range.from();
        to = range.to();
        engine = job.execution().engine();
        double byTime = Math.min(MAX_DEFAULT_PIECES, job.seconds(range, 1) / SECONDS_PER_PIECE);
        int pieces = wanted > 0 ? wanted : Math.max(PIECES_PER_CORE * cores(spark), (int) byTime);
        count = range.size().min(BigInteger.valueOf(pieces)).max(BigInteger.ONE).intValue();
    }

    private static JavaSparkContext context(SparkSession spark) {
        return JavaSparkContext.fromSparkContext(spark.sparkContext());
    }

    static int cores(SparkSession spark) {
        return spark.sparkContext().defaultParallelism();
    }

    private JavaRDD<Integer> numbers(SparkSession spark) {
        return context(spark).parallelize(IntStream.range(0, count).boxed().toList(), count);
    }

    /** Runs every piece, and joins the results in order. */
    String run(SparkSession spark, Job job) {
        return numbers(spark)
                .map(number -> job().run(piece(number), task(), OutputStream.nullOutputStream()))
                .collect()
                .stream()
                .reduce(job::join)
                .orElseThrow();
    }

    /** A function's values on the classes that the job lists, in their order. */
    <T> Dataset<T> map(SparkSession spark, MapFunction<DynamicsClass, T> function, Encoder<T> encoder) {
        JavaRDD<T> values = numbers(spark).flatMap(number -> {
            Iterator<DynamicsClass> classes = job() instanceof ScanJob scan
                    ? passing(scan.scan(), piece(number))
                    : ((ClassesJob) job()).classes().stream(piece(number)).iterator();
            return new Values<>(classes, function, task());
        });
        return spark.createDataset(values.rdd(), encoder);
    }

    private PassingClasses passing(Scan scan, Range piece) {
        PassingClasses classes = new PassingClasses(scan, piece, task());
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> classes.close());
        return classes;
    }

    private Range piece(int number) {
        return new Range(from, to).part(number, count);
    }

    private Job job() {
        synchronized (PREPARED) {
            Job job = PREPARED.computeIfAbsent(
                    recipe.value(), text -> Job.read(text, Execution.defaults().withThreads(1)));
            if (PREPARED.size() > JOBS_KEPT) {
                PREPARED.remove(PREPARED.keySet().iterator().next());
            }
            return job;
        }
    }

    /** A task has one thread, and ends when Spark says so. */
    private Execution task() {
        TaskContext task = TaskContext.get();
        return Execution.defaults().withThreads(1).withEngine(engine).withCancellation(task::isInterrupted);
    }

    private record Values<T>(
            Iterator<DynamicsClass> classes, MapFunction<DynamicsClass, T> function, Execution execution)
            implements Iterator<T> {
        @Override
        public boolean hasNext() {
            execution.poll();
            return classes.hasNext();
        }

        @Override
        public T next() {
            DynamicsClass next = classes.next();
            try {
                return function.call(next);
            } catch (Exception e) {
                throw new IllegalStateException("the function failed on " + next + ": " + e, e);
            }
        }
    }
}
