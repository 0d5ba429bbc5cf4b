package org.equidyn.jobs.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;

/** A result, which is made as it is written. It need not flush the stream and must not close it. */
@FunctionalInterface
public interface Content {
    /** Writes the bytes. */
    void writeTo(OutputStream out) throws IOException;

    /** Text as UTF-8. */
    static Content of(Text text) {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            text.writeTo(writer);
            writer.flush();
        };
    }

    /** A result that is text. */
    @FunctionalInterface
    interface Text {
        /** Writes the text. */
        void writeTo(Writer out) throws IOException;
    }
}
