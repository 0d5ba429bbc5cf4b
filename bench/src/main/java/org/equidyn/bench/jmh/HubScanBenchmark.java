package org.equidyn.bench.jmh;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.equidyn.core.Component;
import org.equidyn.core.Network;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.ScanEngine;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.formats.NetworkFile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The explicit scan of a workload whose hub has all the classes, since the other components are made inputs. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class HubScanBenchmark {
    /** Most classes pass this, so most are also tallied. */
    static final String SERIES = "hub=0 & a=1 ; hub=1";

    private static final Execution ONE = Execution.defaults().withThreads(1).withEngine(ScanEngine.EXPLICIT);

    @Param("workloads/hub16-free.regnet")
    public String file;

    private Scan scan;

    /** Reads the network, and numbers its classes. */
    @Setup
    public void read() {
        Network network = NetworkFile.read(Path.of(file)).network();
        Network alone = network.withInputs(network.graph().components().stream()
                .map(Component::name)
                .filter(name -> !name.equals("hub"))
                .toList());
        scan = Scan.of(Space.of(alone))
                .require(Property.series(SERIES, alone.graph()))
                .build(ONE);
    }

    /** The number of classes that one call checks. */
    public BigInteger classes() {
        return scan.positions().size();
    }

    /** The parametrizations that pass. */
    @Benchmark
    public BigInteger sliced() {
        return scan.run(scan.positions(), ONE).passing().parametrizations();
    }
}
