package org.equidyn.bench.jmh;

import java.math.BigInteger;
import java.nio.file.Path;
import org.equidyn.core.Component;
import org.equidyn.core.Network;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.ScanEngine;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.formats.NetworkFile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The explicit scan of a workload whose hub has all the classes, since the other components are made inputs. */
public class HubScanBenchmark extends TimedCall {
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
