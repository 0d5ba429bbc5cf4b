package org.equidyn.enumerate.internal.walk;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.layers.Layers;
import org.equidyn.space.layers.Subsets;
import org.equidyn.space.work.ParallelJob;

/** One thread's walk through pieces: every head that the piece allows, and for each head every tail. */
class Walker extends Traversal {
    private static final long TABLES_PER_REPORT = 1 << 22;

    private final LayeredDiagram diagram;
    private final ListedTails longTails;
    private final ListedTails noTails;
    private final ParallelJob job;
    private final Subsets subsets;
    /** For each node, the last piece in which it led to a table. */
    private final long[][] liveIn;

    private final Buckets buckets = new Buckets();
    private ListedTails tails;
    private long piece;
    private int depth;
    private long unreported;
    private long tables;
    /** What the floor has in place of buckets. */
    long checksum;

    Walker(LayeredDiagram diagram, KeyLayout layout, ListedTails tails, ParallelJob job) {
        super(diagram, layout);
        this.diagram = diagram;
        this.job = job;
        this.tails = tails;
        longTails = tails;
        noTails = ListedTails.none(diagram, layout);
        subsets = new Subsets(diagram, diagram.clamps());
        liveIn = new long[diagram.clamps().layers() + 1][];
        Arrays.setAll(liveIn, layer -> new long[diagram.nodes(layer)]);
    }

    /** The tally of one piece. */
    final WalkCount walk(PieceSpliterator.Piece next) {
        enter(next.prefix());
        buckets.next(tails.last());
        forgetKeys();
        tables = 0;
        checksum = 0;
        traverse(0, 0, tails.layer());
        return new WalkCount(tables, checksum + buckets.size());
    }

    /** Adds the tables since the last report to the job's progress. */
    final void report() {
        job.advance(unreported);
        unreported = 0;
    }

    /** Keeps the first layers to a piece's levels, and marks the nodes there that lead on, so that no path is a dead end. */
    private void enter(IntArrayList prefix) {
        piece++;
        depth = prefix.size();
        tails = depth <= longTails.layer() ? longTails : noTails; // the end of a range can cut into the tails
        openFrom(depth);
        for (int layer = 0; layer < depth; layer++) {
            subsets.descend(layer, prefix.getInt(layer));
            firstLevels[layer] = diagram.clamps().firstAlike(layer, prefix.getInt(layer));
            lastLevels[layer] = diagram.clamps().lastAlike(layer, prefix.getInt(layer));
        }
        for (int layer = depth - 1; layer > 0; layer--) {
            for (int place = 0; place < subsets.size(layer); place++) {
                int node = subsets.node(layer, place);
                for (int level = firstLevels[layer]; level <= lastLevels[layer]; level++) {
                    int child = diagram.child(layer, node, level);
                    if (child != Layers.NONE && enters(layer + 1, child)) {
                        liveIn[layer][node] = piece;
                    }
                }
            }
        }
    }

    @Override
    final boolean enters(int layer, int node) {
        return layer >= depth || liveIn[layer][node] == piece;
    }

    @Override
    final void reach(int node, long key) {
        long head = placed(key, tails.layer());
        PartialKeys middle = tails.middle();
        PartialKeys last = tails.last();
        int visited = 0;
        for (int way = middle.starts[node]; way < middle.starts[node + 1]; way++) {
            int from = last.starts[middle.ends[way]];
            int to = last.starts[middle.ends[way] + 1];
            visit(head | middle.keys[way], last, from, to);
            visited += to - from;
        }
        tables += visited;
        unreported += visited;
        if (unreported >= TABLES_PER_REPORT) {
            report();
        }
    }

    /** Each of some ways of the last stretch makes one table with a start, which goes into the bucket of its key. */
    void visit(long start, PartialKeys last, int from, int to) {
        buckets.add(start, last, from, to);
    }
}
