package org.equidyn.space.sample;

import java.math.BigInteger;
import org.equidyn.space.index.Sampler;
import org.equidyn.space.index.TableCursor;
import org.equidyn.space.index.TableIndex;
import org.jspecify.annotations.Nullable;

/**
 * Draws by number.
 *
 * @param classes the component's classes
 * @param tables its tables, if a class is drawn in proportion to its size
 * @param sampler the random numbers
 */
record IndexedDraws(TableIndex classes, @Nullable TableIndex tables, Sampler sampler) implements ComponentDraws {
    @Override
    public boolean isEmpty() {
        return classes.size().signum() == 0;
    }

    private TableCursor cursor(long draw) {
        return classes.cursor(
                tables == null
                        ? sampler.draw(draw, classes.size())
                        : classes.indexOf(
                                tables.cursor(sampler.draw(draw, tables.size())).table()));
    }

    @Override
    public int[] table(long draw) {
        return cursor(draw).table();
    }

    @Override
    public BigInteger size(long draw) {
        return cursor(draw).size();
    }

    @Override
    public boolean knowsSizes() {
        return true;
    }
}
