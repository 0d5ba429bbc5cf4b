package org.equidyn.bench.jmh;

import java.nio.file.Path;
import java.util.List;
import org.equidyn.bench.plain.PlainScan;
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

/** The explicit scan of a lambda network for the lytic time series. Each call returns the parametrizations that pass. */
public class ScanBenchmark extends TimedCall {
    /** The course of lysis. */
    public static final String SERIES = "CI=0 & Cro=0 & CII=0 & N=0 ; CI=0 & Cro=2 & CII=1 & N=1"
            + " ; CI=0 & Cro=2 & CII=0 & N=0 ; CI=0 & Cro=3 & CII=0 & N=0 ; CI=0 & Cro=2 & CII=0 & N=0";

    @Param("workloads/lambda-signs.regnet")
    public String file;

    private Network network;

    /** Reads the network. */
    @Setup
    public void read() {
        network = NetworkFile.read(Path.of(file)).network();
    }

    private long sliced(int threads) {
        Execution execution = Execution.defaults().withThreads(threads).withEngine(ScanEngine.EXPLICIT);
        Scan scan = Scan.of(Space.of(network))
                .require(Property.series(SERIES, network.graph()))
                .build(execution);
        return scan.run(scan.positions(), execution)
                .passing()
                .parametrizations()
                .longValueExact();
    }

    /** One representative a class, a class a bit. */
    @Benchmark
    public long sliced() {
        return sliced(1);
    }

    /** The sliced scan on two threads. */
    @Benchmark
    public long slicedTwoThreads() {
        return sliced(2);
    }

    /** Two whole scans at once, on a thread each. */
    @Benchmark
    public List<Long> twoAtOnce() {
        return TwoAtOnce.of(this::sliced);
    }

    /** A plain check of each parametrization. */
    @Benchmark
    public long plain() {
        return new PlainScan(network, SERIES).run();
    }
}
