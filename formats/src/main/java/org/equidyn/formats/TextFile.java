package org.equidyn.formats;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.equidyn.formats.io.Source;
import org.jspecify.annotations.Nullable;

/**
 * A file of text, such as a list of properties, decoded as model files are.
 *
 * @param text without a byte-order mark, and with every line ending as {@code \n}
 * @param warnings what had to be guessed
 */
public record TextFile(String text, List<String> warnings) {
    /** The size of the largest file that is read, of text or of a model. */
    public static final int MAX_BYTES = Source.MAX_BYTES;

    /** Copies the warnings. */
    public TextFile {
        warnings = List.copyOf(warnings);
    }

    /** Reads a file in an encoding, or in the one that its bytes show. */
    public static TextFile read(Path file, @Nullable Charset charset) {
        Source source = Source.of(file, charset);
        return new TextFile(source.text(), source.warnings());
    }
}
