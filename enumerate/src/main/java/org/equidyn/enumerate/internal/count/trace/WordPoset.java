package org.equidyn.enumerate.internal.count.trace;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An order on at most 64 points, in which a set of points is a word. Equal when isomorphic. */
final class WordPoset {
    /** For each point, the points strictly below it, and those strictly above it. */
    private final long[] below;

    private final long[] above;

    /** For each point, a number that every isomorphism keeps. */
    private final long[] marks;

    private WordPoset(long[] below) {
        this.below = below;
        above = new long[below.length];
        for (int point = 0; point < below.length; point++) {
            for (int lower : points(below[point])) {
                above[lower] |= 1L << point;
            }
        }
        marks = new long[below.length];
        for (int round = 0; round < 3; round++) {
            long[] earlier = marks.clone();
            Arrays.setAll(
                    marks, point -> HashCommon.mix(sum(earlier, below[point]) * 31 + 1) + sum(earlier, above[point]));
        }
    }

    private static long sum(long[] marks, long set) {
        long sum = 0;
        for (int point : points(set)) {
            sum += HashCommon.murmurHash3(marks[point] + 1);
        }
        return sum;
    }

    /** The order that has these ideals. */
    static WordPoset withIdeals(long[] ideals) {
        long[] below = new long[Long.bitCount(ideals[ideals.length - 1])];
        Arrays.fill(below, -1L);
        for (long ideal : ideals) {
            for (int point : points(ideal)) {
                below[point] &= ideal & ~(1L << point);
            }
        }
        return new WordPoset(below);
    }

    private static int[] points(long set) {
        int[] points = new int[Long.bitCount(set)];
        long rest = set;
        for (int place = 0; place < points.length; place++, rest &= rest - 1) {
            points[place] = Long.numberOfTrailingZeros(rest);
        }
        return points;
    }

    /** The connected part of a set that has its first point. */
    long firstPart(long set) {
        long part = Long.lowestOneBit(set);
        for (long seen = 0; seen != part; ) {
            int point = Long.numberOfTrailingZeros(part & ~seen);
            seen |= 1L << point;
            part |= (below[point] | above[point]) & set;
        }
        return part;
    }

    /** The order on a connected set. Each point is related to an earlier one, which keeps the search for maps short. */
    WordPoset on(long connected) {
        int[] numbers = new int[below.length];
        long reached = Long.lowestOneBit(connected);
        int found = 0;
        for (long seen = 0; seen != connected; ) {
            int point = Long.numberOfTrailingZeros(reached & ~seen);
            numbers[point] = found++;
            seen |= 1L << point;
            reached |= (below[point] | above[point]) & connected;
        }
        long[] rows = new long[found];
        for (int point : points(connected)) {
            rows[numbers[point]] = Symmetries.image(below[point] & connected, numbers);
        }
        return new WordPoset(rows);
    }

    /** This order upside down. */
    WordPoset dual() {
        return new WordPoset(above);
    }

    int size() {
        return below.length;
    }

    /** The ideals, ascending. */
    long[] ideals() {
        LongArrayList ideals = LongArrayList.of(0);
        List<Integer> upwards = IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingInt(point -> Long.bitCount(below[point])))
                .toList();
        for (int point : upwards) {
            for (int place = ideals.size() - 1; place >= 0; place--) {
                if ((below[point] & ~ideals.getLong(place)) == 0) {
                    ideals.add(ideals.getLong(place) | 1L << point);
                }
            }
        }
        return ideals.longStream().sorted().toArray();
    }

    /** The first few isomorphisms onto another order. */
    List<int[]> isomorphisms(WordPoset other, int most) {
        List<int[]> found = new ArrayList<>();
        if (other.size() == size()) {
            extend(new int[size()], 0, 0, other, most, found);
        }
        return found;
    }

    private void extend(int[] map, int point, long used, WordPoset other, int most, List<int[]> found) {
        if (point == size()) {
            found.add(map.clone());
            return;
        }
        long earlier = (1L << point) - 1;
        long lower = Symmetries.image(below[point] & earlier, map);
        long higher = Symmetries.image(above[point] & earlier, map);
        for (int to = 0; to < size() && found.size() < most; to++) {
            if ((used >>> to & 1) == 0
                    && other.marks[to] == marks[point]
                    && (other.below[to] & used) == lower
                    && (other.above[to] & used) == higher) {
                map[point] = to;
                extend(map, point + 1, used | 1L << to, other, most, found);
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WordPoset order && !isomorphisms(order, 1).isEmpty();
    }

    @Override
    public int hashCode() {
        return Long.hashCode(Arrays.stream(marks).sum());
    }
}
