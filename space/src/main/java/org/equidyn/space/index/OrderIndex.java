package org.equidyn.space.index;

import java.math.BigInteger;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.space.poset.LexicographicRanking;
import org.equidyn.space.table.Counted;
import org.equidyn.space.table.TableSpace;
import org.jspecify.annotations.Nullable;

/** Numbers classes by counting those before each, for spaces whose diagram in context order is too large. */
final class OrderIndex implements TableIndex {
    private final TableSpace space;

    private final Execution execution;
    private final Counted counted;
    private final LexicographicRanking ranking;
    private @Nullable BigInteger tables;

    /** The index of a space's classes, or of its tables, where orders count them. */
    OrderIndex(TableSpace space, Counted counted, Execution execution) {
        this.space = space;
        this.execution = execution;
        this.counted = counted;
        ranking = new LexicographicRanking(space, counted, execution);
    }

    private boolean hasLoneMembers() {
        return counted == Counted.TABLES || space.normalizedOnly();
    }

    @Override
    public BigInteger size() {
        return ranking.size();
    }

    /** Counted when first asked for: it can be far harder than the classes. */
    @Override
    public synchronized BigInteger tables() {
        if (tables == null) {
            tables = hasLoneMembers() ? size() : new LexicographicRanking(space, Counted.TABLES, execution).size();
        }
        return tables;
    }

    @Override
    public TableCursor cursor(BigInteger index) {
        return new RankCursor(index);
    }

    @Override
    public BigInteger indexOf(int[] table) {
        return ranking.indexOf(table);
    }

    private final class RankCursor extends TableCursor {
        private BigInteger index;
        private BigInteger members = BigInteger.ONE;

        RankCursor(BigInteger index) {
            super(new int[space.grid().size()]);
            this.index = index;
            find();
        }

        private void find() {
            int[] found = ranking.table(index);
            if (!hasLoneMembers()) {
                LexicographicRanking box = new LexicographicRanking(space.classOf(found), Counted.TABLES, execution);
                members = box.size();
                found = box.table(BigInteger.ZERO);
            } else if (space.normalizedOnly()) {
                found = space.grid().normalized(found);
            }
            System.arraycopy(found, 0, table, 0, table.length);
        }

        @Override
        public BigInteger size() {
            return members;
        }

        @Override
        public boolean advance() {
            index = index.add(BigInteger.ONE).mod(ranking.size());
            find();
            return index.signum() > 0;
        }
    }
}
