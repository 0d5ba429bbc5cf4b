package org.equidyn.enumerate.internal.count.trace;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** Symmetries let one term of a sum stand for many. */
public final class Symmetries {
    private Symmetries() {}

    /** The image of a set under a map of the points. */
    public static long image(long set, int[] map) {
        long image = 0;
        for (long rest = set; rest != 0; rest &= rest - 1) {
            image |= 1L << map[Long.numberOfTrailingZeros(rest)];
        }
        return image;
    }

    /** For the first of each orbit of so many things under some permutations, the orbit's size; 0 for the others. */
    public static int[] orbits(int things, List<IntUnaryOperator> permutations) {
        int[] sizes = new int[things];
        boolean[] seen = new boolean[things];
        int[] orbit = new int[things];
        for (int first = 0; first < things; first++) {
            if (!seen[first]) {
                seen[first] = true;
                orbit[sizes[first]++] = first;
            }
            for (int next = 0; next < sizes[first]; next++) {
                for (IntUnaryOperator permutation : permutations) {
                    int image = permutation.applyAsInt(orbit[next]);
                    if (!seen[image]) {
                        seen[image] = true;
                        orbit[sizes[first]++] = image;
                    }
                }
            }
        }
        return sizes;
    }
}
