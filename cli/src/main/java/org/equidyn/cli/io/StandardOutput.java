package org.equidyn.cli.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.equidyn.jobs.output.FailureReason;

/** Standard output, telling a reader that has left from a write that has failed. */
final class StandardOutput extends OutputStream {
    private static final int FILE_TYPE_BITS = 0xF000;
    private static final int PIPE = 0x1000;

    private final OutputStream out;
    private volatile boolean readerLeft;

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    boolean readerLeft() {
        return readerLeft;
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
        } catch (IOException e) {
            readerLeft = isClosedPipe(e);
            throw new IOException("cannot write to standard output: " + FailureReason.of(e), e);
        }
    }

    /** Java gives no error number, and the message is in the user's language; but a pipe fails in one way only. */
    private boolean isClosedPipe(IOException error) {
        if (FailureReason.of(error).toLowerCase(Locale.ROOT).contains("pipe")) {
            return true;
        }
        try {
            return out instanceof FileOutputStream
                    && Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") instanceof Integer mode
                    && (mode & FILE_TYPE_BITS) == PIPE;
        } catch (IOException | UnsupportedOperationException e) {
            return false;
        }
    }
}
