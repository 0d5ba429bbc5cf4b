package org.equidyn.enumerate.internal.walk;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.equidyn.enumerate.internal.layers.LayeredDiagram;
import org.equidyn.enumerate.internal.layers.Layers;
import org.equidyn.enumerate.internal.layers.Subsets;
import org.equidyn.enumerate.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/** One thread's walk through pieces: every head that the piece allows, and for each head every tail. */
class Walker extends Traversal {
    private static final long TABLES_PER_REPORT = 1 << 22;
    private static final int LARGEST_MAP_BITS = 13;

    private final LayeredDiagram diagram;
    private final Tails longTails;
    private final Tails noTails;
    private final Workers workers;
    private final Subsets subsets;
    /** For each node, the last piece in which it led to a table. */
    private final long[][] liveIn;
    /** A map for each size of piece, since emptying one costs its capacity. */
    private final @Nullable Buckets[] maps = new Buckets[LARGEST_MAP_BITS + 1];

    private Buckets buckets = new Buckets(1);
    private Tails tails;
    private long piece;
    private int depth;
    private long unreported;
    long tables;
    long classes;

    Walker(LayeredDiagram diagram, KeyLayout layout, Tails tails, Workers workers) {
        super(diagram, layout);
        this.diagram = diagram;
        this.workers = workers;
        this.tails = tails;
        longTails = tails;
        noTails = Tails.none(diagram, layout);
        subsets = new Subsets(diagram, diagram.clamps());
        liveIn = new long[diagram.clamps().layers() + 1][];
        Arrays.setAll(liveIn, layer -> new long[diagram.nodes(layer)]);
    }

    final void walk(Cutter cutter) {
        for (Cutter.Piece next = cutter.next(); next != null; next = cutter.next()) {
            enter(next.prefix());
            buckets = map(next.maxClasses());
            traverse(0, 0, tails.layer());
            classes += buckets.size();
            tables += buckets.drain();
            forgetKeys();
        }
        workers.advance(unreported);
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

    private Buckets map(long maxClasses) {
        int bits = Math.min(LARGEST_MAP_BITS, Long.SIZE - Long.numberOfLeadingZeros(maxClasses - 1));
        Buckets map = maps[bits];
        if (map == null) {
            map = new Buckets(1 << bits);
            maps[bits] = map;
        }
        return map;
    }

    @Override
    final boolean enters(int layer, int node) {
        return layer >= depth || liveIn[layer][node] == piece;
    }

    @Override
    final void reach(int node, long key) {
        long head = placed(key, tails.layer());
        Stretch middle = tails.middle();
        Stretch last = tails.last();
        for (int way = middle.starts[node]; way < middle.starts[node + 1]; way++) {
            visit(head | middle.keys[way], last.keys, last.starts[middle.ends[way]], last.starts[middle.ends[way] + 1]);
        }
        unreported += diagram.fewPaths(tails.layer(), node);
        if (unreported >= TABLES_PER_REPORT) {
            workers.advance(unreported);
            unreported = 0;
        }
    }

    /** The hot loop: each ending makes one table with the start, which goes into the bucket of its key. */
    void visit(long start, long[] endings, int from, int to) {
        Buckets map = buckets;
        for (int ending = from; ending < to; ending++) {
            map.addTo(start | endings[ending], 1);
        }
    }
}
