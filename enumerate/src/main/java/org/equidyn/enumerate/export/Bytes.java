package org.equidyn.enumerate.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Arrays;

/** ASCII text that is put together without making objects. */
final class Bytes {
    private static final int LONG_DIGITS = 19;
    /** A file stream copies what it is given into fresh native memory, which is slow for more. */
    private static final int SLICE_BYTES = 1 << 16;

    private byte[] bytes = new byte[64];
    private int length;

    int length() {
        return length;
    }

    void cut(int newLength) {
        length = newLength;
    }

    private void reserve(int more) {
        if (more > bytes.length - length) {
            bytes = Arrays.copyOf(bytes, Math.multiplyExact(2, length + more));
        }
    }

    void add(byte[] text) {
        add(text, text.length);
    }

    void add(Bytes text) {
        add(text.bytes, text.length);
    }

    private void add(byte[] text, int count) {
        reserve(count);
        System.arraycopy(text, 0, bytes, length, count);
        length += count;
    }

    void add(BigInteger number) {
        add(number.toString().getBytes(US_ASCII));
    }

    /** Adds a number that is not negative. */
    void add(long number) {
        reserve(LONG_DIGITS);
        for (long rest = number / 10; rest > 0; rest /= 10) {
            length++;
        }
        int place = length++;
        long rest = number;
        do {
            bytes[place--] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
    }

    /** Adds levels, with a short text between them. */
    void add(int[] levels, byte[] between) {
        reserve(levels.length * (between.length + 3));
        for (int context = 0; context < levels.length; context++) {
            for (int i = 0; context > 0 && i < between.length; i++) {
                bytes[length++] = between[i];
            }
            if (levels[context] < 10) {
                bytes[length++] = (byte) ('0' + levels[context]);
            } else {
                add(levels[context]);
                reserve((levels.length - context) * (between.length + 3));
            }
        }
    }

    /** Writes levels of one digit, at least one, over others, so many bytes apart. */
    void set(int from, int[] levels, int step) {
        bytes[from] = (byte) ('0' + levels[0]); // often the only one, and not worth entering a loop for
        for (int context = 1, at = from + step; context < levels.length; context++, at += step) {
            bytes[at] = (byte) ('0' + levels[context]);
        }
    }

    /** Adds 1 to the decimal number in {@code [from, to)}; returns false if that needs another digit. */
    boolean increment(int from, int to) {
        int place = to - 1;
        while (place >= from && bytes[place] == '9') {
            bytes[place--] = '0';
        }
        if (place >= from) {
            bytes[place]++;
        }
        return place >= from;
    }

    /** Writes the text and forgets it. */
    void moveTo(OutputStream out) throws IOException {
        for (int from = 0; from < length; from += SLICE_BYTES) {
            out.write(bytes, from, Math.min(SLICE_BYTES, length - from));
        }
        length = 0;
    }
}
