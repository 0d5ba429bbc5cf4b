package org.equidyn.jobs.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** Turns JSON lines, as they stream by, into the elements of an array. */
public final class JsonArrayOfLines extends OutputStream {
    private final OutputStream out;
    private boolean lineEnded;

    private JsonArrayOfLines(OutputStream out) {
        this.out = out;
    }

    /** The object whose only member, of this name, is the array. */
    public static Content inObject(String member, Content lines) {
        return out -> {
            out.write(("{\"" + member + "\": [").getBytes(UTF_8));
            lines.writeTo(new JsonArrayOfLines(out));
            out.write("]}\n".getBytes(UTF_8));
        };
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        int end = offset + length;
        int from = offset;
        while (from < end) {
            int to = from;
            while (to < end && bytes[to] != '\n') {
                to++;
            }
            if (lineEnded) {
                out.write(',');
                out.write(' ');
            }
            out.write(bytes, from, to - from);
            lineEnded = to < end;
            from = to + 1;
        }
    }
}
