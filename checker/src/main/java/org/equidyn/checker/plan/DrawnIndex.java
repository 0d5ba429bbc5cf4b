package org.equidyn.checker.plan;

import java.math.BigInteger;
import org.equidyn.space.index.TableCursor;
import org.equidyn.space.index.TableIndex;
import org.equidyn.space.sample.ComponentDraws;

/**
 * A component's candidates in a scan whose space is not counted: its draws, by number. Where a class's members are not known, its
 * representative stands alone.
 *
 * @param draws the draws
 * @param size their number
 */
record DrawnIndex(ComponentDraws draws, BigInteger size) implements TableIndex {
    @Override
    public BigInteger tables() {
        throw new UnsupportedOperationException("draws are not counted");
    }

    @Override
    public BigInteger indexOf(int[] table) {
        return ABSENT;
    }

    @Override
    public TableCursor cursor(BigInteger index) {
        return new TableCursor(new int[0]) {
            private long draw = index.longValueExact();

            @Override
            public int[] table() {
                return draws.table(draw);
            }

            @Override
            public BigInteger size() {
                return draws.knowsSizes() ? draws.size(draw) : BigInteger.ONE;
            }

            @Override
            public boolean advance() {
                draw = (draw + 1) % size.longValue();
                return draw > 0;
            }
        };
    }
}
