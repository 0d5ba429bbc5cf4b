package org.equidyn.space.thresholds;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import org.equidyn.space.index.TableCursor;
import org.equidyn.space.index.TableIndex;

/** Some of another index's classes, in its order. */
final class SubsetIndex implements TableIndex {
    /** Stepping over this many classes costs about as much as a new cursor. */
    private static final int NEAR = 32;

    private final TableIndex all;
    private final int[] numbers;
    private final BigInteger tables;

    private SubsetIndex(TableIndex all, int[] numbers, BigInteger tables) {
        this.all = all;
        this.numbers = numbers;
        this.tables = tables;
    }

    /** Takes the classes in ascending order. */
    static final class Builder {
        private final TableIndex all;
        private final IntArrayList numbers = new IntArrayList();
        private BigInteger tables = BigInteger.ZERO;

        Builder(TableIndex all) {
            this.all = all;
        }

        void add(int number, TableCursor cursor) {
            numbers.add(number);
            tables = tables.add(cursor.size());
        }

        TableIndex build() {
            return new SubsetIndex(all, numbers.toIntArray(), tables);
        }
    }

    @Override
    public BigInteger size() {
        return BigInteger.valueOf(numbers.length);
    }

    @Override
    public BigInteger tables() {
        return tables;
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
