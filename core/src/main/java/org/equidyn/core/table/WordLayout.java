package org.equidyn.core.table;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Where each context's bit lies in a plane of words. Contexts keep their order. The last axes lie inside a word, each
 * padded to a power of two, so that a shift lays one interval on another; the first axes pick the word, unpadded; one
 * axis may do both. For axes a, b, c of 3, 5 and 12 intervals:
 *
 * <pre>
 *   word = 2 a + b / 4          bit =  5 4 | 3 2 1 0
 *                                     b % 4|    c         c = 12..15 and b = 5..7 are padding, always 0
 * </pre>
 *
 * A <i>slice</i> is the contexts with one interval on one axis. Slice i of an axis is the bits {@code lanes << shift(i)}
 * of the words {@code block + offset(i) + 0..run-1}, for each {@code block} that is a multiple of {@code period}.
 */
final class WordLayout {
    static final int WORD_BITS = 6;

    private static final long[] BIT_CLEAR = {
        0x5555555555555555L, 0x3333333333333333L, 0x0F0F0F0F0F0F0F0FL,
        0x00FF00FF00FF00FFL, 0x0000FFFF0000FFFFL, 0x00000000FFFFFFFFL
    };

    /** Most tables are cubes, so each such layout is made once. */
    private static final WordLayout[] CUBES = IntStream.range(0, Integer.SIZE - 1)
            .mapToObj(axes ->
                    new WordLayout(IntStream.range(0, axes).map(axis -> 2).toArray()))
            .toArray(WordLayout[]::new);

    /** Whether every axis has two intervals. */
    final boolean isCube;

    final Axis[] axes;
    final int words;
    final int contexts;

    /**
     * One axis.
     *
     * @param radix its number of intervals
     * @param firstBit the lowest bit of the position in a word that it takes
     * @param bits how many bits of the position it takes
     * @param run the words from one of its word digits to the next; all words, if it has just one
     * @param lanes the positions in a word at which its bits are all 0
     */
    record Axis(int radix, int firstBit, int bits, int run, long lanes) {
        int wordDigits() {
            return ((radix - 1) >> bits) + 1;
        }

        int period() {
            return run * wordDigits();
        }

        int offset(int interval) {
            return (interval >> bits) * run;
        }

        int shift(int interval) {
            return (interval & ((1 << bits) - 1)) << firstBit;
        }
    }

    static WordLayout of(int[] radices) {
        return isCube(radices) && radices.length < CUBES.length ? CUBES[radices.length] : new WordLayout(radices);
    }

    static WordLayout cube(int axes) {
        return CUBES[axes];
    }

    private static boolean isCube(int[] radices) {
        for (int radix : radices) {
            if (radix != 2) {
                return false;
            }
        }
        return true;
    }

    private WordLayout(int[] radices) {
        isCube = isCube(radices);
        axes = new Axis[radices.length];
        int bit = 0;
        int run = 1;
        int product = 1;
        for (int index = radices.length - 1; index >= 0; index--) {
            int bits = Math.min(WORD_BITS - bit, bitsFor(radices[index] - 1));
            axes[index] = new Axis(radices[index], bit, bits, run, lanes(bit, bits));
            bit += bits;
            run *= axes[index].wordDigits();
            product = Math.multiplyExact(product, radices[index]);
        }
        words = run;
        contexts = product;
        for (int index = 0; index < axes.length && words > 1; index++) {
            Axis axis = axes[index];
            if (axis.wordDigits() == 1) { // one long loop beats many of a word each
                axes[index] = new Axis(axis.radix(), axis.firstBit(), axis.bits(), words, axis.lanes());
            }
        }
    }

    private static long lanes(int firstBit, int bits) {
        return clearIn(((1 << bits) - 1) << firstBit);
    }

    /** The positions in a word that have none of some bits. */
    static long clearIn(int bits) {
        long lanes = -1L;
        for (int rest = bits; rest != 0; rest &= rest - 1) {
            lanes &= BIT_CLEAR[Integer.numberOfTrailingZeros(rest)];
        }
        return lanes;
    }

    static int bitsFor(int highest) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(highest);
    }

    /** A context's word * 64 + its bit. */
    int cell(int context) {
        int cell = 0;
        int rest = context;
        for (int index = axes.length - 1; index >= 0; index--) {
            Axis axis = axes[index];
            int interval = rest % axis.radix();
            rest /= axis.radix();
            cell += (axis.offset(interval) << WORD_BITS) + axis.shift(interval);
        }
        return cell;
    }

    /**
     * The bits that hold a context, without the intervals above these edges. Only the last axis that picks words can
     * also lie inside them, so word w has mask {@code w % masks.length}.
     */
    Bits[] masks(BitSet dropped) {
        long inner = -1L;
        long[] byDigit = {-1L};
        int usedBits = 0;
        int edge = 0;
        for (Axis axis : axes) {
            if (axis.bits() > 0) {
                long[] kept = new long[axis.wordDigits()];
                for (int interval = 0; interval < axis.radix(); interval++) {
                    if (interval == 0 || !dropped.get(edge + interval - 1)) {
                        kept[interval >> axis.bits()] |= axis.lanes() << axis.shift(interval);
                    }
                }
                byDigit = kept.length > 1 ? kept : byDigit;
                inner &= kept.length > 1 ? -1L : kept[0];
                usedBits += axis.bits();
            }
            edge += axis.radix() - 1;
        }
        Bits[] masks = new Bits[byDigit.length];
        for (int digit = 0; digit < masks.length; digit++) {
            masks[digit] = new Bits(byDigit[digit] & inner & (-1L >>> (Long.SIZE - (1 << usedBits))));
        }
        return masks;
    }

    /** The masks when no interval is dropped. */
    Bits[] masks() {
        return masks(new BitSet(0));
    }
}
