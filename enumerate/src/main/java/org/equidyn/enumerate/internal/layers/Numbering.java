package org.equidyn.enumerate.internal.layers;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.objects.Object2IntOpenCustomHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Numbers arrays from 0 by their contents, in the order in which they are first seen.
 *
 * @param <T> the type of the arrays
 */
final class Numbering<T> {
    /** What the map and the list take for an array beside its contents. */
    static final int BYTES_PER_ENTRY = 48;

    private final Object2IntOpenCustomHashMap<T> numbers;
    private final List<T> items = new ArrayList<>();

    private Numbering(Hash.Strategy<T> strategy) {
        numbers = new Object2IntOpenCustomHashMap<>(strategy);
        numbers.defaultReturnValue(-1);
    }

    static Numbering<byte[]> ofBytes() {
        return new Numbering<>(ByteArrays.HASH_STRATEGY);
    }

    static Numbering<int[]> ofInts() {
        return new Numbering<>(new IntContents());
    }

    int number(T item) {
        int known = numbers.putIfAbsent(item, items.size());
        if (known >= 0) {
            return known;
        }
        items.add(item);
        return items.size() - 1;
    }

    List<T> items() {
        return items;
    }

    /** The standard hash multiplies by 31, under which lists of node numbers collide in droves. */
    private static final class IntContents implements Hash.Strategy<int[]> {
        @Override
        public int hashCode(int @Nullable [] array) {
            long hash = 0;
            for (int item : Objects.requireNonNull(array)) {
                hash = (hash + item + 1) * 0x9E3779B97F4A7C15L;
            }
            return Long.hashCode(hash);
        }

        @Override
        public boolean equals(int @Nullable [] first, int @Nullable [] second) {
            return Arrays.equals(first, second);
        }
    }
}
