package org.equidyn.space.index;

import java.math.BigInteger;
import java.util.Arrays;
import org.equidyn.space.layers.Clamps;
import org.equidyn.space.layers.LayeredDiagram;
import org.equidyn.space.table.TableSpace;
import org.equidyn.space.work.Budget;

/** Numbers classes by the paths of the diagram of clamped tables. */
final class DiagramIndex implements TableIndex {
    private final Clamps clamps;
    private final LayeredDiagram tables;
    private final LayeredDiagram classes;

    DiagramIndex(TableSpace space, Clamps clamps, Budget budget) {
        this.clamps = clamps;
        tables = LayeredDiagram.of(space, budget);
        classes = clamps.changesNothing() ? tables : tables.throughClamp(budget);
    }

    @Override
    public BigInteger size() {
        return classes.paths();
    }

    @Override
    public BigInteger tables() {
        return tables.paths();
    }

    @Override
    public TableCursor cursor(BigInteger index) {
        int[] path = classes.path(index);
        return clamps.changesNothing() ? new PathCursor(tables, path) : SubsetCursor.at(tables, clamps, path);
    }

    @Override
    public BigInteger indexOf(int[] table) {
        int[] clamped = new int[table.length];
        Arrays.setAll(clamped, context -> clamps.clamp(context, table[context]));
        return classes.indexOf(clamped);
    }
}
