package org.equidyn.checker.check;

/**
 * The states that are to be looked at, taken as a lift takes floors: upwards while any is left above, then downwards. One
 * sweep thus follows a whole run of rising or of falling steps, and reads memory in order.
 */
final class Worklist {
    private final long[] states;
    /** Bit w is set when word w of the states is not 0. */
    private final long[] words;

    private int size;
    private int floor;
    private boolean rising = true;

    Worklist(int count) {
        states = new long[(count >>> 6) + 1];
        words = new long[(states.length >>> 6) + 1];
    }

    void add(int state) {
        size += (int) (~states[state >>> 6] >>> state & 1);
        states[state >>> 6] |= 1L << state;
        words[state >>> 12] |= 1L << (state >>> 6);
    }

    boolean isEmpty() {
        return size == 0;
    }

    int take() {
        int state = nearest();
        if (state < 0) {
            rising = !rising;
            state = nearest();
        }
        floor = state;
        size--;
        states[state >>> 6] &= ~(1L << state);
        if (states[state >>> 6] == 0) {
            words[state >>> 12] &= ~(1L << (state >>> 6));
        }
        return state;
    }

    /** The first state from the floor on, in the lift's direction, or -1. */
    private int nearest() {
        int word = floor >>> 6;
        long ahead = states[word] & ahead(floor);
        if (ahead != 0) {
            return word << 6 | first(ahead);
        }
        long lanes = ahead(word) & ~(1L << word);
        for (int top = word >>> 6; top >= 0 && top < words.length; top += rising ? 1 : -1, lanes = -1L) {
            if ((words[top] & lanes) != 0) {
                word = top << 6 | first(words[top] & lanes);
                return word << 6 | first(states[word]);
            }
        }
        return -1;
    }

    /** The bits of a word from one on, in the lift's direction. */
    private long ahead(int bit) {
        return rising ? -1L << bit : -1L >>> ~bit;
    }

    private int first(long bits) {
        return rising ? Long.numberOfTrailingZeros(bits) : Long.SIZE - 1 - Long.numberOfLeadingZeros(bits);
    }
}
