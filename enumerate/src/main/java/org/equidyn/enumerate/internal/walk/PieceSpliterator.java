package org.equidyn.enumerate.internal.walk;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.equidyn.space.layers.Clamps;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.layers.Subsets;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a space into pieces, each the tables whose first layers clamp to given levels. A class is a box, so pieces share
 * no class, and each can be bucketed alone in a map small enough to stay in cache.
 *
 * <p>A class's <i>offset</i> is the number of tables in the classes before it. A range owns the classes whose offset it
 * holds, whatever the sizes of the pieces, so the pieces at its two ends are cut down to single classes. Those are slow to walk.
 * A split therefore leaves the pieces as they are: each half owns those whose offset it holds.
 */
final class PieceSpliterator implements Spliterator<PieceSpliterator.Piece> {
    private static final long MAX_CLASSES = 1 << 15;
    private static final long MAX_TABLES = 1 << 22;

    /** The tables that clamp to {@code prefix}. */
    record Piece(IntArrayList prefix) {}

    private final LayeredDiagram diagram;
    private final Clamps clamps;
    private final Subsets subsets;
    private final int tailLayer;
    private final long maxClasses;
    private final KeyLayout layout;
    private final long shortestPart;
    private final long from;
    private final long to;
    /** The part of the range that is left to this cutter after splits. */
    private long partFrom;

    private long partTo;
    /** The number of clamped tables of the layers from each on, or a number too large to matter. */
    private final long[] boxes;

    private final int[] nextLevels;
    private int layer;
    private long offset;

    /** A cutter that splits into parts of no fewer than so many tables. The diagram has at least one layer and one path. */
    PieceSpliterator(LayeredDiagram diagram, KeyLayout layout, int tailLayer, long from, long to, long shortestPart) {
        this.layout = layout;
        this.shortestPart = shortestPart;
        this.diagram = diagram;
        this.tailLayer = tailLayer;
        this.from = from;
        this.to = to;
        partFrom = from;
        partTo = to;
        clamps = diagram.clamps();
        subsets = new Subsets(diagram, clamps);
        maxClasses = Math.max(1, Math.min(MAX_CLASSES, KeyLayout.MAX_NUMBERS / 2 / layout.segments));
        boxes = new long[clamps.layers() + 1];
        boxes[clamps.layers()] = 1;
        for (int at = clamps.layers() - 1; at >= 0; at--) {
            boxes[at] = Math.min(Integer.MAX_VALUE, boxes[at + 1] * (clamps.high(at) - clamps.low(at) + 1));
        }
        nextLevels = new int[clamps.layers()];
        nextLevels[0] = clamps.low(0);
    }

    @Override
    public @Nullable Spliterator<Piece> trySplit() {
        long half = (partTo - partFrom) / 2;
        if (offset > 0 || half < shortestPart) {
            return null;
        }
        PieceSpliterator first = new PieceSpliterator(diagram, layout, tailLayer, from, to, shortestPart);
        first.partFrom = partFrom;
        partFrom += half;
        first.partTo = partFrom;
        return first;
    }

    /** The number of pieces is not known until they are cut. */
    @Override
    public long estimateSize() {
        return Long.MAX_VALUE;
    }

    @Override
    public int characteristics() {
        return ORDERED | NONNULL;
    }

    @Override
    public boolean tryAdvance(Consumer<? super Piece> action) {
        while (layer >= 0 && offset < partTo) {
            if (nextLevels[layer] > clamps.high(layer)) {
                layer--;
            } else if (subsets.descend(layer, nextLevels[layer]++)) {
                Piece piece = consider(layer + 1);
                if (piece != null) {
                    action.accept(piece);
                    return true;
                }
            }
        }
        return false;
    }

    /** Skips the tables under the path so far, or returns them as a piece, or goes down to cut them further. */
    private @Nullable Piece consider(int depth) {
        long tables = 0;
        long endings = 0;
        for (int place = 0; place < subsets.size(depth); place++) {
            long paths = diagram.fewPaths(depth, subsets.node(depth, place));
            tables += subsets.ways(depth, place) * paths;
            endings += paths;
        }
        long classes = Math.min(endings, boxes[depth]);

        boolean inRange = offset >= from && offset + tables <= to;
        boolean small = depth >= tailLayer || (classes <= maxClasses && tables <= MAX_TABLES);
        boolean isPiece = depth == clamps.layers() || (inRange && small);
        if (offset + tables <= partFrom || (isPiece && offset < partFrom)) {
            offset += tables;
            return null;
        }
        if (isPiece) {
            offset += tables;
            IntArrayList prefix = new IntArrayList(depth);
            for (int at = 0; at < depth; at++) {
                prefix.add(subsets.clamped(at));
            }
            return new Piece(prefix);
        }
        layer = depth;
        nextLevels[depth] = clamps.low(depth);
        return null;
    }
}
