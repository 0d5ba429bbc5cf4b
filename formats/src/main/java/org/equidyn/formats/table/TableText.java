package org.equidyn.formats.table;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.io.Source;
import org.jspecify.annotations.Nullable;

/**
 * The text of a table. One that a spreadsheet could have saved is decoded as model files are, whatever its encoding. A
 * larger one is streamed, so that its size has no limit.
 *
 * @param name what messages call it
 * @param head the start of the text, in which to look for the header
 * @param reader all of the text
 * @param warnings what had to be guessed
 */
public record TableText(String name, String head, Reader reader, List<String> warnings) implements Closeable {
    private static final int HEAD_BYTES = 16 << 20;

    /** Opens a file. */
    public static TableText open(Path file, String name, @Nullable Charset charset) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(name, 0, 0, "this is a folder, not a table");
        }
        return of(name, Files.newInputStream(file), charset);
    }

    /** The text of a stream. */
    public static TableText of(String name, InputStream in, @Nullable Charset charset) throws IOException {
        return of(name, in, charset, HEAD_BYTES);
    }

    /** The text of a stream, which is decoded at once if it is shorter than so many bytes. */
    public static TableText of(String name, InputStream in, @Nullable Charset given, int headBytes) throws IOException {
        byte[] head = in.readNBytes(headBytes);
        if (head.length < headBytes) {
            in.close();
            Source source = new Source(name, head, given);
            String text = source.text();

            return new TableText(name, text, new StringReader(text), source.warnings());
        }
        int start = (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
        Charset unmarked = given == null ? StandardCharsets.UTF_8 : given;
        Charset charset = start == 0xFFFE || start == 0xFEFF ? StandardCharsets.UTF_16 : unmarked;
        int mark = start == 0xEFBB && head[2] == (byte) 0xBF ? 3 : 0;
        InputStream all = new SequenceInputStream(new ByteArrayInputStream(head, mark, head.length), in);
        return new TableText(
                name,
                new String(head, mark, head.length - mark, charset),
                new InputStreamReader(all, charset.newDecoder()),
                List.of());
    }

    /** The rows, under the separator that gets the best {@linkplain Separators#score score} on the head. */
    public Iterator<TableRow> rows(ToLongFunction<Iterator<TableRow>> score) {
        return Separators.rows(head, reader, score);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
