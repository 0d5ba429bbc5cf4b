package org.equidyn.spark;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.ExternalClusterManager;
import org.apache.spark.scheduler.SchedulerBackend;
import org.apache.spark.scheduler.TaskScheduler;
import org.apache.spark.scheduler.TaskSchedulerImpl;
import org.apache.spark.scheduler.cluster.CoarseGrainedSchedulerBackend;
import org.apache.spark.sql.SparkSession;

/**
 * A cluster whose executors the test starts itself. Spark's own local-cluster would do, but its master and workers always
 * serve web pages.
 */
public final class BareCluster implements ExternalClusterManager {
    static final String MASTER = "bare";

    static Process startExecutor(SparkSession spark, int id, Path log) throws IOException {
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@" + Path.of(System.getProperty("equidyn.root"), "spark", "jvm.options"),
                        "-Xmx1g",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.apache.spark.executor.CoarseGrainedExecutorBackend",
                        "--driver-url",
                        "spark://CoarseGrainedScheduler@127.0.0.1:"
                                + spark.conf().get("spark.driver.port"),
                        "--executor-id",
                        Integer.toString(id),
                        "--bind-address",
                        "127.0.0.1",
                        "--hostname",
                        "127.0.0.1",
                        "--cores",
                        "1",
                        "--app-id",
                        spark.sparkContext().applicationId())
                .directory(log.getParent().toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    @Override
    public boolean canCreate(String master) {
        return master.equals(MASTER);
    }

    @Override
    public TaskScheduler createTaskScheduler(SparkContext context, String master) {
        return new TaskSchedulerImpl(context);
    }

    @Override
    public SchedulerBackend createSchedulerBackend(SparkContext context, String master, TaskScheduler scheduler) {
        return new CoarseGrainedSchedulerBackend(
                (TaskSchedulerImpl) scheduler, context.env().rpcEnv());
    }

    @Override
    public void initialize(TaskScheduler scheduler, SchedulerBackend backend) {
        ((TaskSchedulerImpl) scheduler).initialize(backend);
    }
}
