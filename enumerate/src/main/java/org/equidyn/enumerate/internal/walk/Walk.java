package org.equidyn.enumerate.internal.walk;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.space.layers.Clamps;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.table.ComponentSpace;
import org.equidyn.space.table.Grid;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.thresholds.GraphFamily;
import org.equidyn.space.work.Attempts;
import org.equidyn.space.work.Budget;
import org.equidyn.space.work.ParallelJob;
import org.equidyn.space.work.PerThread;

/**
 * Visits every combination of admissible tables of some components and buckets each by its Min∘Norm key.
 *
 * <p>Tables are numbered class by class, in the lexicographic order of the clamped tables, with each component's own axis
 * moved last and its negative axes reversed. Shards and checkpoints store ranges of those numbers, so that order must
 * not change.
 */
public final class Walk implements NumberedWalk {
    private static final long TABLES_PER_THREAD = 1 << 16;

    /** Parts of equal size can take unequal times. With many, the threads still end together. */
    private static final int PARTS_PER_THREAD = 64;

    private final List<Grid> grids;
    private final LayeredDiagram diagram;
    private final KeyLayout layout;

    private Walk(List<Grid> grids, LayeredDiagram diagram) {
        this.grids = grids;
        this.diagram = diagram;
        layout = new KeyLayout(grids, diagram.clamps().layers());
    }

    /**
     * Prepares the walk of the product of these spaces.
     *
     * @throws LimitExceededException if the diagram that generates their tables is past the budget
     */
    public static Walk of(List<TableSpace> spaces, Execution execution) {
        List<Walk> walks = new ArrayList<>();
        for (TableSpace space : spaces) {
            TableSpace ordered = space.ownAxisLast().rising();
            walks.add(new Walk(List.of(ordered.grid()), LayeredDiagram.of(ordered, new Budget(execution))));
        }
        return product(walks, execution);
    }

    /** Prepares the walk of a space on one graph. A refusal names the component at fault. */
    public static Walk of(GraphFamily family, Execution execution) {
        List<ComponentSpace> open = family.components();
        List<Walk> walks = new ArrayList<>();
        for (TableSpace space : family.tables()) {
            walks.add(open.get(walks.size()).naming("walk", () -> of(List.of(space), execution)));
        }
        return product(walks, execution);
    }

    /** The walk of every combination of these walks' tables, on the diagrams that they already have. */
    public static Walk product(List<Walk> walks, Execution execution) {
        if (walks.size() == 1) {
            return walks.get(0);
        }
        List<Grid> grids = walks.stream().flatMap(walk -> walk.grids.stream()).toList();
        List<LayeredDiagram> parts = walks.stream().map(walk -> walk.diagram).toList();
        return Attempts.naming(
                () -> "walk " + walks.size() + " components together",
                () -> new Walk(grids, LayeredDiagram.chain(parts, Clamps.of(grids), new Budget(execution))));
    }

    @Override
    public BigInteger size() {
        return diagram.paths();
    }

    /** Walks everything. */
    public WalkCount run(Execution execution) {
        return run(Range.first(size()), execution);
    }

    @Override
    public WalkCount run(Range range, Execution execution) {
        return run(range, execution, (tails, job) -> new Walker(diagram, layout, tails, job));
    }

    /** The floor of the walk, for benchmarks: the same loop with no bucket. Its tally has a checksum for classes. */
    public WalkCount floor(Execution execution) {
        return run(Range.first(size()), execution, (tails, job) -> new Walker(diagram, layout, tails, job) {
            @Override
            void visit(long start, PartialKeys last, int from, int to) {
                long sum = 0;
                for (int way = from; way < to; way++) {
                    sum ^= last.numbers[way];
                }
                checksum ^= sum;
            }
        });
    }

    private WalkCount run(Range range, Execution execution, BiFunction<ListedTails, ParallelJob, Walker> walkers) {
        check(range, execution);
        if (range.isEmpty() || diagram.clamps().layers() == 0) { // no component at all is one parametrization
            return new WalkCount(range.size().longValue(), range.size().longValue());
        }
        long size = range.size().longValue();
        ListedTails tails = ListedTails.longest(diagram, layout, size);
        int threads = (int) Math.min(execution.threads(), 1 + size / TABLES_PER_THREAD);
        PieceSpliterator pieces = new PieceSpliterator(
                diagram,
                layout,
                tails.layer(),
                range.from().longValue(),
                range.to().longValue(),
                Math.max(TABLES_PER_THREAD / 2, size / threads / PARTS_PER_THREAD));
        ParallelJob job = new ParallelJob(execution, range.size());
        PerThread<Walker> own = new PerThread<>(() -> walkers.apply(tails, job));
        WalkCount tally = job.reduce(threads, pieces, piece -> own.get().walk(piece), WalkCount.NONE, WalkCount::plus);
        own.all().forEach(Walker::report);
        return tally;
    }
}
