package org.equidyn.bench.jmh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.colomoto.biolqm.LogicalModel;
import org.colomoto.biolqm.LogicalModelComparator;
import org.colomoto.biolqm.io.sbml.SBMLFormat;
import org.equidyn.core.Component;
import org.equidyn.core.Model;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.formats.Format;
import org.equidyn.formats.NetworkFile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Reading an SBML-qual model, and comparing two readings of it, beside bioLQM. */
public class ModelBenchmark extends TimedCall {
    private static final int COMPONENTS = 100;
    private static final int REGULATORS = 5;

    private Path file;
    private List<Model> ours;
    private List<LogicalModel> theirs;

    /** Writes a random Boolean model, and has both tools read it twice. */
    @Setup
    public void write() throws Exception {
        file = Files.createTempFile("equidyn-bench", ".sbml");
        Files.writeString(file, NetworkFile.of(random().toNetwork()).toText(Format.SBML));
        ours = List.of(read(), read());
        theirs = List.of(readByBioLqm(), readByBioLqm());
    }

    /** Removes the file. */
    @TearDown
    public void remove() throws IOException {
        Files.delete(file);
    }

    private static Model random() {
        SplittableRandom random = new SplittableRandom(1);
        List<Component> components = new ArrayList<>();
        List<Regulation> edges = new ArrayList<>();
        int[][] tables = new int[COMPONENTS][];
        for (int v = 0; v < COMPONENTS; v++) {
            String name = "g" + v;
            components.add(new Component(name, 1));
            random.ints(0, COMPONENTS)
                    .distinct()
                    .limit(REGULATORS)
                    .forEach(u -> edges.add(new Regulation("g" + u, 1, name)));
            tables[v] = random.ints(1 << REGULATORS, 0, 2).toArray();
        }
        return Model.of(new RegulatoryGraph(components, edges), tables);
    }

    /** From the file to a model. */
    @Benchmark
    public Model read() {
        return NetworkFile.read(file).network().toModel();
    }

    /** From the file to a model of bioLQM. */
    @Benchmark
    public LogicalModel readByBioLqm() throws Exception {
        return new SBMLFormat().load(file.toFile());
    }

    /** Whether the two readings have the same dynamics. */
    @Benchmark
    public boolean compare() {
        return ours.get(0).difference(ours.get(1)).isEmpty();
    }

    /** Whether they have the same functions in bioLQM, which asks less: it does not normalize. */
    @Benchmark
    public boolean compareByBioLqm() {
        return LogicalModelComparator.compare(theirs.get(0), theirs.get(1));
    }
}
