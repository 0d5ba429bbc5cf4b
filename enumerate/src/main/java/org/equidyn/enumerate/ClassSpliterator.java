package org.equidyn.enumerate;

import java.math.BigInteger;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.equidyn.enumerate.run.Range;
import org.jspecify.annotations.Nullable;

/** The classes of a range, split in equal halves. It is sized whenever fewer than 2^63 are left. */
final class ClassSpliterator implements Spliterator<DynamicsClass> {
    private final ClassIndex index;
    private final BigInteger to;
    /** The first class left when the cursor was opened, or now if none is open. */
    private BigInteger from;

    private @Nullable ClassCursor cursor;
    private long taken;

    ClassSpliterator(ClassIndex index, Range range) {
        this.index = index;
        from = range.from();
        to = range.to();
    }

    private Range left() {
        return new Range(from.add(BigInteger.valueOf(taken)), to);
    }

    @Override
    public boolean tryAdvance(Consumer<? super DynamicsClass> action) {
        if (cursor == null) {
            cursor = index.cursor(left());
        }
        if (!cursor.next()) {
            return false;
        }
        taken++;
        action.accept(cursor.get());
        return true;
    }

    @Override
    public @Nullable Spliterator<DynamicsClass> trySplit() {
        Range firstHalf = left().part(0, 2);
        if (firstHalf.isEmpty()) {
            return null;
        }
        from = firstHalf.to();
        taken = 0;
        cursor = null;
        return new ClassSpliterator(index, firstHalf);
    }

    @Override
    public long estimateSize() {
        return left().size().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    }

    @Override
    public int characteristics() {
        return ORDERED | DISTINCT | NONNULL | IMMUTABLE | (estimateSize() < Long.MAX_VALUE ? SIZED | SUBSIZED : 0);
    }
}
