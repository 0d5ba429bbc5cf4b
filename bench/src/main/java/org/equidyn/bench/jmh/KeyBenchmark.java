package org.equidyn.bench.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equidyn.core.Component;
import org.equidyn.core.Model;
import org.equidyn.core.ModelKey;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Min∘Norm of a whole typical model, through the public API. */
public class KeyBenchmark extends TimedCall {
    private static final int COMPONENTS = 100;
    private static final int MAX_REGULATORS = 6;

    private Model model;

    /** Makes a random model. Every fifth component has three levels and regulates itself. */
    @Setup
    public void create() {
        SplittableRandom random = new SplittableRandom(1);
        List<Component> components = new ArrayList<>();
        List<Regulation> edges = new ArrayList<>();
        int[][] tables = new int[COMPONENTS][];
        for (int v = 0; v < COMPONENTS; v++) {
            String name = "g" + v;
            int maxLevel = v % 5 == 0 ? 2 : 1;
            int regulators = 1 + random.nextInt(MAX_REGULATORS);
            components.add(new Component(name, maxLevel));
            IntStream.concat(
                            maxLevel > 1 ? IntStream.of(v) : IntStream.empty(),
                            random.split().ints(0, COMPONENTS))
                    .distinct()
                    .limit(regulators)
                    .forEach(u -> edges.add(new Regulation("g" + u, 1, name)));
            tables[v] = random.ints(1L << regulators, 0, maxLevel + 1).toArray();
        }
        model = Model.of(new RegulatoryGraph(components, edges), tables);
    }

    Model model() {
        return model;
    }

    @Benchmark
    public ModelKey key() {
        return model.key();
    }
}
