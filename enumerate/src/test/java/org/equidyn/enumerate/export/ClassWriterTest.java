package org.equidyn.enumerate.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.Label;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.twin.RandomNetworks;
import org.equidyn.enumerate.ClassCursor;
import org.equidyn.enumerate.ClassIndex;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.twin.Hubs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClassWriterTest {
    /** The slow twin: each row from nothing but its class. */
    private static String row(RegulatoryGraph graph, DynamicsClass found, ClassWriter.Format format) {
        if (format == ClassWriter.Format.JSONL) {
            String parameters = IntStream.range(0, graph.size())
                    .mapToObj(v -> '"' + graph.component(v).name() + "\": " + Arrays.toString(found.parameters(v)))
                    .collect(Collectors.joining(", "));
            return "{\"class\": \"%s\", \"size\": \"%s\", \"parameters\": {%s}}\n"
                    .formatted(found.index(), found.size(), parameters);
        }
        StringJoiner row = new StringJoiner(format == ClassWriter.Format.CSV ? "," : "\t", "", "\n");
        row.add(found.index().toString()).add(found.size().toString());
        for (int component = 0; component < graph.size(); component++) {
            Arrays.stream(found.parameters(component)).forEach(level -> row.add(Integer.toString(level)));
        }
        return row.toString();
    }

    private static void check(Network network, BigInteger from, ClassWriter.Format format) throws IOException {
        ClassIndex classes = Space.of(network).classes();
        Range range = new Range(from, classes.size().min(from.add(BigInteger.valueOf(1200))));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ClassWriter writer = new ClassWriter(network, format, out);
        ClassCursor cursor = classes.cursor(range);
        long rows = writer.write(cursor, 7) + writer.write(cursor, Long.MAX_VALUE);
        writer.flush();
        assertThat(rows).isEqualTo(range.size().longValueExact());
        assertThat(out.toString(UTF_8))
                .isEqualTo(classes.stream(range)
                        .map(found -> row(network.graph(), found, format))
                        .collect(Collectors.joining()));
        assertThat(onThreads(network, range, format, 3)).isEqualTo(out.toByteArray());
    }

    private static byte[] onThreads(Network network, Range range, ClassWriter.Format format, int threads)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ClassWriter writer = new ClassWriter(network, format, out);
        writer.write(Space.of(network).classes(), range, Execution.defaults().withThreads(threads));
        writer.flush();
        return out.toByteArray();
    }

    @ParameterizedTest
    @EnumSource
    void manyPiecesComeInOrderOnAnyNumberOfThreads(ClassWriter.Format format) throws IOException {
        Network network = Hubs.signed(2, 3, Label.ANY);
        Range range = new Range(BigInteger.valueOf(77), BigInteger.valueOf(456_789));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ClassWriter writer = new ClassWriter(network, format, out);
        writer.write(Space.of(network).classes().cursor(range), Long.MAX_VALUE);
        writer.flush();
        for (int threads : new int[] {1, 2, 7}) {
            assertThat(Arrays.mismatch(onThreads(network, range, format, threads), out.toByteArray()))
                    .isEqualTo(-1);
        }
    }

    @Test
    void aStreamThatFailsEndsEveryThreadWithItsError() {
        Network network = Hubs.signed(2, 3, Label.ANY);
        ClassIndex classes = Space.of(network).classes();
        IOException full = new IOException("full");
        OutputStream out = new OutputStream() {
            private int left = 2_000_000;

            @Override
            public void write(int unused) throws IOException {
                if (--left < 0) {
                    throw full;
                }
            }
        };
        assertThatThrownBy(() -> new ClassWriter(network, ClassWriter.Format.CSV, out)
                        .write(
                                classes,
                                Range.first(classes.size()),
                                Execution.defaults().withThreads(4)))
                .isSameAs(full);
    }

    @ParameterizedTest
    @EnumSource
    void rowsAreThoseOfTheirClasses(ClassWriter.Format format) throws IOException {
        for (int seed = 0; seed < 150; seed++) {
            check(RandomNetworks.network(new Random(seed), 1 + seed % 4, 3, 6, 30), BigInteger.ZERO, format);
        }
    }

    @ParameterizedTest
    @EnumSource
    void longLevelsNumbersAndSizes(ClassWriter.Format format) throws IOException {
        List<Regulation> edges = IntStream.rangeClosed(1, 20)
                .mapToObj(n -> new Regulation("a", n, "a"))
                .toList();
        Network network =
                Network.of(new RegulatoryGraph(List.of(new Component("a", 127), new Component("b", 127)), edges));
        BigInteger size = Space.of(network).classes().size();
        check(network, size.subtract(BigInteger.valueOf(500)), format);
        check(network, BigInteger.TEN.pow(size.toString().length() - 1).subtract(BigInteger.TEN), format);
    }

    @ParameterizedTest
    @EnumSource
    void storedTablesAreStillWhatIsWritten(ClassWriter.Format format) throws IOException {
        Network network = Network.of(new RegulatoryGraph(
                List.of(new Component("v", 2), new Component("in-1", 1, true)),
                List.of(new Regulation("v", 2, "v"), new Regulation("in-1", 1, "v"))));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ClassWriter writer = new ClassWriter(network, format, out);
        writer.writeHeader();
        for (DynamicsClass found : Space.of(network).classes().stream().limit(6).toList()) {
            writer.write(found);
        }
        writer.flush();
        try (InputStream stored = ClassWriterTest.class.getResourceAsStream("classes." + format)) {
            assertThat(out.toString(UTF_8)).isEqualTo(new String(stored.readAllBytes(), UTF_8));
        }
    }
}
