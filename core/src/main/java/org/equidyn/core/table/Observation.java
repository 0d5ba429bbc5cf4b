package org.equidyn.core.table;

import java.util.Arrays;

/** Whether crossing a threshold changes some level: the first half of Min. It compares two slices a word at a time. */
final class Observation {
    /** Words compared between two looks at whether the edge has shown its effect. */
    private static final int CHUNK = 512;
    /** Below this, a loop along each run costs more to start than to finish. */
    private static final int SHORT_RUN = 16;

    private Observation() {}

    static boolean isObservable(long[][] planes, int words, Layout.Axis axis, int above) {
        int first = axis.offset(above - 1);
        int distance = axis.offset(above) - first;
        int belowShift = axis.shift(above - 1);
        int aboveShift = axis.shift(above);
        int run = axis.run();
        int period = axis.period();
        long lanes = axis.lanes();
        // A stretch is one run, a chunk at a time, or as many whole periods of short runs as make a chunk.
        int stretch = run < SHORT_RUN ? period * (CHUNK / SHORT_RUN) : period;
        for (int block = first; block < words; block += stretch) {
            for (int from = block; from < block + run; from += CHUNK) {
                long differences = 0;
                for (long[] plane : planes) {
                    int to = Math.min(from + CHUNK, block + run);
                    if (run < SHORT_RUN) {
                        int end = Math.min(words, block + stretch);
                        for (int start = from; start < to; start++) {
                            differences |= strided(plane, start, end, period, distance, belowShift, aboveShift);
                        }
                    } else if (distance == 0) {
                        differences |= withinWords(plane, from, to, aboveShift - belowShift) >>> belowShift;
                    } else if (axis.bits() == 0) {
                        differences |= Arrays.equals(plane, from, to, plane, from + distance, to + distance) ? 0 : -1L;
                    } else {
                        differences |= strided(plane, from, to, 1, distance, belowShift, aboveShift);
                    }
                }
                if ((differences & lanes) != 0) {
                    return true;
                }
            }
        }
        return false;
    }

    private static long withinWords(long[] plane, int from, int to, int shift) {
        long differences = 0;
        for (int word = from; word < to; word++) {
            differences |= plane[word] ^ (plane[word] >>> shift);
        }
        return differences;
    }

    private static long strided(
            long[] plane, int from, int to, int step, int distance, int belowShift, int aboveShift) {
        long differences = 0;
        for (int word = from; word < to; word += step) {
            differences |= (plane[word] >>> belowShift) ^ (plane[word + distance] >>> aboveShift);
        }
        return differences;
    }
}
