package org.equidyn.bench.jmh;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.equidyn.bench.plain.PlainWalk;
import org.equidyn.core.Network;
import org.equidyn.enumerate.internal.walk.Walk;
import org.equidyn.enumerate.internal.walk.WalkCount;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.formats.NetworkFile;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.TableSpace;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The walk of every open component of a network, as {@code count --method walk} makes it, diagrams included. */
@Fork(value = 1, jvmArgsAppend = "-Xmx2g")
@Warmup(iterations = 3, time = 1)
public class WalkBenchmark extends TimedCall {
    private static final Execution ONE = Execution.defaults().withThreads(1);

    @Param("workloads/hub16-free.regnet")
    public String file;

    private List<TableSpace> spaces;

    /** Reads the network; a model's parameters are forgotten. */
    @Setup
    public void read() {
        Network network = NetworkFile.read(Path.of(file)).network();
        spaces = ComponentSpace.of(network.isModel() ? network.freeAll() : network, false).stream()
                .filter(component -> !component.isFixed())
                .map(ComponentSpace::tables)
                .toList();
    }

    /** The number of tables that one call visits. */
    public BigInteger tables() {
        return spaces.stream()
                .map(space -> Walk.of(List.of(space), ONE).size())
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private List<WalkCount> each(Function<Walk, WalkCount> run) {
        return spaces.stream()
                .map(space -> run.apply(Walk.of(List.of(space), ONE)))
                .toList();
    }

    @Benchmark
    public List<WalkCount> packed() {
        return each(walk -> walk.run(ONE));
    }

    /** The packed walk on two threads. */
    @Benchmark
    public List<WalkCount> packedTwoThreads() {
        return each(walk -> walk.run(ONE.withThreads(2)));
    }

    /** Two whole walks at once, on a thread each. */
    @Benchmark
    public List<List<WalkCount>> twoAtOnce() {
        return TwoAtOnce.of(this::packed);
    }

    /** Just the diagrams that generate the tables, which one thread builds before the walk. */
    @Benchmark
    public BigInteger setUp() {
        return tables();
    }

    /** The walk's loop with no key and no bucket. */
    @Benchmark
    public List<WalkCount> floor() {
        return each(walk -> walk.floor(ONE));
    }

    /** The plain version. One call is long enough to warm it up. */
    @Benchmark
    @Warmup(iterations = 1, time = 1)
    @Measurement(iterations = 3, time = 1)
    public List<WalkCount> plain() {
        return spaces.stream().map(space -> new PlainWalk(space).run()).toList();
    }
}
