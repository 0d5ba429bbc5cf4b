package org.equidyn.space.index;

import java.math.BigInteger;
import org.equidyn.space.layers.Clamps;
import org.equidyn.space.layers.Layers;
import org.equidyn.space.layers.Subsets;
import org.jspecify.annotations.Nullable;

/** Lists classes by searching the clamped tables in order, following all their members at once. */
final class SubsetCursor extends TableCursor {
    private final Clamps clamps;
    private final Subsets subsets;
    private final Runnable beforeSearch;

    private SubsetCursor(Layers layers, Clamps clamps, Runnable beforeSearch) {
        super(new int[clamps.layers()]);
        this.clamps = clamps;
        this.beforeSearch = beforeSearch;
        subsets = new Subsets(layers, clamps);
    }

    /** A cursor on the first class, or null if there is none. The callback runs before each class is looked for. */
    static @Nullable SubsetCursor first(Layers layers, Clamps clamps, Runnable beforeSearch) {
        SubsetCursor cursor = new SubsetCursor(layers, clamps, beforeSearch);
        return !layers.isEmpty() && cursor.search(0, clamps.low(0)) ? cursor : null;
    }

    /** A cursor on the class that has this clamped table. */
    static SubsetCursor at(Layers layers, Clamps clamps, int[] clamped) {
        SubsetCursor cursor = new SubsetCursor(layers, clamps, () -> {});
        for (int layer = 0; layer < clamped.length; layer++) {
            cursor.subsets.descend(layer, clamped[layer]);
        }
        cursor.subsets.firstTable(cursor.table);
        return cursor;
    }

    /** Finds the first class whose clamped table is no less than the path so far followed by a level. */
    private boolean search(int startLayer, int startLevel) {
        beforeSearch.run();
        int layer = startLayer;
        int level = startLevel;
        while (true) {
            if (level > clamps.high(layer)) {
                if (--layer < 0) {
                    return false;
                }
                level = subsets.clamped(layer) + 1;
            } else if (!subsets.descend(layer, level)) {
                level++;
            } else if (++layer < table.length) {
                level = clamps.low(layer);
            } else {
                changedFrom = subsets.firstTable(table);
                return true;
            }
        }
    }

    @Override
    public long smallSize() {
        return subsets.fewTables();
    }

    @Override
    public BigInteger size() {
        return subsets.tables();
    }

    @Override
    public boolean advance() {
        int last = table.length - 1;
        if (search(last, subsets.clamped(last) + 1)) {
            return true;
        }
        search(0, clamps.low(0));
        return false;
    }
}
