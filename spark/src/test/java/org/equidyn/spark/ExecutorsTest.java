package org.equidyn.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.TaskCompletionListener;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.scan.Weight;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Jobs on two executor processes, in which a task of every stage does all its work, fails, and is retried. */
class ExecutorsTest {
    @TempDir
    Path folder;

    /** Fails the first attempt at the second task as it ends. */
    public static final class Saboteur implements SparkPlugin {
        @Override
        public DriverPlugin driverPlugin() {
            return null;
        }

        @Override
        public ExecutorPlugin executorPlugin() {
            return new ExecutorPlugin() {
                @Override
                public void onTaskStart() {
                    TaskContext task = TaskContext.get();
                    if (task.partitionId() == 1 && task.attemptNumber() == 0) {
                        task.addTaskCompletionListener((TaskCompletionListener) context -> {
                            throw new IllegalStateException("failed on purpose");
                        });
                    }
                }
            };
        }
    }

    private static final class Failures extends SparkListener {
        private final AtomicInteger count = new AtomicInteger();

        @Override
        public void onTaskEnd(SparkListenerTaskEnd end) {
            if (end.taskInfo().failed()) {
                count.incrementAndGet();
            }
        }

        int take(SparkSession spark) throws Exception {
            spark.sparkContext().listenerBus().waitUntilEmpty(60_000);
            return count.getAndSet(0);
        }
    }

    @Test
    @Timeout(600)
    @Tag("slow")
    void aTaskThatIsRetriedCountsOnce() throws Exception {
        List<Process> executors = new ArrayList<>();
        SparkSession spark = Workloads.session(BareCluster.MASTER)
                .config("spark.plugins", Saboteur.class.getName())
                .getOrCreate();
        try {
            for (int id = 1; id <= 2; id++) {
                executors.add(BareCluster.startExecutor(spark, id, folder.resolve(id + ".log")));
            }
            while (spark.sparkContext().getExecutorIds().size() < 2) {
                assertThat(executors)
                        .as(Files.readString(folder.resolve("1.log")))
                        .allMatch(Process::isAlive);
                Thread.sleep(50);
            }
            check(spark, executors.stream().map(Process::pid).toList());
        } finally {
            spark.stop();
            for (Process executor : executors) {
                executor.destroyForcibly().waitFor();
            }
        }
    }

    private void check(SparkSession spark, List<Long> processes) throws Exception {
        Failures failures = new Failures();
        spark.sparkContext().addSparkListener(failures);
        SparkJobs jobs = SparkJobs.on(spark).withPieces(5);

        Count count = jobs.walk(Workloads.space("lambda-signs"));
        assertThat(count.parametrizations() + " " + count.classes()).isEqualTo("1008000 151200");
        assertThat(failures.take(spark)).isOne();

        List<String> known = Workloads.scans().get(3);
        Weight passing = jobs.scan(Workloads.scan(known)).passing();
        assertThat(passing.parametrizations() + " " + passing.classes()).isEqualTo(known.get(3) + " " + known.get(4));
        assertThat(failures.take(spark)).isOne();

        MapFunction<DynamicsClass, String> where =
                found -> found.index() + " " + ProcessHandle.current().pid();
        Path written = folder.resolve("written");
        jobs.map(Workloads.space("toy"), where, Encoders.STRING()).write().text(written.toString());
        assertThat(failures.take(spark)).isOne();
        List<String> lines = Workloads.linesOfParts(written, 0);
        assertThat(lines.stream().map(line -> Integer.valueOf(line.split(" ")[0])))
                .containsExactlyElementsOf(IntStream.range(0, 144).boxed().toList());
        assertThat(lines.stream().map(line -> Long.valueOf(line.split(" ")[1]))).isSubsetOf(processes);
    }
}
