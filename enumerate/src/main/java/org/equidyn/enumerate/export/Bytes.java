package org.equidyn.enumerate.export;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Arrays;

/** ASCII text that is put together without making objects. */
final class Bytes {
    private static final int LONG_DIGITS = 19;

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
        if (count == 1) { // a separator, for which a call to copy costs more than the byte
            bytes[length] = text[0];
        } else if (count > 0) {
            System.arraycopy(text, 0, bytes, length, count);
        }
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

    /** Adds 1 to the decimal number that this text is. */
    void increment() {
        int place = length - 1;
        while (place >= 0 && bytes[place] == '9') {
            bytes[place--] = '0';
        }
        if (place >= 0) {
            bytes[place]++;
        } else {
            bytes[0] = '1';
            add(0);
        }
    }

    /** Writes the text and forgets it. */
    void moveTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
        length = 0;
    }
}
