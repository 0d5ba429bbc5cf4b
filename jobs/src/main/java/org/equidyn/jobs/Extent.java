package org.equidyn.jobs;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/**
 * How much was written, to tell later whether it is all there.
 *
 * @param bytes its length
 * @param crc its CRC-32
 */
public record Extent(long bytes, long crc) {
    private static final int BUFFER_BYTES = 1 << 16;

    static Extent read(Fields fields) {
        return new Extent(
                fields.number("bytes").longValue(), fields.number("crc32").longValue());
    }

    Fields addTo(Fields fields) {
        return fields.add("bytes", bytes).add("crc32", crc);
    }

    /** Copies so many bytes, or fewer if the input ends first, and returns how many. */
    public static long copy(InputStream in, long bytes, OutputStream out) throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        long copied = 0;
        while (copied < bytes) {
            int length = in.read(buffer, 0, (int) Math.min(buffer.length, bytes - copied));
            if (length < 0) {
                break;
            }
            out.write(buffer, 0, length);
            copied += length;
        }
        return copied;
    }

    /** Measures the bytes on their way to another stream. */
    public static final class Meter extends CheckedOutputStream {
        private long bytes;

        /** A meter at zero. */
        public Meter(OutputStream out) {
            super(out, new CRC32());
        }

        /** Sends the bytes that follow elsewhere, and measures on. */
        void redirect(OutputStream other) {
            out = other;
        }

        /** What has passed so far. */
        public Extent extent() {
            return new Extent(bytes, getChecksum().getValue());
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] buffer, int offset, int length) throws IOException {
            super.write(buffer, offset, length);
            bytes += length;
        }
    }
}
