package org.equidyn.space.thresholds;

import java.math.BigInteger;
import java.util.Arrays;
import org.equidyn.space.index.TableCursor;
import org.equidyn.space.index.TableIndex;

/** Some of another index's classes, by their ascending numbers, and the sum of their sizes. */
@SuppressWarnings("ArrayRecordComponent") // never compared, and never written
record SubsetIndex(TableIndex all, int[] numbers, BigInteger tables) implements TableIndex {
    /** Stepping over this many classes costs about as much as a new cursor. */
    private static final int NEAR = 32;

    @Override
    public BigInteger size() {
        return BigInteger.valueOf(numbers.length);
    }

    @Override
    public BigInteger indexOf(int[] table) {
        return BigInteger.valueOf(
                Math.max(-1, Arrays.binarySearch(numbers, all.indexOf(table).intValueExact())));
    }

    @Override
    public TableCursor cursor(BigInteger index) {
        return new TableCursor(new int[0]) {
            private int at = index.intValueExact();
            private TableCursor cursor = all.cursor(BigInteger.valueOf(numbers[at]));

            @Override
            public int[] table() {
                return cursor.table();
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
                int from = numbers[at];
                at = (at + 1) % numbers.length;
                if (numbers[at] < from || numbers[at] - from > NEAR) {
                    cursor = all.cursor(BigInteger.valueOf(numbers[at]));
                } else {
                    for (int step = from; step < numbers[at]; step++) {
                        cursor.advance();
                    }
                }
                return at > 0;
            }
        };
    }
}
