package org.equidyn.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.equidyn.core.Network;
import org.equidyn.enumerate.export.ClassWriter;
import org.equidyn.jobs.output.Content;
import org.equidyn.jobs.output.JsonArrayOfLines;

/** How a job's rows make a file: a head, the rows, and a tail. Stored shards depend on these bytes. */
public enum TableForm {
    /** Comma-separated values. */
    CSV(ClassWriter.Format.CSV),
    /** Tab-separated values. */
    TSV(ClassWriter.Format.TSV),
    /** JSON lines. */
    JSONL(ClassWriter.Format.JSONL),
    /** One JSON object, whose member {@code classes} has the JSON lines as an array. */
    JSON(ClassWriter.Format.JSONL);

    private final ClassWriter.Format rows;

    TableForm(ClassWriter.Format rows) {
        this.rows = rows;
    }

    /** The form with a name. */
    public static TableForm named(String name) {
        return Fields.choice("table", name, values());
    }

    /** What writes rows in this form. */
    public ClassWriter writer(Network network, OutputStream out) {
        return new ClassWriter(network, rows, out);
    }

    /** The whole file around some rows, as a job writes them. */
    public Content around(Network network, Content lines) {
        if (this == JSON) {
            return JsonArrayOfLines.inObject("classes", lines);
        }
        return out -> {
            out.write(head(network));
            lines.writeTo(out);
        };
    }

    /** What comes before the first row. */
    public byte[] head(Network network) throws IOException {
        if (this == JSON) {
            return "{\"classes\": [".getBytes(UTF_8);
        }
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        ClassWriter writer = writer(network, head);
        writer.writeHeader();
        writer.flush();
        return head.toByteArray();
    }

    /** What comes between the last row of one file and the first row of the next, when they are joined. */
    public byte[] separator() {
        return (this == JSON ? ", " : "").getBytes(UTF_8);
    }

    /** What comes after the last row. */
    public byte[] tail() {
        return (this == JSON ? "]}\n" : "").getBytes(UTF_8);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
