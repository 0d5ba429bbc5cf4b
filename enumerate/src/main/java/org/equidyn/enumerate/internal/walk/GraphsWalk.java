package org.equidyn.enumerate.internal.walk;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.index.MixedRadix;
import org.equidyn.space.index.Odometer;
import org.equidyn.space.thresholds.GraphFamily;
import org.equidyn.space.work.Attempts;
import org.equidyn.space.work.Budget;
import org.equidyn.space.work.ParallelJob;

/**
 * Visits every parametrization of every graph of a space with unknown thresholds, and buckets it by its Min∘Norm key: the
 * tuple of its components' keys. Classes are numbered in the lexicographic order of those tuples. A <i>piece</i> is all
 * parametrizations, on any graph, whose tuples start alike; pieces share no class, so memory does not grow with the space.
 */
public final class GraphsWalk implements NumberedWalk {
    private static final int PIECE = 1 << 13;
    private static final int PARTS_PER_THREAD = 8;
    private static final long TABLES_PER_REPORT = 1 << 22;
    private static final int STEPS_PER_GRAPH_AND_EDGE = 400;
    private static final int BYTES_PER_GRAPH = 96;

    /**
     * A graph in a piece.
     *
     * @param keys by place, the keys of the component's tables on it
     * @param heads how many combinations of the first components' tables have the piece's keys
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared, and never written
    private record Share(int[][] keys, long heads) {
        long tables(int depth) {
            long tables = heads;
            for (int place = depth; place < keys.length; place++) {
                tables *= keys[place].length;
            }
            return tables;
        }
    }

    private final List<KeyedTables> components = new ArrayList<>();
    private final List<Share> graphs = new ArrayList<>();
    /** By place: the component's different keys, and the tuples of those from it on, which stop at 2^63 - 1. */
    private final long[] radices;

    private final long[] tuples;
    private BigInteger size = BigInteger.ZERO;

    /**
     * Keys each component's tables.
     *
     * @throws LimitExceededException if those, or the graphs, are past the budget
     */
    public GraphsWalk(GraphFamily family, Execution execution) {
        BigInteger count = family.network().thresholds().graphs();
        Budget budget = new Budget(execution);
        Attempts.naming(() -> "walk " + count + " graphs", () -> {
            long each = (long) STEPS_PER_GRAPH_AND_EDGE * family.edges();
            budget.spend(count.bitLength() < Integer.SIZE ? each * count.longValue() : Long.MAX_VALUE);
            budget.hold(count.longValue()
                    * (BYTES_PER_GRAPH + (long) Integer.BYTES * family.open().size()));
            return budget;
        });
        family.open()
                .forEach(component -> components.add(
                        component.first().naming("key", () -> new KeyedTables(family, component, execution))));
        for (int number = 0; number < count.intValue(); number++) {
            execution.poll();
            int[] thresholds = family.graph(BigInteger.valueOf(number));
            int[][] keys =
                    components.stream().map(tables -> tables.on(thresholds)).toArray(int[][]::new);
            BigInteger tables = MixedRadix.product(0, keys.length, place -> BigInteger.valueOf(keys[place].length));
            size = size.add(tables);
            if (tables.signum() > 0) {
                graphs.add(new Share(keys, 1));
            }
        }
        radices = components.stream()
                .mapToLong(tables -> tables.tally().classes())
                .toArray();
        tuples = new long[radices.length + 1];
        tuples[radices.length] = 1;
        for (int place = radices.length - 1; place >= 0; place--) {
            tuples[place] = Odometer.times(radices[place], tuples[place + 1]) & Long.MAX_VALUE;
            tuples[place] = tuples[place + 1] == Long.MAX_VALUE ? Long.MAX_VALUE : tuples[place];
        }
    }

    /** The tables and classes of the component at a place, over all thresholds into it. */
    public WalkCount component(int place) {
        return components.get(place).tally();
    }

    @Override
    public BigInteger size() {
        return size;
    }

    @Override
    public WalkCount run(Range range, Execution execution) {
        check(range, execution);
        int parts = (int) Math.min(
                (long) execution.threads() * PARTS_PER_THREAD, 1 + range.size().longValue() / TABLES_PER_REPORT);
        ParallelJob job = new ParallelJob(execution, range.size());
        Function<Integer, WalkCount> walk = number -> {
            Part part = new Part(range.part(number, parts), job);
            part.descend(0, graphs, 0);
            job.advance(part.unreported);
            return new WalkCount(part.tables, part.classes);
        };
        return job.reduce(
                Math.min(parts, execution.threads()),
                IntStream.range(0, parts).spliterator(),
                walk,
                WalkCount.NONE,
                WalkCount::plus);
    }

    /** One thread's walk of a range. */
    private final class Part {
        private final long from;
        private final long to;
        private final ParallelJob job;
        private LongSet buckets = new LongOpenHashSet();
        long unreported;
        long tables;
        long classes;

        Part(Range range, ParallelJob job) {
            from = range.from().longValueExact();
            to = range.to().longValueExact();
            this.job = job;
        }

        /** Walks what the range owns of a piece that starts at a number, and returns the number after it. */
        long descend(int depth, List<Share> piece, long start) {
            long end = start
                    + piece.stream().mapToLong(share -> share.tables(depth)).sum();
            if (end <= from || start >= to) {
                return end;
            }
            boolean small = tuples[depth] <= PIECE || (end - start <= PIECE && tuples[depth] < Long.MAX_VALUE);
            if (start >= from && (depth == radices.length || (end <= to && small))) {
                bucket(depth, piece, end - start);
            } else if (depth < radices.length) {
                split(depth, piece, start);
            }
            return end;
        }

        /** Merges the graphs' sorted keys of one more component. */
        private void split(int depth, List<Share> piece, long start) {
            int[] read = new int[piece.size()];
            for (long at = start; at < to; ) {
                job.check();
                int key = Integer.MAX_VALUE;
                for (int graph = 0; graph < read.length; graph++) {
                    int[] keys = piece.get(graph).keys()[depth];
                    key = read[graph] < keys.length ? Math.min(key, keys[read[graph]]) : key;
                }
                if (key == Integer.MAX_VALUE) {
                    return;
                }
                List<Share> smaller = new ArrayList<>();
                for (int graph = 0; graph < read.length; graph++) {
                    Share share = piece.get(graph);
                    int first = read[graph];
                    while (read[graph] < share.keys()[depth].length && share.keys()[depth][read[graph]] == key) {
                        read[graph]++;
                    }
                    if (read[graph] > first) {
                        smaller.add(new Share(share.keys(), share.heads() * (read[graph] - first)));
                    }
                }
                at = descend(depth + 1, smaller, at);
            }
        }

        private void bucket(int depth, List<Share> piece, long size) {
            buckets = new LongOpenHashSet((int) Math.min(size, tuples[depth]));
            for (Share share : piece) {
                for (long head = 0; head < share.heads(); head++) {
                    visit(share.keys(), depth, 0);
                }
            }
            classes += buckets.size();
        }

        private void visit(int[][] keys, int place, long tuple) {
            if (place < keys.length) {
                for (int key : keys[place]) {
                    visit(keys, place + 1, tuple * radices[place] + key);
                }
                return;
            }
            buckets.add(tuple);
            tables++;
            if (++unreported == TABLES_PER_REPORT) {
                job.advance(unreported);
                unreported = 0;
            }
        }
    }
}
