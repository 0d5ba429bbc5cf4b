package org.equidyn.bench.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.equidyn.bench.plain.PlainKey;
import org.equidyn.core.Model;
import org.equidyn.core.table.PackedTable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Min∘Norm of {@link Variant#networksPerCall} networks, each of |V| components with k edges. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 150, timeUnit = TimeUnit.MILLISECONDS)
public class MinNormBenchmark extends TimedCall {
    @Param("PACKED")
    public Variant variant;

    @Param("BOOLEAN_LAST_WITNESS")
    public Input input;

    @Param("1")
    public int components;

    @Param("16")
    public int edges;

    private int[] radices;
    private int[] ownBounds;
    private int[] levels;
    private PackedTable original;
    private final List<PackedTable> packed = new ArrayList<>();
    private final List<int[]> plain = new ArrayList<>();
    private final List<Model> models = new ArrayList<>();

    /** Makes the tables. */
    @Setup(Level.Trial)
    public void create() {
        radices = input.radices(edges);
        ownBounds = input.ownBounds();
        levels = input.levels(edges);
        original = PackedTable.of(radices, input.maxLevel(), levels);
        for (int network = 0; network < variant.networksPerCall(components, edges); network++) {
            IntStream each = IntStream.range(0, components);
            switch (variant) {
                case MODEL -> models.add(input.model(components, edges));
                case PLAIN, QUADRATIC_IN_CONTEXTS -> each.forEach(v -> plain.add(levels.clone()));
                case PACKED, QUADRATIC_IN_COMPONENTS -> each.forEach(v -> packed.add(original.copy()));
            }
        }
    }

    /** Puts back what the last call changed in place. JMH does not time this, and it allocates nothing. */
    @Setup(Level.Invocation)
    public void restore() {
        for (int index = 0; index < packed.size(); index++) {
            packed.get(index).restore(original);
        }
        for (int index = 0; index < plain.size(); index++) {
            System.arraycopy(levels, 0, plain.get(index), 0, levels.length);
        }
    }

    /** Returns the number of edges that were dropped in all. */
    @Benchmark
    public long minNorm() {
        long dropped = 0;
        for (Model model : models) {
            dropped += (long) components * edges
                    - model.minimize().graph().regulations().size();
        }
        for (int index = 0; index < packed.size(); index++) {
            dropped += minNorm(packed.get(index));
            for (int again = 0; variant == Variant.QUADRATIC_IN_COMPONENTS && again < index % components; again++) {
                packed.get(index - again - 1).restore(original);
                minNorm(packed.get(index - again - 1));
            }
        }
        for (int[] table : plain) {
            PlainKey key = PlainKey.of(
                    variant == Variant.PLAIN ? table : searched(table), radices, radices.length - 1, ownBounds);
            dropped += key.dropped().cardinality();
        }
        return dropped;
    }

    private int minNorm(PackedTable table) {
        table.normalize(radices.length - 1, ownBounds);
        return table.minimize().cardinality();
    }

    /** The table itself, each level found by a pass over all contexts. */
    private static int[] searched(int[] table) {
        int[] found = new int[table.length];
        for (int context = 0; context < table.length; context++) {
            for (int other = 0; other < table.length; other++) {
                found[context] += other == context ? table[other] : table[other] >>> Byte.SIZE;
            }
        }
        return found;
    }
}
