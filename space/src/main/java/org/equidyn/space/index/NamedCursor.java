package org.equidyn.space.index;

import java.math.BigInteger;
import org.equidyn.space.table.ComponentSpace;

/** A cursor that searches as it moves, and names its component if a search is out of reach. */
final class NamedCursor extends TableCursor {
    private final ComponentSpace component;
    private final SubsetCursor cursor;

    NamedCursor(ComponentSpace component, SubsetCursor cursor) {
        super(cursor.table());
        this.component = component;
        this.cursor = cursor;
        changedFrom = cursor.changedFrom();
    }

    @Override
    public long smallSize() {
        return cursor.smallSize();
    }

    @Override
    public BigInteger size() {
        return cursor.size();
    }

    @Override
    public boolean advance() {
        boolean moved = component.naming("list", cursor::advance);
        changedFrom = cursor.changedFrom();
        return moved;
    }
}
