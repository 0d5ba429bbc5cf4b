package org.equidyn.space.layers;

import java.math.BigInteger;
import org.equidyn.space.work.Budget;

/** The number of paths from each node of a diagram to its end: in words from the last layer up to where they overflow. */
final class PathCounts {
    private static final int BYTES_PER_BIG = 64;

    private final long[][] small;
    private final BigInteger[][] big;
    /** The first layer whose counts all fit a word. */
    private int firstSmall;

    PathCounts(Clamps clamps, int[][] children, Budget budget) {
        small = new long[children.length + 1][];
        big = new BigInteger[children.length][];
        small[children.length] = new long[] {1};
        firstSmall = children.length;
        while (firstSmall > 0 && addSmall(children[firstSmall - 1], clamps.levels(firstSmall - 1))) {
            firstSmall--;
        }
        long bytes = 0;
        for (int layer = firstSmall - 1; layer >= 0; layer--) {
            int levels = clamps.levels(layer);
            big[layer] = new BigInteger[children[layer].length / levels];
            for (int node = 0; node < big[layer].length; node++) {
                BigInteger sum = BigInteger.ZERO;
                for (int edge = node * levels; edge < (node + 1) * levels; edge++) {
                    sum = children[layer][edge] == Layers.NONE ? sum : sum.add(exact(layer + 1, children[layer][edge]));
                }
                big[layer][node] = sum;
                int size = BYTES_PER_BIG + sum.bitLength() / Byte.SIZE;
                bytes += size;
                budget.spend(size);
                budget.hold(bytes);
            }
        }
    }

    private boolean addSmall(int[] children, int levels) {
        long[] sums = new long[children.length / levels];
        for (int edge = 0; edge < children.length; edge++) {
            sums[edge / levels] += children[edge] == Layers.NONE ? 0 : small[firstSmall][children[edge]];
            if (sums[edge / levels] < 0) {
                return false;
            }
        }
        small[firstSmall - 1] = sums;
        return true;
    }

    BigInteger exact(int layer, int node) {
        return layer < firstSmall ? big[layer][node] : BigInteger.valueOf(small[layer][node]);
    }

    long small(int layer, int node) {
        return small[layer][node];
    }
}
