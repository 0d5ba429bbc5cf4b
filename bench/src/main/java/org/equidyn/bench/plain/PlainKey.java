package org.equidyn.bench.plain;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One component's Min∘Norm key: the edges that Min dropped and the table that is left. It is the first {@code length}
 * levels of an array that it does not own until it is {@link #copy copied}.
 */
public final class PlainKey {
    private final BitSet dropped;
    private final int[] levels;
    private final int length;

    private PlainKey(BitSet dropped, int[] levels, int length) {
        this.dropped = dropped;
        this.levels = levels;
        this.length = length;
    }

    /** Norm and then Min, in place. Without self-regulation the own axis is -1. */
    public static PlainKey of(int[] levels, int[] radices, int ownAxis, int[] ownBounds) {
        if (ownAxis >= 0 && ownBounds[ownBounds.length - 1] > 2) {
            normalize(levels, stride(radices, ownAxis), ownBounds);
        }
        BitSet dropped = new BitSet();
        int length = levels.length;
        int edge = 0;
        for (int axis = 0; axis < radices.length; axis++) {
            int stride = stride(radices, axis);
            int radix = radices[axis];
            for (int above = 1, left = radix - 1; left > 0; left--, edge++) {
                if (isObservable(levels, length, stride, radix, above)) {
                    above++;
                } else {
                    length = remove(levels, length, stride, radix--, above);
                    dropped.set(edge);
                }
            }
        }
        return new PlainKey(dropped, levels, length);
    }

    static int stride(int[] radices, int axis) {
        int stride = 1;
        for (int later = axis + 1; later < radices.length; later++) {
            stride *= radices[later];
        }
        return stride;
    }

    private static void normalize(int[] levels, int stride, int[] bounds) {
        int radix = bounds.length - 1;
        for (int block = 0; block < levels.length; block += stride * radix) {
            for (int column = block; column < block + stride; column++) {
                for (int above = 1; above < radix; above++) {
                    int at = column + above * stride;
                    if (levels[at] < bounds[above]) {
                        levels[at] = Math.min(levels[at - stride], bounds[above] - 1);
                    }
                }
                for (int below = radix - 2; below >= 0; below--) {
                    int at = column + below * stride;
                    if (levels[at] >= bounds[below + 1]) {
                        levels[at] = Math.max(levels[at + stride], bounds[below + 1]);
                    }
                }
            }
        }
    }

    static boolean isObservable(int[] levels, int length, int stride, int radix, int above) {
        for (int block = above * stride; block < length; block += stride * radix) {
            for (int at = block; at < block + stride; at++) {
                if (levels[at] != levels[at - stride]) {
                    return true;
                }
            }
        }
        return false;
    }

    private static int remove(int[] levels, int length, int stride, int radix, int interval) {
        int kept = 0;
        for (int block = 0; block < length; block += stride * radix) {
            for (int at = 0; at < stride * radix; at++) {
                if (at < interval * stride || at >= (interval + 1) * stride) {
                    levels[kept++] = levels[block + at];
                }
            }
        }
        return kept;
    }

    /** The dropped edges, numbered by axis and then by threshold. */
    public BitSet dropped() {
        return dropped;
    }

    /** The table that is left. */
    public int[] toArray() {
        return Arrays.copyOf(levels, length);
    }

    PlainKey copy() {
        return new PlainKey(dropped, toArray(), length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlainKey key
                && dropped.equals(key.dropped)
                && Arrays.equals(levels, 0, length, key.levels, 0, key.length);
    }

    @Override
    public int hashCode() {
        int hash = dropped.hashCode();
        for (int context = 0; context < length; context++) {
            hash = 31 * hash + levels[context];
        }
        return hash;
    }
}
